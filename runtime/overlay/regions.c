/* Overlays as the segments of a tree with regions.
 *
 * A segment can go in a region if all those there that can be active under it lie on one path; it
 * then becomes the child of the deepest. So a routine that two branches share goes in a later
 * region, where it costs only what it adds to that region's length. */
#include "overlay/choice.h"

/* In place of the deepest segment, if those that can be active do not lie on one path. */
#define FORKED UINT32_MAX

struct lw_tree_room {
    uint32_t *deepest; /* for each component, a row with an item for each region */
    uint32_t *parent, *depth;
    uint8_t *region;
    uint64_t *lengths; /* of each region */
    unsigned count;    /* of regions; items of rows and of `lengths` count them from 0 */
};

static struct lw_tree_room *make_room(const struct lw_flow *flow) {
    struct lw_arena *arena = flow->program->arena;
    size_t regions = flow->program->most_regions;
    struct lw_tree_room room = {.deepest = LW_NEW_ARRAY(arena, uint32_t, flow->count * regions),
                                .parent = LW_NEW_ARRAY(arena, uint32_t, flow->count),
                                .depth = LW_NEW_ARRAY(arena, uint32_t, flow->count),
                                .region = LW_NEW_ARRAY(arena, uint8_t, flow->count),
                                .lengths = LW_NEW_ARRAY(arena, uint64_t, regions)};
    return lw_duplicate(arena, &room, 1, sizeof room);
}

static uint32_t *row_of(const struct lw_choice *choice, uint32_t component) {
    return choice->tree->deepest + (size_t)component * choice->flow->program->most_regions;
}

static uint32_t deeper_on_one_path(const struct lw_tree_room *room, uint32_t a, uint32_t b) {
    if (a == b || !a || !b)
        return a ? a : b;
    if (a == FORKED || b == FORKED)
        return FORKED;
    uint32_t deeper = room->depth[a] > room->depth[b] ? a : b;
    uint32_t other = deeper == a ? b : a;
    uint32_t ancestor = deeper;
    while (room->depth[ancestor] > room->depth[other])
        ancestor = room->parent[ancestor];
    return ancestor == other ? deeper : FORKED;
}

/* For now, `start` counts from the start of the region. */
static uint64_t end_of(const struct lw_choice *choice, uint32_t segment) {
    return segment ? choice->start[segment] + choice->size[segment] : 0;
}

/* Returns the region counted from 1, or 0 if none will do. */
static unsigned choose_region(struct lw_choice *choice, uint32_t component) {
    const struct lw_tree_room *room = choice->tree;
    const uint32_t *row = row_of(choice, component);
    unsigned limit = room->count + (room->count < choice->flow->program->most_regions);
    unsigned wanted = choice->region[component];
    if (wanted && wanted <= limit && row[wanted - 1] != FORKED)
        return wanted;
    uint64_t size = choice->size[component] + lw_measure_stubs(choice, component, NULL, 0);
    uint64_t least = UINT64_MAX;
    unsigned best = 0;
    for (unsigned i = 0; i < limit; i++) {
        if (row[i] == FORKED)
            continue;
        uint64_t end = end_of(choice, row[i]) + size;
        uint64_t growth = end > room->lengths[i] ? end - room->lengths[i] : 0;
        if (growth < least) {
            least = growth;
            best = i + 1;
        }
    }
    return best;
}

static void add_segment(struct lw_choice *choice, uint32_t component, unsigned region) {
    struct lw_tree_room *room = choice->tree;
    uint32_t *deepest = &row_of(choice, component)[region - 1];
    room->region[component] = (uint8_t)region;
    room->parent[component] = choice->below[component] = *deepest;
    room->depth[component] = room->depth[*deepest] + 1;
    choice->start[component] = end_of(choice, *deepest);
    choice->size[component] += lw_measure_stubs(choice, component, room->region, region);
    *deepest = component;
    if (region > room->count)
        room->count = region;
    if (end_of(choice, component) > room->lengths[region - 1])
        room->lengths[region - 1] = end_of(choice, component);
}

/* Moves an overlay for which the tree has no place, with its guests, to the root. */
static void make_resident(struct lw_choice *choice, uint32_t component) {
    uint32_t last = component;
    for (uint32_t guest = component; guest; guest = choice->next_guest[guest]) {
        choice->host[guest] = 0;
        last = guest;
    }
    choice->next_guest[last] = choice->next_guest[0];
    choice->next_guest[0] = component;
    choice->size[0] += choice->size[component];
    choice->overlay_count--;
}

static void pass_on_paths(struct lw_choice *choice, uint32_t component) {
    const struct lw_flow *flow = choice->flow;
    const uint32_t *row = row_of(choice, component);
    for (const struct lw_flow_edge *edge = lw_first_edge(flow, component);
         edge < lw_end_edge(flow, component); edge++) {
        uint32_t *other = row_of(choice, edge->component);
        for (unsigned i = 0; i < choice->tree->count; i++)
            other[i] = deeper_on_one_path(choice->tree, other[i], row[i]);
    }
}

static void place_regions(struct lw_choice *choice) {
    struct lw_tree_room *room = choice->tree;
    choice->area = 0;
    for (unsigned i = 0; i < room->count; i++) {
        uint64_t length = room->lengths[i];
        room->lengths[i] = choice->area;
        choice->area += length;
    }
    for (uint32_t component = 1; component < choice->flow->count; component++)
        if (lw_is_overlay(choice, component))
            choice->start[component] += room->lengths[room->region[component] - 1];
}

uint64_t lw_measure_tree(struct lw_choice *choice) {
    const struct lw_flow *flow = choice->flow;
    const struct lw_program *program = flow->program;
    struct lw_tree_room *room = choice->tree = choice->tree ? choice->tree : make_room(flow);
    memset(room->deepest, 0, sizeof(uint32_t) * flow->count * program->most_regions);
    memset(room->lengths, 0, sizeof(uint64_t) * program->most_regions);
    room->count = 0;
    lw_find_hosts(choice);
    uint32_t segments = 1;
    for (uint32_t component = 1; component < flow->count; component++) {
        if (lw_is_overlay(choice, component)) {
            unsigned region =
                segments < program->most_segments ? choose_region(choice, component) : 0;
            segments += region != 0;
            if (region)
                add_segment(choice, component, region);
            else
                make_resident(choice, component);
        }
        pass_on_paths(choice, component);
    }
    choice->size[0] +=
        lw_measure_stubs(choice, 0, room->region, 0) + segments * program->overheads.segment;
    place_regions(choice);
    return choice->size[0] + choice->area;
}

unsigned lw_region_of(const struct lw_choice *choice, uint32_t component) {
    return choice->tree->region[component];
}

unsigned lw_region_count(const struct lw_choice *choice) {
    return choice->tree->count;
}
