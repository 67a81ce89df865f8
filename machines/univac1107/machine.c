/* Loads Absolute Object Code as CLAMP does, and shows the 1107 to lw-run. */
#include "machines/univac1107/state.h"

#include <inttypes.h>

enum { OPTION_SWITCH = LW_FIRST_MACHINE_OPTION, LAST_SWITCH = 15 };

static const struct lw_option options[] = {
    {OPTION_SWITCH, "--jump-switch", "N", "set the Selective Jump switch N, from 1 to 15"},
    {0},
};

static bool take_option(void *state, struct lw_job *job, struct lw_argument argument) {
    struct univac *univac = state;
    uint64_t number = 0;
    if (!lw_argument_number(job->context, argument, 1, LAST_SWITCH, &number))
        return false;
    univac->switches |= 1U << number;
    return true;
}

/* Takes a number from 0 to 15, written without a leading zero, from the front of `text`. */
static bool take_small_number(const char **text) {
    size_t length = strspn(*text, "0123456789");
    const char *digits = *text;
    *text += length;
    return length == 1 || (length == 2 && digits[0] == '1' && digits[1] <= '5');
}

static bool has_unit(enum lw_device_kind kind, const char *unit) {
    if (kind == LW_PAPER_READER || kind == LW_PAPER_PUNCH)
        return false;
    if (!*unit)
        return kind != LW_TAPE_DRIVE;
    return kind != LW_KEYBOARD && kind != LW_TYPEWRITER && take_small_number(&unit) &&
           *unit++ == ':' && take_small_number(&unit) && !*unit;
}

static void load_words(struct univac *univac, const struct lw_section *section) {
    const struct lw_section_details *details = section->details;
    for (size_t i = 0; details && i < details->run_count; i++) {
        struct lw_range run = details->runs[i];
        memcpy(&univac->core[section->address + run.offset],
               (const uint64_t *)section->cells + run.offset, run.size * sizeof(uint64_t));
    }
}

/* Writes the bank to its drum or tape, and clears its place in core. */
static bool store_bank(struct univac *univac, const struct lw_section *bank,
                       const struct lw_property *storage) {
    bool on_drum = lw_text_is(storage->name, "on_drum");
    uint64_t function = storage->value;
    uint64_t access = 0;
    unsigned channel = (unsigned)univac1107_get_unit_place_channel(&function, 0);
    univac1107_set_request_action(&function, 0,
                                  on_drum ? UNIVAC1107_WRITE_DRUM : UNIVAC1107_WRITE_TAPE);
    univac1107_set_access_count(&access, 0, bank->size);
    univac1107_set_access_address(&access, 0, bank->address);
    const char *name = lw_printable(&univac->job->context->arena, bank->name);
    lw_trace_event(univac->job, "%s goes to %s on channel %u", name, on_drum ? "drum" : "tape",
                   channel);
    if (lw_1107_transfer(univac, channel, function, &access) != LW_MOVED)
        return lw_error(univac->job->context, univac->job->path, "%s cannot be stored on its %s",
                        name, on_drum ? "drum" : "tape");
    memset(&univac->core[bank->address], 0, bank->size * sizeof(uint64_t));
    return true;
}

/* Each bank that is stored has one property, and they come in the order of the sections. */
static bool load_sections(struct univac *univac, const struct lw_module *module) {
    const struct lw_property *property = module->properties;
    const struct lw_property *end = property + module->property_count;
    for (uint32_t i = 1; i < module->section_count; i++) {
        load_words(univac, &module->sections[i]);
        while (property < end && property->section < i)
            property++;
        if (property < end && property->section == i &&
            !store_bank(univac, &module->sections[i], property))
            return false;
    }
    return true;
}

static bool load(void *state, struct lw_job *job) {
    struct univac *univac = state;
    struct lw_modules modules = {0};
    univac->job = job;
    if (!lw_read_modules(job->context, job->target, job->kind, job->path, job->bytes, &modules))
        return false;
    const struct lw_module *module = modules.items[0];
    if (lw_module_property(module, "type")->value != UNIVAC1107_ABSOLUTE_PROGRAM)
        return lw_error(job->context, job->path,
                        "'%s' is Relative Object Code; load it with lw-ld first",
                        lw_printable(&job->context->arena, module->name));
    univac->here = univac->next = module->entry;
    if (!lw_1107_mount_tapes(univac) || !load_sections(univac, module))
        return false;
    lw_1107_rewind_tapes(univac);
    return true;
}

static struct lw_next_instruction next(void *state) {
    struct univac *univac = state;
    uint64_t address = interrupt_is_due(univac) ? lw_1107_first_interrupt(univac) : univac->next;
    const uint64_t *a = &univac->film[UNIVAC1107_FIRST_ACCUMULATOR];
    return (struct lw_next_instruction){
        .address = address,
        .cells = &univac->core[address],
        .cell_count = 1,
        .registers = lw_format(&univac->job->context->scratch,
                               "A0=%012" PRIo64 " A1=%012" PRIo64 " X1=%012" PRIo64, a[0], a[1],
                               univac->film[UNIVAC1107_X1])};
}

static struct lw_cells memory(void *state) {
    return (struct lw_cells){((struct univac *)state)->core, UNIVAC1107_CORE_WORDS};
}

const struct lw_machine lw_machine_univac1107 = {
    .target = &univac1107_target,
    .state_size = sizeof(struct univac),
    .options = options,
    .option = take_option,
    .has_unit = has_unit,
    .units =
        "--tape CHANNEL:UNIT (each 0..15); --printer, --reader and --punch, with or without one",
    .load = load,
    .run = lw_1107_run,
    .next = next,
    .memory = memory,
};
