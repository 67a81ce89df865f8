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

void lw_clamp_find_segments(struct clamp *clamp) {
    struct lw_module *module = clamp->main->module;
    clamp->segments = LW_NEW_ARRAY(clamp->arena, struct segment, module->section_count / BANKS);
    clamp->main->segment = clamp->segments;
    for (uint32_t i = 1; i < module->section_count; i++) {
        if (module->sections[i].tag != UNIVAC1107_IBANK_AREA)
            continue;
        struct segment *segment = &clamp->segments[clamp->segment_count];
        segment->number = clamp->segment_count++;
        for (unsigned bank = 0; bank < BANKS; bank++) {
            struct lw_section *section = &module->sections[i + bank];
            segment->banks[bank].section = section;
            segment->banks[bank].assembled = (struct lw_range){section->address, section->size};
        }
    }
    for (uint32_t i = 1; i < module->property_count; i++)
        take_property(clamp, &module->properties[i]);
}

static uint64_t add_subroutines(struct clamp *clamp, struct segment *segment, unsigned which) {
    uint64_t words = 0;
    for (size_t i = 0; i < segment->subroutines.count; i++) {
        struct lw_section *part = &segment->subroutines.items[i]->module->sections[1 + which];
        lw_output_add(clamp->link, segment->banks[which].output, part);
        words += part->size;
    }
    return words;
}

/* Returns how many words come before relative address 0. */
static uint64_t gather_main_bank(struct clamp *clamp, unsigned which) {
    struct bank *bank = &clamp->segments[0].banks[which];
    uint64_t before = add_subroutines(clamp, &clamp->segments[0], which);
    bank->loaded =
        before ? (struct lw_range){0, before + range_end(bank->assembled)} : bank->assembled;
    if (before && bank->assembled.offset) {
        struct lw_section gap = {.name = LW_TEXT("GAP"), .size = bank->assembled.offset};
        lw_output_add(clamp->link, bank->output, lw_link_add_section(clamp->link, &gap));
    }
    lw_output_add(clamp->link, bank->output, bank->section);
    return before;
}

static uint64_t declared_dbank_words(const struct clamp *clamp) {
    const struct lw_module *module = clamp->main->module;
    for (uint32_t i = 1; i < module->symbol_count; i++)
        if (module->symbols[i].tag == UNIVAC1107_DBANK_TAG)
            return module->symbols[i].size;
    return 0;
}

static void gather_banks(struct clamp *clamp) {
    uint64_t before[BANKS] = {0};
    for (size_t i = 0; i < clamp->segment_count; i++) {
        struct segment *segment = &clamp->segments[i];
        for (unsigned which = 0; which < BANKS; which++) {
            struct bank *bank = &segment->banks[which];
            bank->output = lw_link_add_output(clamp->link, bank->section->name);
            if (i == 0) {
                before[which] = gather_main_bank(clamp, which);
            } else {
                lw_output_add(clamp->link, bank->output, bank->section);
                bank->loaded.offset = before[which] + bank->assembled.offset;
                bank->loaded.size = bank->assembled.size + add_subroutines(clamp, segment, which);
            }
            clamp->banks[which].size = lw_max(clamp->banks[which].size, range_end(bank->loaded));
        }
    }
    clamp->banks[DBANK].size =
        lw_max(clamp->banks[DBANK].size, before[DBANK] + declared_dbank_words(clamp));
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
    gather_banks(clamp);
    check_segments(clamp);
    for (size_t i = 0; i < clamp->drum_tables.count; i++)
        fit_drum_table(clamp, clamp->drum_tables.items[i]);
    return clamp->context->errors == errors;
}
