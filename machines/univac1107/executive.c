/* As much of the Executive as a loaded program needs: its three entries, and $ERROR. It takes up no
 * core, so an entry is the Executive's only while the word there is zero. */
#include "machines/univac1107/state.h"

bool lw_1107_is_executive_entry(const struct univac *univac) {
    return univac->here >= UNIVAC1107_END_ENTRY && univac->here <= UNIVAC1107_REQUEST_ENTRY &&
           !univac->core[univac->here];
}

/* The address after the program's LMJ X11. */
static uint64_t return_address(const struct univac *univac) {
    return in_core(univac1107_get_index_word_modifier(&univac->film[UNIVAC1107_X11], 0));
}

/* A0 points at the request: a function word with its channel, an access word, and the answer. */
static enum lw_progress serve_request(struct univac *univac) {
    uint64_t request = univac->film[UNIVAC1107_FIRST_ACCUMULATOR];
    uint64_t function = univac->core[in_core(request)];
    uint64_t access = univac->core[in_core(request + 1)];
    uint64_t *answer = &univac->core[in_core(request + 2)];
    uint64_t wanted = univac1107_get_access_count(&access, 0);
    univac->next = return_address(univac);
    univac->here = in_core(univac->next - 1);
    enum lw_transfer transfer = lw_1107_transfer(
        univac, (unsigned)univac1107_get_unit_place_channel(&function, 0), function, &access);
    univac1107_set_answer_moved(answer, 0, wanted - univac1107_get_access_count(&access, 0));
    univac1107_set_answer_status(answer, 0,
                                 transfer == LW_MOVED     ? UNIVAC1107_STATUS_DONE
                                 : transfer == LW_AT_MARK ? UNIVAC1107_STATUS_MARK
                                                          : UNIVAC1107_STATUS_END);
    return transfer == LW_REFUSED ? LW_STOPPED : LW_RUNNING;
}

enum lw_progress lw_1107_enter_executive(struct univac *univac) {
    if (univac->here == UNIVAC1107_REQUEST_ENTRY)
        return serve_request(univac);
    if (univac->here == UNIVAC1107_END_ENTRY)
        return LW_ENDED;
    return lw_stop(univac->job, univac->here, "the program went to $ERR");
}

static const char *describe_fault(struct univac *univac, int fault) {
    struct lw_arena *arena = &univac->job->context->arena;
    switch (fault) {
    case UNIVAC1107_BAD_FUNCTION:
        return lw_format(arena, "illegal function (the word here is %s)",
                         lw_number_text(arena, (int64_t)univac->core[univac->here], 8));
    case UNIVAC1107_EXPONENT_UNDERFLOW:
        return "exponent underflow";
    case UNIVAC1107_EXPONENT_OVERFLOW:
        return "exponent overflow";
    default:
        return "divide fault";
    }
}

/* The recovery routine is entered as by SLJ. */
enum lw_progress lw_1107_recover(struct univac *univac, int fault) {
    uint64_t table = univac->core[UNIVAC1107_ERROR_LINK];
    uint64_t entrance = table ? in_core(univac->core[in_core(table + (unsigned)fault)]) : 0;
    if (!entrance)
        return lw_stop(univac->job, univac->here, "%s, and $ERROR+%d names no recovery routine",
                       describe_fault(univac, fault), fault);
    univac1107_set_halves_h2(&univac->core[entrance], 0, univac->next);
    univac->next = in_core(entrance + 1);
    return LW_RUNNING;
}

enum lw_progress lw_1107_halt(struct univac *univac) {
    bool in_control_routine = univac->next == UNIVAC1107_END_ENTRY;
    if (in_control_routine && univac->here == UNIVAC1107_ERROR_STOP)
        return lw_stop(univac->job, univac->here, "the program went to $ERR");
    if (in_control_routine && univac->here == UNIVAC1107_BUSY_STOP)
        return lw_stop(univac->job, univac->here, "the program ended while a channel was active");
    return LW_ENDED;
}
