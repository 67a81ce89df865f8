/* Makes a link's records: relocated text, with the tables that the description lays out. */
#include "cdc6000.h"
#include "loaders/cdc6000/editor.h"

/* Words that are being filled, and the address of the first. */
struct area {
    uint64_t *words;
    uint64_t address;
};

static struct area new_record(struct cdc_editor *editor, struct cdc_written_link *written,
                              uint64_t address, uint64_t length) {
    struct lw_arena *arena = editor->arena;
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

/* A name as the templates take it; 0 for one that a deck could not hold. */
static uint64_t letters_of(const struct cdc_editor *editor, struct lw_text name) {
    const struct lw_charset *charset = editor->link->target->charset;
    uint64_t letters = 0;
    if (name.size > CDC6000_NAME_LENGTH)
        return 0;
    for (uint64_t code = 0; name.size; letters = letters << charset->bits | code)
        if (!lw_charset_take(charset, &name, &code))
            return 0;
    return letters;
}

static void fill_link0_table(struct cdc_editor *editor, struct area area, uint64_t address) {
    const uint64_t *parameters = editor->step->parameters;
    FILL(editor, area, address, "link0", editor->link->entry, parameters[CDC_MOST_LINKS],
         parameters[CDC_BUFFER_LENGTH], editor->end);
}

static void fill_segment_table(struct cdc_editor *editor, struct area area, uint64_t address) {
    uint32_t count = lw_overlay_segment_count(&editor->tree);
    address = FILL(editor, area, address, "segtab", editor->plan->number, count,
                   editor->link->entry, editor->end - 1);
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
        FILL(editor, area, stub->address, "entab", stub->target_segment, target->symbol->tag,
             target->symbol->address, editor->segment_loader->symbol->address);
    }
}

/* A script leaves no room for dump control words. */
static void fill_part(struct cdc_editor *editor, struct area area, const struct cdc_part *part) {
    uint64_t address = part->section->address;
    if (part->kind == CDC_HEAD_TABLE || !lw_script_arranges(editor->link->options))
        FILL(editor, area, address - CDC_DUMP_WORD, "dump_word", letters_of(editor, part->name),
             part->name.size, part->section->size);
    if (part->kind == CDC_ENTRY_TABLE)
        fill_entry_table(editor, area, part->segment);
    else if (part->kind == CDC_HEAD_TABLE && editor->plan->number == 0)
        fill_link0_table(editor, area, address);
    else if (part->kind == CDC_HEAD_TABLE)
        fill_segment_table(editor, area, address);
}

static void copy_output(struct area area, const struct lw_output *output) {
    if (output->section.cells && lw_map_takes_room(&output->section))
        memcpy(area.words + (lw_stored_at(output) - area.address), output->section.cells,
               output->section.size * sizeof *area.words);
}

static void add_directory(struct cdc_editor *editor, struct cdc_written_link *written,
                          uint64_t items) {
    uint64_t length = lw_target_template(editor->link->target, "directory")->size;
    FILL(editor, new_record(editor, written, 0, length), 0, "directory", written->number, items,
         editor->tree.segments.items[LW_ROOT_SEGMENT].size, editor->end - editor->origin);
}

struct entries {
    struct lw_symbol *items;
    size_t count, capacity;
};

static void add_entry(const struct cdc_editor *editor, struct entries *entries,
                      const struct lw_symbol *symbol) {
    LW_PUSH(editor->arena, entries,
            (struct lw_symbol){.name = symbol->name, .value = symbol->address});
}

/* The entry points; those names from a script or an option that it can hold; the common blocks. */
static struct entries list_entries(const struct cdc_editor *editor) {
    struct entries entries = {0};
    const struct cdc_part *table = editor->parts.items[0];
    add_entry(editor, &entries,
              &(struct lw_symbol){.name = table->name, .address = table->section->address});
    for (size_t i = 0; i < editor->points.count; i++)
        if (editor->points.items[i]->is_own)
            add_entry(editor, &entries, editor->points.items[i]->symbol);
    for (size_t m = 0; m < editor->link->modules.count; m++) {
        const struct lw_module *module = editor->link->modules.items[m];
        const struct lw_symbol *symbol = &module->symbols[module->symbol_count - 1];
        if (lw_cdc_holds_name(symbol) && symbol->global->provided && symbol->global->referenced &&
            letters_of(editor, symbol->name) && symbol->address <= lw_mask(CDC6000_ADDRESS_BITS))
            add_entry(editor, &entries, symbol);
    }
    for (size_t i = 0; i < editor->layout.count; i++) {
        const struct cdc_part *part = editor->layout.items[i];
        if (part->kind == CDC_COMMON)
            LW_PUSH(editor->arena, &entries,
                    (struct lw_symbol){.name = part->name,
                                       .value = part->section->address,
                                       .size = part->section->size,
                                       .kind = LW_SYMBOL_DATA});
    }
    return entries;
}

/* Also tells the program, for the links that follow in this run. */
static void add_dictionary(struct cdc_editor *editor, struct cdc_written_link *written) {
    struct entries entries = list_entries(editor);
    add_directory(editor, written, entries.count);
    struct area area = new_record(editor, written, 0,
                                  entries.count * lw_cdc_template_size(editor, "dictionary_point"));
    uint64_t next = 0;
    for (size_t i = 0; i < entries.count; i++) {
        const struct lw_symbol *entry = &entries.items[i];
        next = FILL(editor, area, next,
                    entry->kind == LW_SYMBOL_DATA ? "dictionary_common" : "dictionary_point",
                    letters_of(editor, entry->name), entry->name.size, entry->value, entry->size);
    }
    lw_cdc_set_dictionary(editor->link, &editor->run->program, entries.items, entries.count);
}

bool lw_cdc_write_link(struct lw_job *job) {
    struct cdc_editor *editor = job->system;
    struct cdc_written_link written = {.number = editor->plan->number};
    uint32_t count = lw_overlay_segment_count(&editor->tree);
    if (written.number == 0)
        add_dictionary(editor, &written);
    else
        add_directory(editor, &written, count);
    size_t next_output = 0;
    size_t next = 0;
    for (uint32_t i = LW_ROOT_SEGMENT; i <= count; i++) {
        const struct lw_overlay_segment *segment = &editor->tree.segments.items[i];
        struct area area = new_record(editor, &written, segment->address, segment->size);
        for (size_t end = job->by_script ? job->link->outputs.count : i; next_output < end;)
            copy_output(area, job->link->outputs.items[next_output++]);
        for (; next < editor->layout.count && editor->layout.items[next]->segment == i; next++)
            fill_part(editor, area, editor->layout.items[next]);
    }
    lw_cdc_put_link(editor->arena, &editor->run->program, written);
    return true;
}
