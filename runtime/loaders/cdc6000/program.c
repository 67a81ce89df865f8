#include "loaders/cdc6000/program.h"

#include "cdc6000.h"
#include "object/write.h"

enum { LINK0_TEXT_RECORD = 2 };

struct lw_cells lw_cdc_link0_text(const struct cdc_program *program) {
    return program->links.items[0].records.items[LINK0_TEXT_RECORD];
}

void lw_cdc_put_link(struct lw_arena *arena, struct cdc_program *program,
                     struct cdc_written_link link) {
    for (size_t i = 0; i < program->links.count; i++) {
        if (program->links.items[i].number == link.number) {
            program->links.items[i] = link;
            return;
        }
    }
    LW_PUSH(arena, &program->links, link);
    if (link.number == 0) {
        struct lw_cells text = lw_cdc_link0_text(program);
        program->link_limit =
            cdc6000_get_link0_head_link_limit(text.data, CDC6000_dump_control_BITS);
        program->link_origin = CDC6000_LOAD_ADDRESS + text.count;
    }
}

/* They are weak so that a name which a file lists twice is no fault of the link that sees it. */
void lw_cdc_set_dictionary(const struct lw_link *link, struct cdc_program *program,
                           struct lw_symbol *entries, size_t count) {
    struct lw_arena *arena = &link->context->arena;
    struct lw_module *points = lw_module_create(arena, link->target, "link 0", 0, (uint32_t)count);
    points->symbol_count = 1;
    for (size_t i = 0; i < count; i++) {
        if (entries[i].kind == LW_SYMBOL_DATA)
            *lw_names_slot(arena, &program->commons, entries[i].name) = &entries[i];
        else
            points->symbols[points->symbol_count++] = (struct lw_symbol){
                .name = entries[i].name, .value = entries[i].value, .binding = LW_WEAK};
    }
    program->dictionary = points;
}

static void take_links(struct lw_arena *arena, const struct lw_module *file,
                       struct cdc_program *program) {
    for (uint32_t i = 1; i < file->property_count; i++) {
        struct cdc_written_link link = {.number = file->properties[i].value};
        const struct lw_section *record = &file->sections[file->properties[i].section];
        do {
            LW_PUSH(arena, &link.records, (struct lw_cells){record->cells, record->size});
            record++;
        } while (record->tag != CDC6000_DIRECTORY_RECORD && record->tag != CDC6000_END_RECORD);
        lw_cdc_put_link(arena, program, link);
    }
}

bool lw_cdc_read_program(const struct lw_link *link, const char *path,
                         struct cdc_program *program) {
    struct lw_context *context = link->context;
    struct lw_bytes bytes;
    if (!lw_map_file(context, path, &bytes))
        return false;
    const struct lw_file_kind *kind = lw_target_file_kind(link->target, "image");
    if (!lw_recognise(link->target, kind, bytes))
        kind = lw_target_file_kind(link->target, "sequential");
    if (!lw_recognise(link->target, kind, bytes))
        return lw_error(context, path, "this is not a whole file that the linkage editor wrote");
    struct lw_modules modules = {0};
    if (!lw_read_modules(context, link->target, kind, path, bytes, &modules))
        return false;
    const struct lw_module *file = modules.items[0];
    take_links(&context->arena, file, program);
    lw_cdc_set_dictionary(link, program, file->symbols + 1, file->symbol_count - 1);
    return true;
}

static struct lw_section section_of(struct lw_module *file, struct lw_cells record) {
    return (struct lw_section){
        .cells = record.data, .filled = record.count, .size = record.count, .module = file};
}

bool lw_cdc_write_program(struct lw_link *link, const struct cdc_program *program, const char *path,
                          const struct lw_file_kind *kind) {
    struct lw_arena *arena = &link->context->arena;
    const struct lw_template *last = lw_target_template(link->target, "end_links");
    uint64_t *last_words = LW_NEW_ARRAY(arena, uint64_t, last->size);
    if (!lw_link_fill_template(link, last, last_words, 0, NULL))
        return false;
    size_t count = 1;
    for (size_t i = 0; i < program->links.count; i++)
        count += program->links.items[i].records.count;
    struct lw_module *file = lw_module_create(arena, link->target, path, (uint32_t)count, 0);
    struct lw_section *next = file->sections + 1;
    for (size_t i = 0; i < program->links.count; i++)
        for (size_t r = 0; r < program->links.items[i].records.count; r++)
            *next++ = section_of(file, program->links.items[i].records.items[r]);
    *next = section_of(file, (struct lw_cells){last_words, last->size});
    return lw_write_module(link->context, kind, file, path);
}
