/* A linker script in place of CLAMP's own allocation of the banks.
 *
 * The script places what stays in core: the main control routine and its subroutines. The rest it
 * must not see. A later segment's words are modified by the address of the main bank, so it has to
 * stay at its assembled distance from that; the main bank is lengthened to keep room for it. And a
 * table's length is not known to a script, so tables get the core that is left.
 *
 * A flat link, of a script to a memory file, has no storage for segments. There the script places
 * their banks too. */
#include "loaders/univac1107/clamp.h"

#include "script/script.h"

#include <inttypes.h>

void lw_clamp_rename_starts(struct lw_job *job) {
    const struct lw_script_options *given = &job->link->options->scripting;
    for (size_t i = 0; i < given->starts.count && !given->script->has_sections; i++) {
        const char **name = &given->starts.items[i].name;
        *name = strcmp(*name, ".text") == 0   ? "IBANK"
                : strcmp(*name, ".data") == 0 ? "DBANK"
                                              : *name;
    }
}

static void put_aside(struct clamp *clamp, struct lw_output *elsewhere) {
    for (size_t p = 0; p < clamp->programs.count; p++) {
        const struct program *program = clamp->programs.items[p];
        for (uint32_t i = 1; i < program->module->section_count; i++) {
            struct lw_section *section = &program->module->sections[i];
            bool is_later_bank = program->segment->number || (i > BANKS && !clamp->is_flat);
            if (is_later_bank || section->tag == UNIVAC1107_TABLE_AREA)
                section->output = elsewhere;
        }
    }
}

/* A script passes over a section that has an output already. */
void lw_clamp_hide_from_script(struct clamp *clamp) {
    put_aside(clamp, LW_NEW(clamp->arena, struct lw_output));
}

/* With no output, such a section has no address that the script's expressions could use. */
bool lw_clamp_after_script_pass(struct lw_job *job) {
    put_aside(job->system, NULL);
    return lw_clamp_note_usage(job);
}

bool lw_clamp_make_room(struct lw_job *job) {
    struct clamp *clamp = job->system;
    if (!job->by_script || clamp->is_absolute)
        return true;
    lw_clamp_measure_segments(clamp);
    for (unsigned which = 0; which < BANKS; which++) {
        struct lw_section *main = clamp->segments[0].banks[which].section;
        main->size = lw_max(main->size, clamp->banks[which].size - main->address);
    }
    return true;
}

static uint64_t address_of(const struct lw_section *section) {
    return section->output->section.address + section->offset;
}

static bool is_placed(const struct lw_section *section) {
    return section->output && !section->discarded;
}

static void check_distances(struct clamp *clamp) {
    const struct lw_module *module = clamp->main->module;
    for (uint32_t i = 1 + BANKS; i < module->section_count; i++) {
        const struct lw_section *section = &module->sections[i];
        const struct bank *main = &clamp->segments[0].banks[section->tag == UNIVAC1107_DBANK_AREA];
        uint64_t distance = clamp->assembled_at[i] - main->assembled.offset;
        if (section->tag != UNIVAC1107_TABLE_AREA && section->size && is_placed(section) &&
            is_placed(main->section) && address_of(section) != address_of(main->section) + distance)
            lw_warning(clamp->context, label_of(clamp, clamp->main),
                       "addresses in %s hold only if it starts %" PRIu64 " words after %s does",
                       shown(clamp, section->name), distance, shown(clamp, main->section->name));
    }
}

bool lw_clamp_follow_script(struct clamp *clamp) {
    clamp->script_outputs = clamp->link->outputs.count;
    if (clamp->control.has_bank[IBANK])
        lw_report_at(clamp->context, LW_WARNING, clamp->control.program.position,
                     "the script places the banks, so this card's addresses are not used");
    if (clamp->is_flat)
        check_distances(clamp);
    for (unsigned which = 0; which < BANKS; which++) {
        struct bank *main = &clamp->segments[0].banks[which];
        if (!is_placed(main->section) && clamp->segment_count > 1)
            return lw_error(clamp->context, label_of(clamp, clamp->main),
                            "the script discards %s, which the segments are placed by",
                            shown(clamp, main->section->name));
        main->output = main->section->output;
        clamp->banks[which] = (struct lw_range){
            is_placed(main->section) ? address_of(main->section) - main->assembled.offset : 0, 0};
    }
    return true;
}
