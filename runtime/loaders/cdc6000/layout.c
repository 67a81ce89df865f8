/* The editor's placer. Each segment is an output, in which a dump control word precedes every
 * control section. A segment starts where its parent ends, and a link where link 0 does. */
#include "cdc6000.h"
#include "loaders/cdc6000/editor.h"
#include "overlay/buckets.h"

#include <inttypes.h>
#include <stdlib.h>

uint64_t lw_cdc_argument_words(const struct cdc_point *target) {
    return target->symbol->tag > CDC6000_REGISTER_ARGUMENTS
               ? target->symbol->tag - CDC6000_REGISTER_ARGUMENTS
               : 0;
}

uint64_t lw_cdc_template_size(const struct cdc_editor *editor, const char *name) {
    return lw_target_template(editor->link->target, name)->size;
}

static uint64_t address_of(const struct cdc_part *part) {
    const struct lw_output *output = part->section->output;
    return output ? output->section.address + part->section->offset : 0;
}

/* Sets the stubs' addresses for a table at `address`, and returns its length. */
static uint64_t place_stubs(struct cdc_editor *editor, uint32_t segment, uint64_t address) {
    uint64_t stub_size = lw_cdc_template_size(editor, "entab");
    uint64_t length = 0;
    for (size_t i = editor->stubs.first[segment]; i < editor->stubs.first[segment + 1]; i++) {
        struct lw_overlay_stub *stub = &editor->stubs.items[i];
        length += lw_cdc_argument_words(editor->points.items[stub->entry]);
        stub->address = address + length;
        length += stub_size;
    }
    return length;
}

static uint64_t link0_table_length(const struct cdc_step *step) {
    return CDC6000_LINK0_HEAD_LENGTH + step->parameters[CDC_BUFFER_LENGTH] +
           step->parameters[CDC_MOST_LINKS] + step->parameters[CDC_MOST_SEGMENTS];
}

uint64_t lw_cdc_first_free_address(const struct cdc_step *step) {
    return CDC6000_LOAD_ADDRESS + CDC_DUMP_WORD + link0_table_length(step);
}

/* Its words are given when the link's records are made. */
static void add_table(const struct cdc_editor *editor, struct cdc_part *table, uint64_t length) {
    table->section = lw_link_add_section(editor->link,
                                         &(struct lw_section){.name = table->name, .size = length});
}

static void add_tables(struct cdc_editor *editor) {
    uint32_t segments = lw_overlay_segment_count(&editor->tree);
    add_table(editor, editor->parts.items[0],
              editor->plan->number ? lw_cdc_template_size(editor, "segtab") +
                                         segments * lw_cdc_template_size(editor, "segtab_segment")
                                   : link0_table_length(editor->step));
    for (uint32_t segment = LW_ROOT_SEGMENT; segment <= segments; segment++) {
        uint64_t length = place_stubs(editor, segment, 0);
        if (!length)
            continue;
        struct cdc_part table = {
            .name = LW_TEXT("ENTAB$"), .kind = CDC_ENTRY_TABLE, .segment = segment};
        add_table(editor, &table, length);
        lw_cdc_add_part(editor, lw_duplicate(editor->arena, &table, 1, sizeof table));
    }
}

/* A segment has no names of its own, since its stubs reach all of its link. */
static void add_outputs(const struct cdc_editor *editor) {
    struct lw_link *link = editor->link;
    for (uint32_t i = LW_ROOT_SEGMENT; i < editor->tree.segments.count; i++) {
        uint32_t parent = editor->tree.segments.items[i].parent;
        const char *name =
            lw_format(editor->arena, "link %" PRIu64 " segment %" PRIu32, editor->plan->number, i);
        struct lw_scope *scope = editor->scope;
        if (parent)
            scope = lw_scope_create(link, link->outputs.items[parent - LW_ROOT_SEGMENT]->scope,
                                    name, LW_SHARED_NAMES);
        lw_scope_add_output(scope, lw_link_add_output(link, lw_text_of(name)));
    }
}

bool lw_cdc_gather(struct lw_job *job) {
    struct cdc_editor *editor = job->system;
    const struct cdc_parts *parts = &editor->parts;
    add_tables(editor);
    add_outputs(editor);
    uint32_t *keys = LW_NEW_ARRAY(editor->arena, uint32_t, parts->count);
    for (size_t i = 0; i < parts->count; i++)
        keys[i] = parts->items[i]->segment * CDC_PART_KINDS + parts->items[i]->kind;
    struct lw_buckets order = lw_sort_into_buckets(editor->arena, keys, parts->count,
                                                   editor->tree.segments.count * CDC_PART_KINDS);
    for (size_t i = 0; i < parts->count; i++) {
        struct cdc_part *part = parts->items[order.items[i]];
        if (part->kind == CDC_RESIDENT)
            continue;
        LW_PUSH(editor->arena, &editor->layout, part);
        lw_output_add(job->link, job->link->outputs.items[part->segment - LW_ROOT_SEGMENT],
                      part->section);
    }
    return true;
}

static bool refuse_address(const struct cdc_editor *editor, const char *what, uint64_t address,
                           uint64_t least) {
    return lw_error(editor->context, NULL,
                    "%s is at 0o%" PRIo64 ", but " CDC_LINK0_TABLE
                    " comes first, so the lowest address for it is 0o%" PRIo64,
                    what, address, least);
}

/* --image-base is the address of the first control section after LINK0$. */
static bool measure_segments(const struct cdc_editor *editor) {
    const struct lw_link_options *options = editor->link->options;
    bool has_base = options->has_image_base && editor->plan->number == 0;
    uint64_t least = lw_cdc_first_free_address(editor->step) + CDC_DUMP_WORD;
    if (has_base && options->image_base < least)
        return refuse_address(editor, "--image-base", options->image_base, least);
    for (size_t i = 0; i < editor->link->outputs.count; i++) {
        struct lw_output *output = editor->link->outputs.items[i];
        uint64_t size = 0;
        for (size_t k = 0; k < output->parts.count; k++) {
            struct lw_section *section = output->parts.items[k];
            section->offset = has_base && k == 1
                                  ? lw_min(options->image_base, INT64_MAX) - CDC6000_LOAD_ADDRESS
                                  : size + CDC_DUMP_WORD;
            size = section->offset + section->size;
        }
        output->section.size = editor->tree.segments.items[LW_ROOT_SEGMENT + i].size = size;
    }
    return true;
}

/* For --print-memory-usage, a link may fill all that lies above its origin. */
static void declare_region(const struct cdc_editor *editor) {
    const char *name = lw_format(editor->arena, "link %" PRIu64, editor->plan->number);
    editor->link->regions.count = 0;
    LW_PUSH(editor->arena, &editor->link->regions,
            (struct lw_region){.name = lw_text_of(name),
                               .origin = editor->origin,
                               .length = CDC6000_LARGEST_FIELD - editor->origin,
                               .used = editor->end - editor->origin});
}

bool lw_cdc_place(struct lw_job *job) {
    struct cdc_editor *editor = job->system;
    if (!measure_segments(editor))
        return false;
    editor->origin = editor->plan->number ? editor->run->program.link_origin : CDC6000_LOAD_ADDRESS;
    editor->end = lw_overlay_place(&editor->tree, editor->origin);
    for (size_t i = 0; i < job->link->outputs.count; i++)
        job->link->outputs.items[i]->section.address =
            editor->tree.segments.items[LW_ROOT_SEGMENT + i].address;
    for (size_t i = 0; i < editor->layout.count; i++) {
        const struct cdc_part *part = editor->layout.items[i];
        if (part->kind == CDC_ENTRY_TABLE)
            place_stubs(editor, part->segment, address_of(part));
    }
    declare_region(editor);
    return true;
}

/* ---- After a script ---- */

static int compare_parts(const void *left, const void *right) {
    const struct cdc_part *a = *(struct cdc_part *const *)left;
    const struct cdc_part *b = *(struct cdc_part *const *)right;
    if (address_of(a) != address_of(b))
        return address_of(a) < address_of(b) ? -1 : 1;
    return (a->number > b->number) - (a->number < b->number);
}

/* LINK0$ is added only now, so that no pattern of the script can move it. */
static void add_link0_table(struct cdc_editor *editor) {
    struct cdc_part *table = editor->parts.items[0];
    struct lw_output *output = lw_link_add_output(editor->link, table->name);
    add_table(editor, table, link0_table_length(editor->step));
    lw_output_add(editor->link, output, table->section);
    output->section.address = CDC6000_LOAD_ADDRESS + CDC_DUMP_WORD;
    output->section.size = table->section->size;
    output->may_overlap = true;
    struct lw_output **outputs = editor->link->outputs.items;
    memmove(outputs + 1, outputs, (editor->link->outputs.count - 1) * sizeof(struct lw_output *));
    outputs[0] = output;
}

bool lw_cdc_follow_layout(struct cdc_editor *editor) {
    uint64_t least = editor->end = lw_cdc_first_free_address(editor->step);
    bool fits = true;
    for (size_t i = 0; i < editor->link->outputs.count; i++) {
        const struct lw_output *output = editor->link->outputs.items[i];
        uint64_t lowest = lw_min(output->section.address, lw_stored_at(output));
        uint64_t highest = lw_max(output->section.address, lw_stored_at(output));
        if (!lw_map_takes_room(&output->section))
            continue;
        if (lowest < least)
            fits = refuse_address(
                editor,
                lw_format(editor->arena, "'%s'", lw_printable(editor->arena, output->section.name)),
                lowest, least);
        editor->end = lw_max(editor->end, lw_min(highest, INT64_MAX) + output->section.size);
    }
    add_link0_table(editor);
    editor->origin = CDC6000_LOAD_ADDRESS;
    editor->tree.segments.items[LW_ROOT_SEGMENT].size = editor->end - editor->origin;
    lw_overlay_place(&editor->tree, editor->origin);
    for (size_t i = 0; i < editor->parts.count; i++)
        LW_PUSH(editor->arena, &editor->layout, editor->parts.items[i]);
    qsort(editor->layout.items, editor->layout.count, sizeof(struct cdc_part *), compare_parts);
    return fits;
}

/* ---- Limits ---- */

/* LET cannot pass these, since the segment loader's tables or the memory would not hold the link.
 */
void lw_cdc_check_limits(struct cdc_editor *editor) {
    struct lw_context *context = editor->context;
    struct cdc_token card = editor->plan->verb;
    uint64_t number = editor->plan->number;
    uint32_t segments = lw_overlay_segment_count(&editor->tree);
    uint32_t regions = lw_overlay_region_count(&editor->tree);
    if (number && number >= editor->run->program.link_limit)
        lw_cdc_card_error(context, card,
                          "a link's number must be below PARAM(4), which was %" PRIu64
                          " when link 0 was made",
                          editor->run->program.link_limit);
    if (segments > editor->step->parameters[CDC_MOST_SEGMENTS])
        lw_cdc_card_error(context, card,
                          "this link has %" PRIu32 " segments, but PARAM(5) is %" PRIu64, segments,
                          editor->step->parameters[CDC_MOST_SEGMENTS]);
    if (regions > CDC6000_MOST_REGIONS)
        lw_cdc_card_error(context, card, "this link has %" PRIu32 " regions, and may have %u",
                          regions, (unsigned)CDC6000_MOST_REGIONS);
    /* The buffer into which a segment is read needs one word after it. */
    if (editor->end >= CDC6000_LARGEST_FIELD)
        lw_cdc_card_error(context, card,
                          "link %" PRIu64 " ends at 0o%" PRIo64
                          ", but the last address that it may use is 0o%" PRIo64,
                          number, editor->end - 1, (uint64_t)CDC6000_LARGEST_FIELD - 2);
}
