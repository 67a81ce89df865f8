/* Tells why a program can be made no smaller. */
#include "overlay/choice.h"

#include <inttypes.h>

enum { SHOWN_LINKS = 40, SHOWN_MEMBERS = 4, SHOWN_RESIDENTS = 3 };

static const char *members_of(const struct lw_flow *flow, uint32_t component) {
    const struct lw_program *program = flow->program;
    const size_t *members = flow->members.items + flow->members.first[component];
    size_t count = flow->members.first[component + 1] - flow->members.first[component];
    const char *text = lw_unit_name(program, (uint32_t)members[0]);
    for (size_t i = 1; i < count && i < SHOWN_MEMBERS; i++)
        text =
            lw_format(program->arena, "%s, %s", text, lw_unit_name(program, (uint32_t)members[i]));
    if (count > SHOWN_MEMBERS)
        text = lw_format(program->arena, "%s and %zu more", text, count - SHOWN_MEMBERS);
    return count > 1 ? lw_format(program->arena, "%s (in a cycle)", text) : text;
}

/* Returns the first component of the chain with the most code that can move; `next` leads through
 * it. */
static uint32_t find_heaviest_chain(const struct lw_flow *flow, uint32_t *next) {
    uint64_t *weights = LW_NEW_ARRAY(flow->program->arena, uint64_t, flow->count);
    uint32_t first = 0;
    for (uint32_t component = flow->count; --component > 0;) {
        for (const struct lw_flow_edge *edge = lw_first_edge(flow, component);
             edge < lw_end_edge(flow, component); edge++)
            if (weights[edge->component] > weights[next[component]])
                next[component] = edge->component;
        weights[component] =
            weights[next[component]] +
            (flow->components[component].resident ? 0 : flow->components[component].size);
        if (weights[component] && weights[component] >= weights[first])
            first = component;
    }
    return first;
}

static const char *chain_lines(const struct lw_flow *flow, uint64_t *sum) {
    const struct lw_program *program = flow->program;
    uint32_t *next = LW_NEW_ARRAY(program->arena, uint32_t, flow->count);
    const char *text = "";
    size_t count = 0;
    for (uint32_t number = find_heaviest_chain(flow, next); number; number = next[number]) {
        const struct lw_component *component = &flow->components[number];
        *sum += component->resident ? 0 : component->size;
        if (count++ < SHOWN_LINKS)
            text =
                lw_format(program->arena, "%s\n    %9s  %s", text,
                          component->resident ? "resident" : lw_size_text(program, component->size),
                          members_of(flow, number));
    }
    return count > SHOWN_LINKS ? lw_format(program->arena, "%s\n    %9s  and %zu more", text, "",
                                           count - SHOWN_LINKS)
                               : text;
}

static const char *resident_lines(const struct lw_program *program, uint64_t *sum) {
    const struct lw_unit *units = program->units.items;
    uint32_t largest[SHOWN_RESIDENTS + 1] = {0};
    size_t count = 0;
    for (uint32_t unit = 0; unit < program->units.count; unit++) {
        if (!units[unit].hold || !units[unit].size)
            continue;
        *sum += units[unit].size;
        size_t place = count;
        for (; place && units[largest[place - 1]].size < units[unit].size; place--)
            largest[place] = largest[place - 1];
        largest[place] = unit;
        count += count < SHOWN_RESIDENTS;
    }
    const char *text = "";
    for (size_t i = 0; i < count; i++)
        text = lw_format(program->arena, "%s\n    %9s  %s: %s", text,
                         lw_size_text(program, units[largest[i]].size),
                         lw_unit_name(program, largest[i]), lw_hold_reason(program, largest[i]));
    return text;
}

const char *lw_account_for(const struct lw_choice *choice) {
    const struct lw_program *program = choice->flow->program;
    uint64_t resident = program->overheads.fixed;
    uint64_t chain = 0;
    const char *residents = resident_lines(program, &resident);
    const char *links = chain_lines(choice->flow, &chain);
    uint64_t rest = choice->size[0] + choice->area - resident - chain;
    const char *text = lw_format(program->arena, "\n  %s must stay resident; the largest parts:%s",
                                 lw_size_text(program, resident), residents);
    if (chain)
        text = lw_format(program->arena, "%s\n  %s is the heaviest chain of calls:%s", text,
                         lw_size_text(program, chain), links);
    if (rest)
        text = lw_format(program->arena, "%s\n  %s goes to %s", text, lw_size_text(program, rest),
                         !choice->overlay_count  ? "code that is too small to be worth its stubs"
                         : program->most_regions ? "tables, stubs and the shape of the tree"
                                                 : "the manager and stubs");
    return text;
}

bool lw_report_shortfall(struct lw_context *context, uint64_t budget, struct lw_shortfall shortfall,
                         unsigned radix) {
    return lw_error(context, NULL,
                    "the overlay budget of %" PRIu64
                    " cannot be met; the smallest that can is %" PRIu64 " (%s)%s",
                    budget, shortfall.least,
                    lw_number_text(&context->arena, (int64_t)shortfall.least, radix),
                    shortfall.account);
}
