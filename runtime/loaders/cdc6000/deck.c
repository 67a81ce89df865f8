/* Writes control cards. A planned link includes its decks in the order in which they were given,
 * since the first deck to give a common block its data wins, and then INSERTs each where it goes.
 */
#include "cdc6000.h"
#include "loaders/cdc6000/planning.h"

#include <inttypes.h>

enum { INDENT = 2, DEEPEST_INDENT = 40 };

struct deck {
    struct lw_arena *arena;
    LW_VECTOR(char) text;
};

static LW_PRINTF(2, 3) void put(struct deck *deck, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    for (const char *text = lw_format_list(deck->arena, format, arguments); *text; text++)
        LW_PUSH(deck->arena, &deck->text, *text);
    va_end(arguments);
}

static const char *typed(const struct deck *deck, struct cdc_token token) {
    return lw_string(deck->arena, token.typed);
}

static const struct lw_source *finish(struct lw_context *context, const struct deck *deck,
                                      const char *path) {
    return lw_source_decode(context, path,
                            (struct lw_bytes){(const uint8_t *)deck->text.items, deck->text.count});
}

static void put_include(struct deck *deck, const char *library, const char *name, bool block_data) {
    put(deck, block_data ? "  INCLUDE %s(BLKDATA(%s))\n" : "  INCLUDE %s(%s)\n", library, name);
}

/* ---- Cards for a command's inputs ---- */

/* Cards name a file without its folder, and find it among the inputs. */
static bool can_be_named(const struct lw_link *link) {
    struct lw_context *context = link->context;
    const struct lw_inputs *inputs = &link->options->inputs;
    struct lw_names paths = {0};
    for (size_t i = 0; i < inputs->count; i++) {
        const char *path = inputs->items[i].path;
        void **other = lw_names_slot(&context->arena, &paths, lw_text_of(lw_file_name_of(path)));
        if (strpbrk(lw_file_name_of(path), "()=,* \t\n"))
            return lw_error(context, path, "a card cannot name this file; rename it");
        if (*other)
            return lw_error(context, path, "a card cannot tell this file from %s; rename one",
                            lw_printable(&context->arena, lw_text_of(*other)));
        *other = (void *)path;
    }
    return true;
}

static void put_inputs(struct deck *deck, const struct lw_inputs *inputs, bool searched,
                       const char *separator) {
    for (size_t i = 0; i < inputs->count; i++) {
        const struct lw_input *input = &inputs->items[i];
        if (lw_is_library(input) == searched) {
            put(deck, "%s%s", separator, lw_file_name_of(input->path));
            separator = ",";
        }
    }
}

const struct lw_source *lw_cdc_cards_for_inputs(const struct lw_link *link,
                                                const struct lw_modules *included,
                                                struct lw_text entry) {
    struct deck deck = {.arena = &link->context->arena};
    if (!can_be_named(link))
        return NULL;
    put(&deck, "LINKEDIT\nLIBRARY ");
    put_inputs(&deck, &link->options->inputs, false, "LGO=");
    put_inputs(&deck, &link->options->inputs, true, "/LINKLIB=");
    put(&deck, "\nLINK 0\n  INCLUDE LINKLIB(START$)\n  ENTRY START$\nEND\n");
    put(&deck, "LINK 1\n  RENAME GO$=%s\n  INCLUDE LINKLIB(MAIN$)\n",
        lw_printable(deck.arena, entry));
    for (size_t i = 0; i < included->count; i++) {
        const struct lw_module *module = included->items[i];
        bool block_data =
            lw_cdc_is_block_data(module) && module->section_count > CDC_SUBPROGRAM_SECTION + 1;
        struct lw_text name =
            block_data ? module->sections[CDC_SUBPROGRAM_SECTION + 1].name : module->name;
        put_include(&deck, "LGO", lw_printable(deck.arena, name), block_data);
    }
    put(&deck, "  ENTRY MAIN$\nEND\nENDLINKS\n");
    return finish(link->context, &deck, "(cards for the inputs)");
}

/* ---- A planned deck ---- */

static void put_first_cards(struct deck *deck, const struct cdc_step *step) {
    struct cdc_step usual = lw_cdc_usual_step();
    const char *options =
        lw_format(deck->arena, "%s%s%s%s", step->let ? ",LET" : "", step->no_list ? ",NOLIST" : "",
                  step->no_map ? ",NOMAP" : "", step->xref ? ",XREF" : "");
    if (step->outfile.name.text.size)
        options = lw_format(deck->arena, ",OUTFILE=%s(%c)%s", typed(deck, step->outfile.name),
                            step->outfile.sequential ? 'S' : 'R', options);
    for (unsigned i = 1; i < CDC_PARAMETER_LIMIT; i++)
        if (step->parameters[i] != usual.parameters[i])
            options =
                lw_format(deck->arena, "%s,PARAM(%u)=%" PRIu64, options, i, step->parameters[i]);
    put(deck, "LINKEDIT%s%s\nLIBRARY", *options ? " " : "", options + (*options != 0));
    for (size_t i = 0; i < step->libraries.count; i++) {
        const struct cdc_library_plan *library = &step->libraries.items[i];
        put(deck, "%c%s", i ? '/' : ' ', typed(deck, library->name));
        bool is_alias = library->files.count > 1 ||
                        !lw_text_equal(library->files.items[0].typed, library->name.typed);
        for (size_t k = 0; is_alias && k < library->files.count; k++)
            put(deck, "%c%s", k ? ',' : '=', typed(deck, library->files.items[k]));
    }
    put(deck, "\n");
}

static void put_statement(struct deck *deck, const struct cdc_statement *statement) {
    const char *name = typed(deck, statement->name);
    if (statement->verb != CDC_RENAME)
        put_include(deck, typed(deck, statement->scope), name,
                    statement->verb == CDC_INCLUDE_BLOCK_DATA);
    else if (statement->scope.text.size)
        put(deck, "  RENAME %s(%s)=%s\n", name, typed(deck, statement->scope),
            typed(deck, statement->new_name));
    else
        put(deck, "  RENAME %s=%s\n", name, typed(deck, statement->new_name));
}

struct tree {
    const struct cdc_planned_link *link;
    struct lw_buckets members;
    struct lw_buckets children; /* a segment at the top of region r is under count + r */
};

static void put_members(struct deck *deck, const struct tree *tree, uint32_t overlay, int indent) {
    const struct lw_program *program = &tree->link->program;
    for (size_t i = tree->members.first[overlay]; i < tree->members.first[overlay + 1]; i++) {
        uint32_t unit = (uint32_t)tree->members.items[i];
        const struct cdc_part *part = program->units.items[unit].subject;
        if (!program->units.items[unit].size)
            continue;
        /* What is resident needs no card, and not everything has a name that one can hold. */
        if (overlay)
            put(deck, "%*sINSERT %-*s * %s words\n", indent, "", (int)CDC6000_NAME_LENGTH,
                lw_printable(deck->arena, part->name), lw_size_text(program, part->section->size));
        else
            put(deck, "  * %-*s %s words: %s\n", (int)CDC6000_NAME_LENGTH + 2,
                lw_unit_name(program, unit), lw_size_text(program, part->section->size),
                lw_hold_reason(program, unit));
    }
}

/* An origin is named after the segment that ends there. A tree is at most 4095 segments deep. */
static void put_children(struct deck *deck, const struct tree *tree, size_t parent,
                         const char *origin, int indent) {
    for (size_t i = tree->children.first[parent]; i < tree->children.first[parent + 1]; i++) {
        uint32_t child = (uint32_t)tree->children.items[i];
        int deeper = indent < DEEPEST_INDENT ? indent + INDENT : indent;
        put(deck, "%*sOVERLAY %s\n", indent, "", origin);
        put_members(deck, tree, child, deeper);
        put_children(deck, tree, child, lw_format(deck->arena, "A%" PRIu32, child), deeper);
    }
}

static void put_tree(struct deck *deck, const struct cdc_planned_link *link) {
    const struct lw_plan *plan = &link->plan;
    uint32_t count = (uint32_t)plan->overlays.count;
    uint32_t *parents = LW_NEW_ARRAY(deck->arena, uint32_t, count);
    for (uint32_t i = 1; i < count; i++)
        parents[i] = plan->overlays.items[i].below ? plan->overlays.items[i].below
                                                   : count + plan->overlays.items[i].region;
    struct tree tree = {
        link, lw_sort_into_buckets(deck->arena, plan->overlay_of, link->program.units.count, count),
        lw_sort_into_buckets(deck->arena, parents, count, count + CDC6000_MOST_REGIONS + 1)};
    put(deck, "  * In the root:\n");
    put_members(deck, &tree, 0, INDENT);
    for (uint32_t region = LW_FIRST_REGION; region <= CDC6000_MOST_REGIONS; region++) {
        size_t top = count + region;
        if (region > LW_FIRST_REGION && tree.children.first[top] < tree.children.first[top + 1])
            put(deck, "  REGION\n");
        put_children(deck, &tree, top, "TOP", INDENT);
    }
}

const struct lw_source *lw_cdc_write_deck(const struct cdc_planning *planning,
                                          const struct cdc_step *step,
                                          const struct cdc_planned_link *links) {
    struct lw_context *context = planning->link->context;
    struct deck deck = {.arena = &context->arena};
    uint64_t budget = planning->link->options->overlay.budget;
    put(&deck, "* Overlays planned for a budget of %" PRIu64 " (0o%" PRIo64 ") words.\n", budget,
        budget);
    put_first_cards(&deck, step);
    for (size_t i = 0; i < step->links.count; i++) {
        const struct cdc_link_plan *plan = links[i].editor->plan;
        put(&deck, "LINK %" PRIu64 "%s\n", plan->number, i ? "" : "   * always in memory");
        for (size_t k = 0; k < plan->statements.count; k++)
            put_statement(&deck, &plan->statements.items[k]);
        if (i)
            put_tree(&deck, &links[i]);
        put(&deck, "  ENTRY %s\nEND\n", typed(&deck, plan->entry));
    }
    put(&deck, "ENDLINKS\n");
    return finish(context, &deck, "(planned deck)");
}
