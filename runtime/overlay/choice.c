#include "overlay/choice.h"

struct lw_choice lw_choice_make(const struct lw_flow *flow) {
    struct lw_arena *arena = flow->program->arena;
    return (struct lw_choice){.flow = flow,
                              .wish = LW_NEW_ARRAY(arena, uint8_t, flow->count),
                              .region = LW_NEW_ARRAY(arena, uint8_t, flow->count),
                              .host = LW_NEW_ARRAY(arena, uint32_t, flow->count),
                              .shelter = LW_NEW_ARRAY(arena, uint32_t, flow->count),
                              .next_guest = LW_NEW_ARRAY(arena, uint32_t, flow->count),
                              .size = LW_NEW_ARRAY(arena, uint64_t, flow->count),
                              .start = LW_NEW_ARRAY(arena, uint64_t, flow->count),
                              .below = LW_NEW_ARRAY(arena, uint32_t, flow->count),
                              .last_table =
                                  LW_NEW_ARRAY(arena, uint64_t, flow->program->entry_count)};
}

void lw_find_hosts(struct lw_choice *choice) {
    const struct lw_flow *flow = choice->flow;
    choice->size[0] = flow->program->overheads.fixed + flow->components[0].size;
    choice->next_guest[0] = choice->overlay_count = 0;
    for (uint32_t number = 1; number < flow->count; number++) {
        const struct lw_component *component = &flow->components[number];
        uint32_t shelter = choice->shelter[component->dominator];
        enum lw_wish wish = choice->wish[number];
        bool joins = wish == LW_JOIN || (wish == LW_JOIN_IF_COOLER &&
                                         flow->components[shelter].heat <= component->heat);
        uint32_t host = component->resident ? 0 : joins ? shelter : number;
        choice->host[number] = host;
        choice->shelter[number] = host == number ? number : shelter;
        choice->overlay_count += host == number;
        choice->size[number] = 0;
        choice->size[host] += component->size;
        choice->next_guest[number] = host == number ? 0 : choice->next_guest[host];
        if (host != number)
            choice->next_guest[host] = number;
    }
    choice->size[0] += choice->overlay_count ? flow->program->overheads.manager : 0;
}

uint64_t lw_measure_stubs(struct lw_choice *choice, uint32_t host, const uint8_t *regions,
                          unsigned region) {
    const struct lw_flow *flow = choice->flow;
    const struct lw_overheads *overheads = &flow->program->overheads;
    bool has_guests = choice->next_guest[host] != 0;
    uint64_t table = ++choice->tables;
    uint64_t size = 0;
    uint32_t component = host;
    do {
        const struct lw_flow_edge *end = lw_end_edge(flow, component);
        for (const struct lw_flow_edge *edge = lw_first_edge(flow, component); edge < end; edge++) {
            uint32_t other = choice->host[edge->component];
            if (other != edge->component &&
                (!regions || !other || other == host || regions[other] == region))
                continue;
            if (has_guests && choice->last_table[edge->entry] == table)
                continue;
            if (has_guests)
                choice->last_table[edge->entry] = table;
            size += lw_stub_size(overheads, edge->entry);
        }
        component = choice->next_guest[component];
    } while (component);
    return lw_table_size(overheads, size);
}
