/* The placer. Common blocks lie at the bottom of the program's area, and each phase at its origin,
 * with its sections in the order in which it took them. */
#include "loaders/dos-yes/editor.h"
#include "report/map.h"
#include "script/script.h"

#include <inttypes.h>

/* An RL program is linked as if its partition began at 0 with nothing before it; the supervisor
 * adds the rest when it loads. */
static uint64_t area_start(const struct lw_dos_editor *editor) {
    if (editor->options->has_image_base)
        return editor->options->image_base;
    return lw_dos_acts(editor, LW_DOS_ACTION_RL) ? 0 : lw_dos_program_start(&editor->system);
}

static bool check_start(const struct lw_dos_editor *editor, uint64_t start) {
    if (lw_dos_acts(editor, LW_DOS_ACTION_RL) && start)
        return lw_error(editor->context, NULL,
                        "--image-base: RL phases are linked at 0, and moved when they are loaded");
    if (start % LW_DOS_DOUBLEWORD || start >= LW_DOS_MOST_STORAGE)
        return lw_error(editor->context, NULL,
                        "a program cannot start at 0x%" PRIx64
                        ": the address must be a multiple of 8 below 0x%x",
                        start, LW_DOS_MOST_STORAGE);
    return true;
}

static void gather_commons(struct lw_dos_editor *editor) {
    for (size_t i = 0; i < editor->commons.count; i++) {
        struct lw_section *block = editor->commons.items[i];
        if (block->discarded)
            continue;
        if (!editor->common_area)
            editor->common_area = lw_link_add_output(editor->link, LW_TEXT("COMMON"));
        block->name = lw_dos_common_name(block);
        lw_output_add(editor->link, editor->common_area, block);
    }
}

bool lw_dos_gather(struct lw_job *job) {
    struct lw_dos_editor *editor = job->system;
    gather_commons(editor);
    for (size_t p = 0; p < editor->phases.count; p++) {
        const struct lw_dos_phase *phase = editor->phases.items[p];
        struct lw_output *output = lw_link_add_output(job->link, phase->statement->name);
        lw_scope_add_output(phase->scope, output);
        for (size_t d = 0; d < phase->parts.count; d++) {
            struct lw_module *copy = phase->parts.items[d].copy;
            for (uint32_t i = 1; i < copy->section_count; i++)
                if (!copy->sections[i].discarded)
                    lw_output_add(job->link, output, &copy->sections[i]);
        }
    }
    return true;
}

/* ---- Origins ---- */

static const struct lw_dos_phase *earlier_phase(const struct lw_dos_editor *editor,
                                                const struct lw_dos_phase *phase,
                                                struct lw_text name) {
    const struct lw_dos_phase *named = lw_names_get(&editor->phases_by_name, name);
    return named && named->number < phase->number ? named : NULL;
}

struct lw_global *lw_dos_origin_symbol(const struct lw_dos_editor *editor,
                                       const struct lw_dos_phase *phase) {
    const struct lw_dos_origin *origin = &phase->statement->origin;
    if (origin->base != LW_DOS_AT_SYMBOL)
        return NULL;
    if (!origin->phase.size)
        return lw_scope_earlier(editor->link, phase->scope, origin->symbol);
    const struct lw_dos_phase *named = earlier_phase(editor, phase, origin->phase);
    return named ? lw_scope_definition(editor->link, named->scope, origin->symbol) : NULL;
}

static bool refuse_origin(const struct lw_dos_editor *editor, const struct lw_dos_phase *phase) {
    const struct lw_dos_origin *origin = &phase->statement->origin;
    const char *symbol = lw_dos_show(editor, origin->symbol);
    const char *named = lw_dos_show(editor, origin->phase);
    if (!origin->phase.size)
        return lw_dos_refuse_at(editor->context, phase->statement, origin->column,
                                "%s is not an earlier phase, nor a control section or entry label "
                                "in one%s",
                                symbol, lw_link_name_hint(editor->link, origin->symbol));
    if (!earlier_phase(editor, phase, origin->phase))
        return lw_dos_refuse_at(editor->context, phase->statement, origin->column,
                                "no earlier phase is named %s", named);
    return lw_dos_refuse_at(editor->context, phase->statement, origin->column,
                            "phase %s has no control section or entry label %s", named, symbol);
}

/* As in the link maps of DOS/360, a control section comes before a phase of the same name. */
static bool find_symbol(const struct lw_dos_editor *editor, const struct lw_dos_phase *phase,
                        uint64_t *address) {
    const struct lw_dos_origin *origin = &phase->statement->origin;
    const struct lw_global *global = lw_dos_origin_symbol(editor, phase);
    const struct lw_dos_phase *named = earlier_phase(editor, phase, origin->symbol);
    if (global) {
        const struct lw_section *section = &global->module->sections[global->symbol->section];
        *address = section->output->section.address + section->offset + global->symbol->value;
    } else if (named && !origin->phase.size) {
        *address = named->scope->output->section.address;
    } else {
        return refuse_origin(editor, phase);
    }
    return true;
}

/* `base` starts as the origin S. */
static bool find_base(const struct lw_dos_editor *editor, const struct lw_dos_phase *phase,
                      uint64_t *base) {
    const struct lw_dos_origin *origin = &phase->statement->origin;
    if (origin->base == LW_DOS_AT_SYMBOL)
        return find_symbol(editor, phase, base);
    if (origin->base == LW_DOS_AT_ZERO) {
        *base = 0;
    } else if (origin->base == LW_DOS_AT_NEXT && phase->number) {
        const struct lw_section *before =
            &editor->phases.items[phase->number - 1]->scope->output->section;
        *base = before->address + before->size;
    } else if (origin->base == LW_DOS_AT_FOREGROUND) {
        *base = LW_DOS_SAVE_AREA + editor->system.label_area;
        if (lw_dos_acts(editor, LW_DOS_ACTION_RL))
            return lw_dos_refuse_at(editor->context, phase->statement, origin->column,
                                    "an RL phase is linked for no partition: use S, not F+n");
    }
    return true;
}

static bool place_phase(const struct lw_dos_editor *editor, const struct lw_dos_phase *phase,
                        uint64_t base) {
    const struct lw_dos_statement *statement = phase->statement;
    struct lw_section *whole = &phase->scope->output->section;
    const char *name = lw_dos_show(editor, statement->name);
    if (!whole->size)
        return lw_dos_refuse(editor->context, statement, "phase %s is empty", name);
    if (!find_base(editor, phase, &base))
        return false;
    int64_t origin = (int64_t)base + statement->origin.displacement;
    whole->address = lw_align_up((uint64_t)origin, LW_DOS_DOUBLEWORD);
    if (origin < 0 || whole->address + whole->size > LW_DOS_MOST_STORAGE)
        return lw_dos_refuse_at(editor->context, statement, statement->origin.column,
                                "phase %s, of 0x%" PRIx64 " bytes at %s, is outside storage "
                                "(0..0x%x)",
                                name, whole->size, lw_number_text(editor->arena, origin, 16),
                                LW_DOS_MOST_STORAGE - 1);
    return true;
}

bool lw_dos_place(struct lw_job *job) {
    const struct lw_dos_editor *editor = job->system;
    uint64_t start = area_start(editor);
    if (!check_start(editor, start) || !lw_link_measure(job->link))
        return false;
    if (editor->common_area) {
        editor->common_area->section.address = start;
        start += editor->common_area->section.size;
    }
    if (start > LW_DOS_MOST_STORAGE)
        return lw_error(editor->context, NULL,
                        "the common blocks end at 0x%" PRIx64 ", but storage ends at 0x%x", start,
                        LW_DOS_MOST_STORAGE);
    for (size_t i = 0; i < editor->phases.count; i++)
        if (!place_phase(editor, editor->phases.items[i], lw_align_up(start, LW_DOS_DOUBLEWORD)))
            return false;
    return lw_dos_note_partition(job);
}

/* ---- What holds for any placer ---- */

/* No deck has a section ".text", so -Ttext stands for the whole program. */
void lw_dos_prepare_script(struct lw_dos_editor *editor) {
    const struct lw_script_options *given = &editor->options->scripting;
    if (!editor->options->memory_output)
        editor->job->facts.first_address = area_start(editor);
    for (size_t i = 0; i < given->starts.count; i++)
        if (strcmp(given->starts.items[i].name, ".text") == 0 && !given->script->has_sections)
            editor->job->facts.first_address = given->starts.items[i].address;
}

/* A partition ends where the next one starts. */
static struct lw_range partition_of(const struct lw_dos_system *system) {
    uint64_t start = system->starts[system->partition];
    uint64_t end = LW_DOS_MOST_STORAGE;
    for (enum lw_dos_partition other = LW_DOS_BG; other < LW_DOS_PARTITIONS; other++)
        if (system->starts[other] > start && system->starts[other] < end)
            end = system->starts[other];
    return (struct lw_range){start, end - start};
}

/* The partition is the program's region of memory, unless a script declares its own. */
bool lw_dos_note_partition(struct lw_job *job) {
    const struct lw_dos_editor *editor = job->system;
    const struct lw_script *script = editor->options->scripting.script;
    struct lw_link *link = job->link;
    struct lw_range range = partition_of(&editor->system);
    const char *name = lw_dos_partition_name(editor->system.partition);
    if (script && script->regions.count)
        return true;
    if (lw_dos_acts(editor, LW_DOS_ACTION_RL) || editor->options->has_image_base ||
        (job->by_script && editor->options->memory_output)) {
        if (!editor->options->scripting.print_usage)
            return true;
        range = (struct lw_range){0, LW_DOS_MOST_STORAGE};
        name = "memory";
    }
    struct lw_map map = lw_map_make(link);
    for (size_t i = 0; i < link->outputs.count; i++)
        lw_map_add_output(&map, LW_TEXT(""), 0, 0)->section = link->outputs.items[i]->section;
    lw_map_add_region(&map, lw_text_of(name), range.offset, range.size);
    link->regions.count = 0;
    LW_PUSH(editor->arena, &link->regions, map.regions.items[0]);
    return true;
}
