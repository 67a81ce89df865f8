/* Path analysis, and the address of every control section. */
#include "cdc6000.h"
#include "loaders/cdc6000/editor.h"
#include "overlay/buckets.h"

#include <inttypes.h>

/* The references to this link's own control sections. */
struct calls {
    struct lw_call_graph graph;
    struct cdc_reference **references;
};

static struct calls gather_calls(struct cdc_editor *editor) {
    struct lw_arena *arena = editor->arena;
    uint32_t *segment_of = LW_NEW_ARRAY(arena, uint32_t, editor->parts.count);
    for (size_t i = 0; i < editor->parts.count; i++)
        segment_of[i] = editor->parts.items[i]->segment;
    size_t most = editor->references.count;
    struct lw_overlay_call *items = LW_NEW_ARRAY(arena, struct lw_overlay_call, most);
    struct calls calls = {{.tree = &editor->tree,
                           .segment_of = segment_of,
                           .unit_count = (uint32_t)editor->parts.count,
                           .entry_count = (uint32_t)editor->points.count,
                           .calls = items},
                          LW_NEW_ARRAY(arena, struct cdc_reference *, most)};
    for (size_t i = 0; i < most; i++) {
        struct cdc_reference *reference = &editor->references.items[i];
        if (!reference->to || !reference->to->part)
            continue;
        calls.references[calls.graph.call_count] = reference;
        items[calls.graph.call_count++] = (struct lw_overlay_call){
            reference->from->number, reference->to->part->number, reference->to->number};
    }
    return calls;
}

static void report_hazard(struct cdc_editor *editor, const struct cdc_reference *call,
                          const struct cdc_reference *loading) {
    struct lw_arena *arena = editor->arena;
    const char *chain = "";
    if (loading != call)
        chain = lw_format(arena, "\n  it leads to the call of '%s' at %s",
                          lw_printable(arena, loading->name),
                          lw_section_place(arena, loading->from->text, loading->places.items[0]));
    const char *text =
        lw_format(arena,
                  "link %" PRIu64 ": the call of '%s' loads %s (segment %" PRIu32
                  ") over its caller %s (segment %" PRIu32 "), and so cannot return%s",
                  editor->plan->number, lw_printable(arena, call->name),
                  lw_printable(arena, loading->to->part->name), loading->to->part->segment,
                  lw_printable(arena, call->from->name), call->from->segment, chain);
    lw_report(editor->context, editor->is_planned ? LW_ERROR : LW_WARNING,
              lw_section_place(arena, call->from->text, call->places.items[0]), text);
}

uint64_t lw_cdc_instruction_bit(const struct cdc_editor *editor, const struct lw_fixup *fixup) {
    uint64_t bit = 0;
    lw_target_compute(editor->context, editor->link->target, "instruction_bit",
                      &(uint64_t){fixup->rule}, 1, &bit);
    return bit;
}

bool lw_cdc_decode_at(const struct cdc_editor *editor, const struct lw_section *text,
                      const struct lw_fixup *fixup, struct cdc6000_instruction *instruction) {
    uint64_t bit = lw_cdc_instruction_bit(editor, fixup);
    return fixup->offset < text->filled &&
           cdc6000_decode((const uint64_t *)text->cells + fixup->offset, bit,
                          editor->link->target->shape.bits - bit, NULL, instruction);
}

/* Whether the instruction around a fixup jumps to its address without a return, or reads it. */
static bool jumps_or_reads(struct cdc_editor *editor, const struct lw_section *text,
                           const struct lw_fixup *fixup) {
    struct cdc6000_instruction in = {0};
    if (!lw_cdc_decode_at(editor, text, fixup, &in))
        return false;
    return in.operation == CDC6000_OP_JP || in.operation == CDC6000_OP_EQ ||
           (in.to == CDC6000_TO_A && in.i > 0 && in.i < CDC6000_FIRST_STORING);
}

/* A stub can be called, given arguments or passed as an address, but holds nothing of its target.
 */
static void check_stub_uses(struct cdc_editor *editor, const struct cdc_part *part) {
    const struct cdc_reference **by_symbol =
        LW_NEW_ARRAY(editor->arena, const struct cdc_reference *, part->deck->module->symbol_count);
    for (size_t i = 0; i < part->reference_count; i++) {
        const struct cdc_reference *reference =
            &editor->references.items[part->first_reference + i];
        by_symbol[reference->symbol] = reference->stub ? reference : NULL;
    }
    for (size_t i = 0; i < part->text->fixup_count; i++) {
        const struct lw_fixup *fixup = &part->text->fixups[i];
        const struct cdc_reference *reference = by_symbol[fixup->symbol];
        if (reference && jumps_or_reads(editor, part->text, fixup))
            lw_warning(editor->context, lw_section_place(editor->arena, part->text, fixup->offset),
                       "link %" PRIu64
                       ": this reaches only the stub of '%s', which is in segment %" PRIu32
                       ", outside the path; only RJ loads a segment",
                       editor->plan->number, lw_printable(editor->arena, reference->name),
                       reference->stub->target_segment);
    }
}

static void analyse_paths(struct cdc_editor *editor) {
    struct calls calls = gather_calls(editor);
    editor->stubs = lw_find_stubs(editor->arena, &calls.graph);
    for (size_t i = 0; i < calls.graph.call_count; i++)
        calls.references[i]->stub = editor->stubs.of_call[i];
    for (size_t i = 0; i < editor->parts.count; i++)
        if (editor->parts.items[i]->reference_count)
            check_stub_uses(editor, editor->parts.items[i]);
    struct lw_hazards hazards = lw_find_hazards(editor->arena, &calls.graph);
    for (size_t i = 0; i < hazards.count; i++)
        report_hazard(editor, calls.references[hazards.items[i].call],
                      calls.references[hazards.items[i].loading_call]);
    if (editor->stubs.count && !editor->segment_loader)
        lw_cdc_card_error(editor->context, editor->plan->verb,
                          "this link has overlays, but link 0 has no '" CDC_SEGMENT_LOADER "'");
}

uint64_t lw_cdc_argument_words(const struct cdc_point *target) {
    return target->arguments > CDC6000_REGISTER_ARGUMENTS
               ? target->arguments - CDC6000_REGISTER_ARGUMENTS
               : 0;
}

uint64_t lw_cdc_template_size(const struct cdc_editor *editor, const char *name) {
    return lw_target_template(editor->link->target, name)->size;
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

static void add_tables(struct cdc_editor *editor) {
    const uint64_t *parameters = editor->step->parameters;
    uint32_t segments = lw_overlay_segment_count(&editor->tree);
    editor->parts.items[0]->length =
        editor->plan->number == 0 ? CDC6000_LINK0_HEAD_LENGTH + parameters[CDC_BUFFER_LENGTH] +
                                        parameters[CDC_MOST_LINKS] + parameters[CDC_MOST_SEGMENTS]
                                  : lw_cdc_template_size(editor, "segtab") +
                                        segments * lw_cdc_template_size(editor, "segtab_segment");
    for (uint32_t segment = LW_ROOT_SEGMENT; segment <= segments; segment++) {
        uint64_t length = place_stubs(editor, segment, 0);
        if (length)
            lw_cdc_add_part(editor, (struct cdc_part){.name = LW_TEXT("ENTAB$"),
                                                      .kind = CDC_ENTRY_TABLE,
                                                      .segment = segment,
                                                      .length = length});
    }
}

static void order_parts(struct cdc_editor *editor) {
    const struct cdc_parts *parts = &editor->parts;
    uint32_t *keys = LW_NEW_ARRAY(editor->arena, uint32_t, parts->count);
    for (size_t i = 0; i < parts->count; i++)
        keys[i] = parts->items[i]->segment * CDC_PART_KINDS + parts->items[i]->kind;
    struct lw_buckets order = lw_sort_into_buckets(editor->arena, keys, parts->count,
                                                   editor->tree.segments.count * CDC_PART_KINDS);
    for (size_t i = 0; i < parts->count; i++)
        if (parts->items[order.items[i]]->kind != CDC_RESIDENT)
            LW_PUSH(editor->arena, &editor->layout, parts->items[order.items[i]]);
}

static void give_addresses(struct cdc_editor *editor) {
    struct lw_overlay_segment *segments = editor->tree.segments.items;
    for (size_t i = 0; i < editor->layout.count; i++) {
        struct cdc_part *part = editor->layout.items[i];
        part->address = segments[part->segment].size + CDC_DUMP_WORD;
        segments[part->segment].size = part->address + part->length;
    }
    editor->origin = editor->plan->number ? editor->program->link_origin : CDC6000_LOAD_ADDRESS;
    editor->end = lw_overlay_place(&editor->tree, editor->origin);
    for (size_t i = 0; i < editor->layout.count; i++) {
        struct cdc_part *part = editor->layout.items[i];
        part->address += segments[part->segment].address;
        if (part->kind == CDC_ENTRY_TABLE)
            place_stubs(editor, part->segment, part->address);
    }
}

/* LET cannot pass these, since the segment loader's tables or the memory would not hold the link.
 */
static void check_limits(struct cdc_editor *editor) {
    struct lw_context *context = editor->context;
    struct cdc_token card = editor->plan->verb;
    uint64_t number = editor->plan->number;
    uint32_t segments = lw_overlay_segment_count(&editor->tree);
    uint32_t regions = lw_overlay_region_count(&editor->tree);
    if (number && number >= editor->program->link_limit)
        lw_cdc_card_error(context, card,
                          "a link's number must be below PARAM(4), which was %" PRIu64
                          " when link 0 was made",
                          editor->program->link_limit);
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

void lw_cdc_lay_out(struct cdc_editor *editor) {
    analyse_paths(editor);
    add_tables(editor);
    order_parts(editor);
    give_addresses(editor);
    check_limits(editor);
}
