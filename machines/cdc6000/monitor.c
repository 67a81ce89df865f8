/* The requests that a program makes of SCOPE by storing them in word 1. Each is served at once. */
#include "cdc6000.h"
#include "machines/cdc6000/computer.h"

#include <inttypes.h>

enum { LONGEST_MESSAGE = 8 }; /* words */

bool lw_cdc_in_field(const struct cdc_computer *computer, const char *what, uint64_t address,
                     uint64_t length) {
    if (address + length <= computer->field_length)
        return true;
    lw_stop(computer->job, computer->p,
            "%s, at 0o%" PRIo64 ", does not lie within the field length, 0o%" PRIo64, what, address,
            computer->field_length);
    return false;
}

static enum lw_progress write_message(struct cdc_computer *computer, uint64_t address) {
    if (!lw_cdc_in_field(computer, "MSG's text", address, 1))
        return LW_STOPPED;
    uint64_t room = computer->field_length - address;
    (void)fflush(stdout);
    (void)fprintf(stderr, "%s\n",
                  lw_cdc_line_text(computer->job, computer->memory + address,
                                   room < LONGEST_MESSAGE ? room : LONGEST_MESSAGE));
    lw_arena_reset(&computer->job->context->scratch);
    return LW_RUNNING;
}

/* Memory that is given back loses its contents. */
static enum lw_progress change_memory(struct cdc_computer *computer, uint64_t address) {
    if (!lw_cdc_in_field(computer, "MEM's word", address, 1))
        return LW_STOPPED;
    uint64_t *word = &computer->memory[address];
    uint64_t wanted =
        lw_align_up(cdc6000_get_memory_word_field_length(word, 0), CDC6000_FIELD_STEP);
    if (wanted > CDC6000_LARGEST_FIELD)
        return lw_stop(computer->job, computer->p,
                       "MEM asks for 0o%" PRIo64 " words, and the most is 0o%" PRIo64, wanted,
                       (uint64_t)CDC6000_LARGEST_FIELD);
    if (!wanted)
        wanted = computer->field_length;
    cdc6000_set_memory_word_field_length(word, 0, wanted);
    cdc6000_set_memory_word_done(word, 0, true);
    if (wanted < computer->field_length)
        memset(computer->memory + wanted, 0, (computer->field_length - wanted) * sizeof *word);
    if (wanted != computer->field_length)
        lw_trace_event(computer->job, "field length %06" PRIo64, wanted);
    computer->field_length = wanted;
    return LW_RUNNING;
}

/* Every request is complete when it has been taken, so a word that is not would stay so for ever.
 */
static enum lw_progress recall(struct cdc_computer *computer, uint64_t address) {
    if (!lw_cdc_in_field(computer, "RCL's word", address, 1))
        return LW_STOPPED;
    if (cdc6000_get_memory_word_done(&computer->memory[address], 0))
        return LW_RUNNING;
    return lw_stop(computer->job, computer->p,
                   "RCL waits for bit 0 of word 0o%" PRIo64 ", which nothing will set", address);
}

enum lw_progress lw_cdc_serve(struct cdc_computer *computer) {
    uint64_t request = computer->memory[CDC6000_REQUEST_ADDRESS];
    if (!request)
        return LW_RUNNING;
    computer->memory[CDC6000_REQUEST_ADDRESS] = 0;
    uint64_t address = cdc6000_get_request_first(&request, 0);
    switch (cdc6000_get_request_name(&request, 0)) {
    case CDC6000_CALL_END:
        return LW_ENDED;
    case CDC6000_CALL_ABT:
        return lw_stop(computer->job, computer->p, "the program asked to be aborted (ABT)");
    case CDC6000_CALL_MSG:
        return write_message(computer, address);
    case CDC6000_CALL_MEM:
        return change_memory(computer, address);
    case CDC6000_CALL_RCL:
        return cdc6000_get_request_recall(&request, 0) ? recall(computer, address) : LW_RUNNING;
    case CDC6000_CALL_CIO:
        return lw_cdc_transfer(computer, address);
    default:
        return lw_stop(computer->job, computer->p,
                       "the request %020" PRIo64 " is not END, ABT, MSG, MEM, RCL or CIO", request);
    }
}
