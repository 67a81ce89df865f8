/* Tarjan's search for strongly connected components, with a stack of its own, since a chain of
 * calls can be as long as the program. A tie counts in both directions. */
#include "overlay/flow.h"

#define FINISHED UINT32_MAX

struct frame {
    uint32_t unit, order;
    size_t next; /* in `neighbours` */
};

struct search {
    struct lw_flow *flow;
    uint32_t *neighbours;
    size_t *first;    /* of each unit's neighbours */
    uint32_t *lowest; /* 0 until the unit is met, and FINISHED once it has its component */
    uint32_t met;
    LW_VECTOR(struct frame) frames;
    LW_VECTOR(uint32_t) open;
};

static bool takes_part(const struct lw_program *program, uint32_t unit) {
    return program->units.items[unit].hold < LW_ANY_TIME;
}

/* Called twice: to count each unit's neighbours, and then to list them. */
static void list_neighbours(struct search *search, size_t *next) {
    const struct lw_program *program = search->flow->program;
    for (size_t i = 0; i < program->calls.count; i++) {
        struct lw_overlay_call call = program->calls.items[i];
        size_t forward = next[call.caller]++;
        size_t backward = call.entry == LW_TIE ? next[call.callee]++ : 0;
        if (search->neighbours && call.entry == LW_TIE)
            search->neighbours[backward] = call.caller;
        if (search->neighbours)
            search->neighbours[forward] = call.callee;
    }
}

static void find_neighbours(struct search *search) {
    const struct lw_program *program = search->flow->program;
    size_t count = program->units.count;
    search->first = LW_NEW_ARRAY(program->arena, size_t, count + 2);
    list_neighbours(search, search->first + 2);
    for (size_t i = 2; i < count + 2; i++)
        search->first[i] += search->first[i - 1];
    search->neighbours = LW_NEW_ARRAY(program->arena, uint32_t, search->first[count + 1]);
    list_neighbours(search, search->first + 1);
}

static void meet(struct search *search, uint32_t unit) {
    struct lw_arena *arena = search->flow->program->arena;
    search->lowest[unit] = ++search->met;
    LW_PUSH(arena, &search->frames, (struct frame){unit, search->met, search->first[unit]});
    LW_PUSH(arena, &search->open, unit);
}

static void close_component(struct search *search, uint32_t head) {
    uint32_t component = search->flow->count++;
    uint32_t unit = 0;
    do {
        unit = search->open.items[--search->open.count];
        search->lowest[unit] = FINISHED;
        search->flow->component_of[unit] = component;
    } while (unit != head);
}

/* Neighbours are taken from the last to the first, so that the components come in the order of
 * calls. */
static void search_from(struct search *search, uint32_t start) {
    meet(search, start);
    while (search->frames.count) {
        struct frame *frame = &search->frames.items[search->frames.count - 1];
        uint32_t *lowest = &search->lowest[frame->unit];
        size_t end = search->first[frame->unit + 1];
        if (frame->next == end) {
            if (*lowest == frame->order)
                close_component(search, frame->unit);
            search->frames.count--;
            continue;
        }
        uint32_t other = search->neighbours[search->first[frame->unit] + (end - 1 - frame->next)];
        if (!search->lowest[other]) {
            meet(search, other);
            continue;
        }
        if (search->lowest[other] < *lowest)
            *lowest = search->lowest[other];
        frame->next++;
    }
}

/* The search that comes last gives the first components, so that is the one from the start of the
 * program; before it come those from the units that nothing calls. */
static void search_from_unreached(struct search *search) {
    const struct lw_program *program = search->flow->program;
    const struct lw_unit *units = program->units.items;
    bool *called = LW_NEW_ARRAY(program->arena, bool, program->units.count);
    for (size_t i = 0; i < program->calls.count; i++)
        called[program->calls.items[i].callee] = true;
    for (int round = 0; round < 3; round++)
        for (uint32_t unit = (uint32_t)program->units.count; unit-- > 0;)
            if (!search->lowest[unit] &&
                (units[unit].hold == LW_ENTERED ? 1 : called[unit] * 2) == round)
                search_from(search, unit);
}

void lw_find_components(struct lw_flow *flow) {
    const struct lw_program *program = flow->program;
    uint32_t units = (uint32_t)program->units.count;
    struct search search = {.flow = flow, .lowest = LW_NEW_ARRAY(program->arena, uint32_t, units)};
    find_neighbours(&search);
    flow->component_of = LW_NEW_ARRAY(program->arena, uint32_t, units);
    flow->count = 1;
    for (uint32_t unit = 0; unit < units; unit++)
        search.lowest[unit] = takes_part(program, unit) ? 0 : FINISHED;
    search_from_unreached(&search);
    /* Callees were closed first. */
    for (uint32_t unit = 0; unit < units; unit++)
        if (flow->component_of[unit])
            flow->component_of[unit] = flow->count - flow->component_of[unit];
}
