/* Segments: their banks with the subroutines in place, and their storage.
 *
 * The main control routine's subroutines come before its own words, in both banks. A later
 * segment's come after its own, so that the segment starts where it was assembled. */
#include "loaders/univac1107/clamp.h"

#include <inttypes.h>

static struct bank *bank_of(struct clamp *clamp, uint32_t section) {
    for (size_t i = 0; i < clamp->segment_count; i++)
        for (unsigned bank = 0; bank < BANKS; bank++)
            if (clamp->segments[i].banks[bank].section == &clamp->main->module->sections[section])
                return &clamp->segments[i].banks[bank];
    return NULL;
}

static void take_property(struct clamp *clamp, const struct lw_property *property) {
    struct reference *reference = &clamp->main->references[property->symbol];
    if (lw_text_is(property->name, "stored_through")) {
        bank_of(clamp, property->section)->channel = reference;
    } else if (lw_text_is(property->name, "stored_on")) {
        bank_of(clamp, property->section)->medium = reference;
        reference->stores_segment |= reference->symbol->tag != UNIVAC1107_DRUM_TAG;
    } else if (lw_text_is(property->name, "listed_by")) {
        for (size_t i = 0; i < clamp->segment_count; i++)
            if (clamp->segments[i].banks[IBANK].section ==
                &clamp->main->module->sections[property->section])
                reference->listed_by = &clamp->segments[i];
    }
}

static void add_segment(struct clamp *clamp, struct lw_section *sections) {
    struct lw_link *link = clamp->link;
    struct segment *segment = &clamp->segments[clamp->segment_count];
    segment->number = clamp->segment_count++;
    segment->scope = link->root;
    if (segment->number)
        segment->scope =
            lw_scope_create(link, link->root,
                            lw_format(clamp->arena, "segment %zu", segment->number), LW_OWN_NAMES);
    segment->scope->data = segment;
    for (unsigned bank = 0; bank < BANKS; bank++)
        segment->banks[bank] = (struct bank){
            .section = &sections[bank], .assembled = {sections[bank].address, sections[bank].size}};
}

void lw_clamp_find_segments(struct clamp *clamp) {
    struct lw_module *module = clamp->main->module;
    clamp->segments = LW_NEW_ARRAY(clamp->arena, struct segment, 1 + module->section_count / BANKS);
    clamp->assembled_at = LW_NEW_ARRAY(clamp->arena, uint64_t, module->section_count);
    clamp->main->segment = clamp->link->root->data = clamp->segments;
    clamp->segments->scope = clamp->link->root;
    if (clamp->is_absolute)
        return;
    for (uint32_t i = 1; i < module->section_count; i++) {
        clamp->assembled_at[i] = module->sections[i].address;
        if (module->sections[i].tag == UNIVAC1107_IBANK_AREA && (i == 1 || !clamp->is_flat))
            add_segment(clamp, &module->sections[i]);
    }
    for (uint32_t i = 1; !clamp->is_flat && i < module->property_count; i++)
        take_property(clamp, &module->properties[i]);
}

static uint64_t subroutine_words(const struct segment *segment, unsigned which) {
    uint64_t words = 0;
    for (size_t i = 0; i < segment->subroutines.count; i++) {
        const struct lw_section *part = &segment->subroutines.items[i]->module->sections[1 + which];
        words += part->discarded ? 0 : part->size;
    }
    return words;
}

static uint64_t declared_dbank_words(const struct clamp *clamp) {
    const struct lw_module *module = clamp->main->module;
    for (uint32_t i = 1; i < module->symbol_count; i++)
        if (module->symbols[i].tag == UNIVAC1107_DBANK_TAG)
            return module->symbols[i].size;
    return 0;
}

/* `before` counts the words that come before relative address 0. A script puts those elsewhere. */
void lw_clamp_measure_segments(struct clamp *clamp) {
    for (unsigned which = 0; which < BANKS; which++) {
        uint64_t before = clamp->job->by_script ? 0 : subroutine_words(clamp->segments, which);
        uint64_t *size = &clamp->banks[which].size;
        *size = which == DBANK ? before + declared_dbank_words(clamp) : 0;
        for (size_t i = 0; i < clamp->segment_count; i++) {
            struct bank *bank = &clamp->segments[i].banks[which];
            bank->loaded = (struct lw_range){before + bank->assembled.offset, bank->assembled.size};
            if (i)
                bank->loaded.size += subroutine_words(&clamp->segments[i], which);
            else if (before)
                bank->loaded = (struct lw_range){0, range_end(bank->loaded)};
            *size = lw_max(*size, range_end(bank->loaded));
        }
    }
}

static void gather_bank(struct clamp *clamp, struct segment *segment, unsigned which) {
    struct bank *bank = &segment->banks[which];
    struct lw_output *output = bank->output = lw_link_add_output(clamp->link, bank->section->name);
    if (segment->number)
        lw_output_add(clamp->link, output, bank->section);
    for (size_t i = 0; i < segment->subroutines.count; i++) {
        struct lw_section *part = &segment->subroutines.items[i]->module->sections[1 + which];
        if (!part->discarded)
            lw_output_add(clamp->link, output, part);
    }
    if (segment->number)
        return;
    if (bank->loaded.offset < bank->assembled.offset) {
        struct lw_section gap = {.name = LW_TEXT("GAP"), .size = bank->assembled.offset};
        lw_output_add(clamp->link, output, lw_link_add_section(clamp->link, &gap));
    }
    lw_output_add(clamp->link, output, bank->section);
}

/* ---- The manual's rules ---- */

static bool has_nonzero_word(const struct lw_section *section) {
    for (uint64_t i = 0; i < section->filled; i++)
        if (((const uint64_t *)section->cells)[i])
            return true;
    return false;
}

static void check_complex_segment(struct clamp *clamp, const struct segment *segment) {
    const char *place = label_of(clamp, clamp->main);
    if (segment->number && segment->subroutines.count &&
        !has_nonzero_word(segment->banks[DBANK].section))
        lw_error(clamp->context, place,
                 "segment %zu has subroutines, so its DBANK must have a word that is not zero",
                 segment->number);
    for (unsigned which = 0; which < BANKS; which++) {
        const struct bank *bank = &segment->banks[which];
        if (!segment->number && bank->medium)
            lw_error(clamp->context, place,
                     "the main control routine stays in core, so its %s cannot be stored",
                     shown(clamp, bank->section->name));
        if (segment->number && bank->loaded.size && !bank->medium)
            lw_error(clamp->context, place,
                     "%s must be stored on drum or tape, since the program is complex",
                     shown(clamp, bank->section->name));
    }
}

static void check_overlay(struct clamp *clamp, const struct bank *earlier, const struct bank *later,
                          bool must_stay) {
    bool is_meant = ranges_overlap(earlier->assembled, later->assembled);
    if (!ranges_overlap(earlier->loaded, later->loaded) ||
        (is_meant && earlier->medium && !must_stay))
        return;
    const char *place = label_of(clamp, clamp->main);
    const char *first = shown(clamp, earlier->section->name);
    const char *second = shown(clamp, later->section->name);
    if (must_stay)
        lw_error(clamp->context, place, "%s overlays the main control routine", second);
    else if (!is_meant)
        lw_warning(clamp->context, place, "their subroutines make %s and %s overlay each other",
                   first, second);
    else
        lw_warning(clamp->context, place, "%s is not stored, and %s is loaded over it", first,
                   second);
}

static void check_segments(struct clamp *clamp) {
    for (size_t i = 0; i < clamp->segment_count; i++) {
        if (clamp->is_complex)
            check_complex_segment(clamp, &clamp->segments[i]);
        for (size_t earlier = 0; earlier < i; earlier++)
            for (unsigned which = 0; which < BANKS; which++)
                check_overlay(clamp, &clamp->segments[earlier].banks[which],
                              &clamp->segments[i].banks[which], clamp->is_complex && !earlier);
    }
}

/* ---- Storage on drum ---- */

/* The banks follow one another in the table, which grows to hold them. So its LTAG tells the
 * program how much to read back, with the subroutines that it could not count. */
static void fit_drum_table(struct clamp *clamp, struct reference *table) {
    uint64_t words = 0;
    for (size_t i = 0; i < clamp->segment_count * BANKS; i++) {
        struct bank *bank = &clamp->segments[i / BANKS].banks[i % BANKS];
        if (bank->medium == table) {
            bank->drum_offset = words;
            words += bank->loaded.size;
        }
    }
    struct lw_text length_tag = table->symbol[1].name;
    const char *place = label_of(clamp, clamp->main);
    if (words && !table->stores_segment)
        lw_error(clamp->context, place, "the drum table '%s' is not marked for segment storage",
                 shown(clamp, table->symbol->name));
    if (words <= table->length)
        return;
    if (!length_tag.size || lw_module_property(clamp->main->module, "fixed_lengths")->value)
        lw_error(clamp->context, place,
                 "the drum table '%s' has a fixed length of %" PRIu64 ", but must store %" PRIu64
                 " words",
                 shown(clamp, table->symbol->name), table->length, words);
    for (size_t i = 0; i < clamp->drum_tables.count; i++)
        if (lw_text_equal(clamp->drum_tables.items[i]->symbol[1].name, length_tag))
            clamp->drum_tables.items[i]->length = words;
}

bool lw_clamp_arrange_segments(struct clamp *clamp) {
    size_t errors = clamp->context->errors;
    for (size_t i = clamp->job->by_script; i < clamp->segment_count; i++)
        for (unsigned which = 0; which < BANKS; which++)
            gather_bank(clamp, &clamp->segments[i], which);
    if (!clamp->is_flat)
        check_segments(clamp);
    for (size_t i = 0; i < clamp->drum_tables.count; i++)
        fit_drum_table(clamp, clamp->drum_tables.items[i]);
    return clamp->context->errors == errors;
}
