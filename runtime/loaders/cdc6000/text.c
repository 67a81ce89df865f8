/* Makes a link's records: relocated text, with the tables that the description lays out. */
#include "cdc6000.h"
#include "loaders/cdc6000/editor.h"
#include "object/site.h"

/* What LET makes of an undefined symbol: beyond any field length, so that its use is caught. */
enum { UNDEFINED_ADDRESS = 0400000 };

/* Words that are being filled, and the address of the first. */
struct area {
    uint64_t *words;
    uint64_t address;
};

static struct area new_record(struct cdc_editor *editor, struct cdc_written_link *written,
                              uint64_t address, uint64_t length) {
    struct lw_arena *arena = &editor->context->arena;
    struct area area = {LW_NEW_ARRAY(arena, uint64_t, length), address};
    LW_PUSH(arena, &written->records, (struct lw_cells){area.words, length});
    return area;
}

/* Returns the address after it. */
static uint64_t fill(struct cdc_editor *editor, struct area area, uint64_t address,
                     const char *name, const uint64_t arguments[LW_MOST_ARGUMENTS]) {
    const struct lw_template *template = lw_target_template(editor->link->target, name);
    lw_link_fill_template(editor->link, template, area.words + (address - area.address), address,
                          arguments);
    return address + template->size;
}

#define FILL(editor, area, address, name, ...)                                                     \
    fill((editor), (area), (address), (name), (const uint64_t[LW_MOST_ARGUMENTS]){__VA_ARGS__})

/* A name as the templates take it. Each came from a deck, so the character set can spell it. */
static uint64_t letters_of(const struct cdc_editor *editor, struct lw_text name) {
    const struct lw_charset *charset = editor->link->target->charset;
    uint64_t letters = 0;
    for (uint64_t code = 0; name.size && lw_charset_take(charset, &name, &code);)
        letters = letters << charset->bits | code;
    return letters;
}

static uint64_t address_for(const struct cdc_reference *reference) {
    if (reference->stub)
        return reference->stub->address + CDC6000_ENTAB_ENTRY_OFFSET;
    return reference->to ? lw_cdc_address_of(reference->to) : UNDEFINED_ADDRESS;
}

/* A symbol's address depends on who asks, so a deck's are set afresh for each of its parts. */
static void bind_symbols(const struct cdc_editor *editor, const struct cdc_part *part) {
    struct lw_module *module = part->deck->module;
    for (uint32_t i = 1; i < module->section_count; i++)
        module->symbols[i].address = part->deck->parts[i] ? part->deck->parts[i]->address : 0;
    for (size_t i = 0; i < part->reference_count; i++) {
        const struct cdc_reference *reference =
            &editor->references.items[part->first_reference + i];
        module->symbols[reference->symbol].address = address_for(reference);
    }
}

static void relocate(struct cdc_editor *editor, struct area area, const struct cdc_part *part) {
    const struct lw_section *text = part->text;
    uint64_t *words = area.words + (part->address - area.address);
    if (text->filled)
        memcpy(words, text->cells, text->filled * sizeof *words);
    bind_symbols(editor, part);
    struct lw_site site;
    lw_site_init(&site, editor->context, editor->link->target);
    site.cells = words;
    site.size = part->length;
    site.address = part->address;
    site.section = text;
    site.symbols = part->deck->module->symbols;
    lw_site_run(&site, editor->link->target->relocate, text->fixups, text->fixup_count);
}

static void fill_link0_table(struct cdc_editor *editor, struct area area, uint64_t address) {
    const uint64_t *parameters = editor->step->parameters;
    FILL(editor, area, address, "link0", lw_cdc_address_of(editor->start),
         parameters[CDC_MOST_LINKS], parameters[CDC_BUFFER_LENGTH], editor->end);
}

static void fill_segment_table(struct cdc_editor *editor, struct area area, uint64_t address) {
    uint32_t count = lw_overlay_segment_count(&editor->tree);
    address = FILL(editor, area, address, "segtab", editor->plan->number, count,
                   lw_cdc_address_of(editor->start), editor->end - 1);
    for (uint32_t i = LW_ROOT_SEGMENT; i <= count; i++) {
        const struct lw_overlay_segment *segment = &editor->tree.segments.items[i];
        address = FILL(editor, area, address, "segtab_segment", segment->region, segment->parent,
                       segment->address, segment->size);
    }
}

static void fill_entry_table(struct cdc_editor *editor, struct area area, uint32_t segment) {
    for (size_t i = editor->stubs.first[segment]; i < editor->stubs.first[segment + 1]; i++) {
        const struct lw_overlay_stub *stub = &editor->stubs.items[i];
        const struct cdc_point *target = editor->points.items[stub->entry];
        FILL(editor, area, stub->address, "entab", stub->target_segment, target->arguments,
             lw_cdc_address_of(target), lw_cdc_address_of(editor->segment_loader));
    }
}

static void fill_part(struct cdc_editor *editor, struct area area, const struct cdc_part *part) {
    FILL(editor, area, part->address - 1, "dump_word", letters_of(editor, part->name),
         part->name.size, part->length);
    if (part->text)
        relocate(editor, area, part);
    else if (part->kind == CDC_ENTRY_TABLE)
        fill_entry_table(editor, area, part->segment);
    else if (part->kind == CDC_HEAD_TABLE && editor->plan->number == 0)
        fill_link0_table(editor, area, part->address);
    else if (part->kind == CDC_HEAD_TABLE)
        fill_segment_table(editor, area, part->address);
}

static void add_directory(struct cdc_editor *editor, struct cdc_written_link *written,
                          uint64_t items) {
    uint64_t length = lw_target_template(editor->link->target, "directory")->size;
    FILL(editor, new_record(editor, written, 0, length), 0, "directory", written->number, items,
         editor->tree.segments.items[LW_ROOT_SEGMENT].size, editor->end - editor->origin);
}

/* Also tells the program, for the links that follow in this run. */
static void add_dictionary(struct cdc_editor *editor, struct cdc_written_link *written) {
    struct lw_arena *arena = &editor->context->arena;
    uint64_t entry_size = lw_target_template(editor->link->target, "dictionary_point")->size;
    uint64_t count = editor->points.count + editor->commons.count;
    add_directory(editor, written, count);
    struct area area = new_record(editor, written, 0, count * entry_size);
    uint64_t next = 0;
    for (size_t i = 0; i < editor->points.count; i++) {
        struct lw_text name = editor->points.items[i]->name;
        uint64_t address = lw_cdc_address_of(editor->points.items[i]);
        next = FILL(editor, area, next, "dictionary_point", letters_of(editor, name), name.size,
                    address);
        lw_cdc_add_resident(arena, &editor->program->entry_points, name,
                            (struct cdc_resident){address, 0});
    }
    for (size_t i = 0; i < editor->layout.count; i++) {
        const struct cdc_part *part = editor->layout.items[i];
        if (part->kind != CDC_COMMON)
            continue;
        next = FILL(editor, area, next, "dictionary_common", letters_of(editor, part->name),
                    part->name.size, part->address, part->length);
        lw_cdc_add_resident(arena, &editor->program->commons, part->name,
                            (struct cdc_resident){part->address, part->length});
    }
}

void lw_cdc_build_link(struct cdc_editor *editor) {
    struct cdc_written_link written = {.number = editor->plan->number};
    uint32_t count = lw_overlay_segment_count(&editor->tree);
    if (written.number == 0)
        add_dictionary(editor, &written);
    else
        add_directory(editor, &written, count);
    size_t next = 0;
    for (uint32_t i = LW_ROOT_SEGMENT; i <= count; i++) {
        const struct lw_overlay_segment *segment = &editor->tree.segments.items[i];
        struct area area = new_record(editor, &written, segment->address, segment->size);
        for (; next < editor->layout.count && editor->layout.items[next]->segment == i; next++)
            fill_part(editor, area, editor->layout.items[next]);
    }
    lw_cdc_put_link(&editor->context->arena, editor->program, written);
}
