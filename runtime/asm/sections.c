/* Sections, their attributes, and places in them. */
#include "asm/assembler.h"
#include "base/integer.h"

static void enter(struct lw_assembler *as, struct lw_as_section *section) {
    if (as->pass.section == section)
        return;
    as->pass.previous = as->pass.section;
    as->pass.section = section;
}

/* It takes the place of the one that had its number in the pass before, and its name's last. */
static struct lw_as_section *create(struct lw_assembler *as, struct lw_text name) {
    uint32_t index = ++as->pass.section_count;
    if (index == as->sections.count)
        LW_PUSH(&as->arena, &as->sections, LW_NEW(&as->arena, struct lw_as_section));
    struct lw_as_section *section = as->sections.items[index];
    *section = (struct lw_as_section){.model = {.name = name, .align = 1},
                                      .position = lw_as_position(as, as->statement),
                                      .index = index};
    *lw_names_slot(lw_as_pass_arena(as), &as->pass.sections, name) = section;
    return section;
}

static struct lw_as_section *enter_named(struct lw_assembler *as, struct lw_text name) {
    struct lw_as_section *section = lw_names_get(&as->pass.sections, name);
    if (!section) {
        section = create(as, name);
        section->model.executable = lw_text_is(name, ".text");
        section->model.zeroed = lw_text_is(name, ".bss");
        section->model.writable = section->model.zeroed || lw_text_is(name, ".data");
    }
    enter(as, section);
    return section;
}

struct lw_as_section *lw_as_section(struct lw_assembler *as) {
    if (!as->pass.section) {
        const struct lw_export *export = lw_target_export(as->target, "default_section");
        const char *name = export && export->text ? export->text : ".text";
        enter_named(as, lw_text_of(name))->model.executable = true;
    }
    return as->pass.section;
}

struct lw_as_value lw_as_here(struct lw_assembler *as) {
    struct lw_as_section *section = lw_as_section(as);
    uint64_t offset = section->offset + as->here_shift;
    if (section->model.fixed)
        return (struct lw_as_value){.constant = section->model.address + offset};
    section->has_labels = true;
    return (struct lw_as_value){.count = 1,
                                .terms = {{.section = section->index, .offset = offset}}};
}

bool lw_as_offset_of(struct lw_assembler *as, const struct lw_as_value *value, uint64_t *offset) {
    const struct lw_as_section *section = lw_as_section(as);
    if (section->model.fixed) {
        *offset = value->constant - section->model.address;
        return !value->count;
    }
    if (value->count != 1)
        return false;
    *offset = value->constant + value->terms[0].offset;
    return value->terms[0].section == section->index && !value->terms[0].negative;
}

void lw_as_need_size(struct lw_assembler *as, uint64_t size) {
    struct lw_as_section *section = lw_as_section(as);
    if (size <= section->reach)
        return;
    section->reach = size;
    section->reach_position = lw_as_position(as, as->statement);
}

bool lw_as_place(struct lw_assembler *as, uint64_t needs, uint64_t *offset) {
    const char *at = lw_as_skip_blanks(as->at);
    struct lw_as_value value;
    *offset = 0;
    if (!lw_as_expression(as, &value) || value.unknown)
        return false;
    if (!lw_as_offset_of(as, &value, offset) || lw_less(*offset, 0))
        return lw_as_error(as, at, "this is not an address in the section '%s'",
                           lw_as_shown(as, as->pass.section->model.name));
    lw_as_need_size(as, *offset + needs);
    return true;
}

/* A common section's name is the block's, so it must not mean anything else. */
static void check_common(struct lw_assembler *as, const struct lw_as_section *section) {
    const struct lw_as_symbol *symbol = lw_names_get(&as->names, section->model.name);
    if (symbol && symbol->defined_pass == as->pass_number && symbol->model.binding != LW_LOCAL)
        lw_as_error_at(as, section->position, "'%s' is both a common section and a global symbol",
                       lw_as_shown(as, section->model.name));
}

void lw_as_check_sections(struct lw_assembler *as) {
    for (uint32_t i = 1; i <= as->pass.section_count; i++) {
        struct lw_as_section *section = as->pass.section = as->sections.items[i];
        lw_as_finish_cell(as);
        if (section->reach > section->model.size)
            lw_as_error_at(as, section->reach_position, "this lies past the end of section '%s'",
                           lw_as_shown(as, section->model.name));
        if (section->common)
            check_common(as, section);
    }
}

/* ---- Directives ---- */

static bool is_untouched(const struct lw_as_section *section) {
    return !section->model.size && !section->has_labels && !section->reach;
}

static bool read_address(struct lw_assembler *as, uint64_t *address) {
    struct lw_space space = lw_target_space(as->target, lw_as_section(as)->model.space);
    bool is_whole = space.last > INT64_MAX;
    return lw_as_number(as, "an address", is_whole ? (uint64_t)INT64_MIN : space.origin,
                        is_whole ? INT64_MAX : space.last, address);
}

static bool set_address(struct lw_assembler *as, struct lw_as_section *section, const char *at) {
    uint64_t address = 0;
    if (!read_address(as, &address))
        return false;
    if (!is_untouched(section) && !(section->model.fixed && section->model.address == address))
        return lw_as_error(as, at, "the address must be given where the section starts");
    section->model.fixed = true;
    section->model.address = address;
    return true;
}

static bool find_space(struct lw_assembler *as, uint8_t *number) {
    const char *at = lw_as_skip_blanks(as->at);
    const char *names = "";
    struct lw_text name;
    if (!lw_as_name(as, &name))
        return false;
    for (*number = 0; *number < lw_max(as->target->space_count, 1); ++*number) {
        const char *own = lw_target_space(as->target, *number).name;
        if (lw_text_is(name, own))
            return true;
        names = lw_format(lw_as_pass_arena(as), "%s %s", names, own);
    }
    return lw_as_error(as, at, "the machine has no space '%s'; it has:%s", lw_as_shown(as, name),
                       names);
}

static bool set_space(struct lw_assembler *as, struct lw_as_section *section, const char *at) {
    uint8_t number = 0;
    if (!find_space(as, &number))
        return false;
    if (number != section->model.space &&
        (!is_untouched(section) || section->model.fixed || section->model.space))
        return lw_as_error(as, at,
                           "the space must be given where the section starts, before any address");
    section->model.space = number;
    return true;
}

static bool set_flag(struct lw_as_section *section, struct lw_text word) {
    struct lw_section *model = &section->model;
    if (lw_as_is_keyword(word, "executable"))
        model->executable = true;
    else if (lw_as_is_keyword(word, "writable"))
        model->writable = true;
    else if (lw_as_is_keyword(word, "zeroed"))
        model->zeroed = true;
    else if (lw_as_is_keyword(word, "unloaded"))
        model->unloaded = true;
    else if (lw_as_is_keyword(word, "per_thread"))
        model->per_thread = true;
    else if (lw_as_is_keyword(word, "note"))
        model->note = true;
    else if (lw_as_is_keyword(word, "retained"))
        model->retained = true;
    else if (lw_as_is_keyword(word, "merged"))
        model->merged = true;
    else if (lw_as_is_keyword(word, "strings"))
        model->strings = true;
    else if (lw_as_is_keyword(word, "dummy"))
        section->dummy = true;
    else if (lw_as_is_keyword(word, "common"))
        section->common = true;
    else
        return false;
    return true;
}

static bool read_setting(struct lw_assembler *as, const char *what, uint32_t *setting) {
    uint64_t number = 0;
    bool valid = lw_as_expect(as, '=') && lw_as_number(as, what, 0, UINT32_MAX, &number);
    *setting = (uint32_t)number;
    return valid;
}

/* The section must start on a multiple of every step that is asked for inside it. */
static bool require_alignment(struct lw_assembler *as, bool as_power, uint64_t *step) {
    const char *at = lw_as_skip_blanks(as->at);
    if (as_power ? !lw_as_number(as, "a power of two's exponent", 0, LW_AS_MOST_CELLS_POWER, step)
                 : !lw_as_number(as, "an alignment", 1, LW_AS_MOST_CELLS, step))
        return false;
    *step = as_power ? UINT64_C(1) << *step : *step;
    return lw_as_raise_alignment(lw_as_section(as), *step) ||
           lw_as_error(as, at, "with the section's other alignments, this needs more than %d cells",
                       LW_AS_MOST_CELLS);
}

bool lw_as_raise_alignment(struct lw_as_section *section, uint64_t step) {
    uint64_t divisor = section->model.align;
    for (uint64_t rest = step; rest;) {
        uint64_t next = divisor % rest;
        divisor = rest;
        rest = next;
    }
    uint64_t multiple = section->model.align / divisor * step;
    if (multiple <= LW_AS_MOST_CELLS)
        section->model.align = (uint32_t)multiple;
    return multiple <= LW_AS_MOST_CELLS;
}

static bool read_attribute(struct lw_assembler *as, struct lw_as_section *section) {
    const char *at = lw_as_skip_blanks(as->at);
    as->at = lw_as_skip_word(at);
    struct lw_text word = lw_as_between(at, as->at);
    uint64_t step = 0;
    if (set_flag(section, word))
        return !lw_as_holds_nothing(section) || !section->states.count ||
               lw_as_error(as, at, "the section already has contents");
    if (lw_as_is_keyword(word, "align"))
        return lw_as_expect(as, '=') && require_alignment(as, false, &step);
    if (lw_as_is_keyword(word, "tag"))
        return read_setting(as, "a tag", &section->model.tag);
    if (lw_as_is_keyword(word, "item_size"))
        return read_setting(as, "a size", &section->model.item_size);
    if (lw_as_is_keyword(word, "group"))
        return lw_as_expect(as, '=') && lw_as_name_or_text(as, &section->group);
    if (lw_as_is_keyword(word, "address"))
        return lw_as_expect(as, '=') && set_address(as, section, at);
    if (lw_as_is_keyword(word, "space"))
        return lw_as_expect(as, '=') && set_space(as, section, at);
    as->at = at;
    return lw_as_expected(as, "an attribute such as executable, writable or align=N");
}

static bool named_section(struct lw_assembler *as, int variant LW_UNUSED) {
    struct lw_text name;
    if (!lw_as_name_or_text(as, &name))
        return false;
    struct lw_as_section *section = enter_named(as, name);
    while (lw_as_accept(as, ','))
        if (!read_attribute(as, section))
            return false;
    return true;
}

static bool usual_section(struct lw_assembler *as, int which) {
    static const char *const names[] = {".text", ".data", ".bss"};
    enter_named(as, lw_text_of(names[which]));
    return true;
}

static bool previous(struct lw_assembler *as, int variant LW_UNUSED) {
    if (!as->pass.previous)
        return lw_as_error(as, as->statement, "there is no section to go back to");
    enter(as, as->pass.previous);
    return true;
}

static void start_absolute(struct lw_assembler *as, uint64_t address) {
    struct lw_as_section *section = lw_as_section(as);
    if (!is_untouched(section)) {
        const struct lw_as_section *old = section;
        section = create(as, old->model.name);
        section->model = old->model;
        section->model.size = 0;
        section->model.align = 1;
        section->group = old->group;
        section->dummy = old->dummy;
        enter(as, section);
    }
    section->model.fixed = true;
    section->model.address = address;
}

static bool origin(struct lw_assembler *as, int variant LW_UNUSED) {
    const char *at = lw_as_skip_blanks(as->at);
    const struct lw_as_section *section = lw_as_section(as);
    struct lw_as_value value;
    uint64_t number = 0;
    lw_as_finish_cell(as);
    if (!lw_as_expression(as, &value))
        return false;
    as->at = at;
    if (value.count)
        return lw_as_place(as, 0, &number) && lw_as_move(as, number);
    if (!read_address(as, &number))
        return false;
    if (section->model.fixed && number - section->model.address <= section->model.size)
        return lw_as_move(as, number - section->model.address);
    if (section->common)
        return lw_as_error(as, at, "a common section cannot be absolute");
    if (!value.unknown)
        start_absolute(as, number);
    return true;
}

static bool align(struct lw_assembler *as, int as_power) {
    uint64_t step = 1;
    if (!require_alignment(as, as_power, &step))
        return false;
    lw_as_align(as, step);
    const struct lw_as_section *section = as->pass.section;
    if (step > as->set->align && lw_as_may_shrink(as, section->index, 0, section->offset))
        lw_as_warning(as, as->statement,
                      "the alignment counts from the section's start, and may not last");
    return true;
}

static bool space(struct lw_assembler *as, int variant LW_UNUSED) {
    uint64_t count = 0;
    lw_as_finish_cell(as);
    lw_as_list_bits(as, 0);
    return lw_as_number(as, "a size", 0, INT64_MAX, &count) && lw_as_reserve(as, count);
}

const struct lw_as_directive lw_as_section_directives[] = {{".section", named_section, 0},
                                                           {".text", usual_section, 0},
                                                           {".data", usual_section, 1},
                                                           {".bss", usual_section, 2},
                                                           {".previous", previous, 0},
                                                           {".org", origin, 0},
                                                           {".align", align, 0},
                                                           {".balign", align, 0},
                                                           {".p2align", align, 1},
                                                           {".space", space, 0},
                                                           {0}};
