/* Path analysis. A call of an entry point outside the caller's path goes to a stub in the caller's
 * ENTAB$, which has the segment loader bring in the callee's segment. */
#include "cdc6000.h"
#include "loaders/cdc6000/editor.h"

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
        chain = lw_format(
            arena, "\n  it leads to the call of '%s' at %s", lw_printable(arena, loading->name),
            lw_section_place(arena, loading->from->section, loading->places.items[0]));
    const char *text =
        lw_format(arena,
                  "link %" PRIu64 ": the call of '%s' loads %s (segment %" PRIu32
                  ") over its caller %s (segment %" PRIu32 "), and so cannot return%s",
                  editor->plan->number, lw_printable(arena, call->name),
                  lw_printable(arena, loading->to->part->name), loading->to->part->segment,
                  lw_printable(arena, call->from->name), call->from->segment, chain);
    lw_report(editor->context, editor->run->planning ? LW_ERROR : LW_WARNING,
              lw_section_place(arena, call->from->section, call->places.items[0]), text);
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
    const struct cdc_reference **by_symbol = lw_cdc_references_by_symbol(editor, part);
    for (size_t i = 0; i < part->section->fixup_count; i++) {
        const struct lw_fixup *fixup = &part->section->fixups[i];
        const struct cdc_reference *reference = by_symbol[fixup->symbol];
        if (reference && reference->stub && jumps_or_reads(editor, part->section, fixup))
            lw_warning(
                editor->context, lw_section_place(editor->arena, part->section, fixup->offset),
                "link %" PRIu64 ": this reaches only the stub of '%s', which is in segment %" PRIu32
                ", outside the path; only RJ loads a segment",
                editor->plan->number, lw_printable(editor->arena, reference->name),
                reference->stub->target_segment);
    }
}

void lw_cdc_analyse_paths(struct cdc_editor *editor) {
    struct calls calls = gather_calls(editor);
    editor->stubs = lw_find_stubs(editor->arena, &calls.graph);
    for (size_t i = 0; i < calls.graph.call_count; i++)
        calls.references[i]->stub = editor->stubs.of_call[i];
    for (size_t i = 0; editor->stubs.count && i < editor->parts.count; i++)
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

/* The fixups are shared with the deck in its library. Symbol 0 has the address 0. */
static void redirect_part(const struct cdc_editor *editor, const struct cdc_part *part) {
    const struct cdc_reference **by_symbol = lw_cdc_references_by_symbol(editor, part);
    struct lw_section *text = part->section;
    text->fixups =
        lw_duplicate(editor->arena, text->fixups, text->fixup_count, sizeof *text->fixups);
    for (size_t i = 0; i < text->fixup_count; i++) {
        struct lw_fixup *fixup = &text->fixups[i];
        const struct cdc_reference *reference = by_symbol[fixup->symbol];
        if (reference && reference->stub) {
            fixup->symbol = 0;
            fixup->addend += reference->stub->address + CDC6000_ENTAB_ENTRY_OFFSET;
        }
    }
}

bool lw_cdc_redirect_calls(struct lw_job *job) {
    const struct cdc_editor *editor = job->system;
    for (size_t i = 0; editor->stubs.count && i < editor->parts.count; i++)
        if (editor->parts.items[i]->reference_count)
            redirect_part(editor, editor->parts.items[i]);
    return true;
}
