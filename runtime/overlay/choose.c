/* The search for a plan: from the smallest, spend the room that the budget leaves on the overlays
 * that are loaded most. Each trial takes time in proportion to the program, so a small program has
 * every move tried alone, and a large one has them tried in batches. */
#include "base/hash.h"
#include "overlay/choice.h"

enum {
    /* A program with this many components and edges gets one more trial in each stage of the
     * search, and one of a tenth the size a hundred more. */
    LARGE_PROGRAM = 100000,
    TREE_WORK =
        8 << 20, /* components and edges to visit in each stage; trees are small, but hard */
    BISECTIONS = 5,
    SWEEPS = 2,
    TRIALS_PER_SEGMENT = 200,
    HEAT_BITS = 12, /* of a float, enough to sort by */
};

struct search {
    struct lw_choice choice;
    uint64_t budget;
    uint32_t *by_heat; /* the components that can move, hottest first */
    size_t count, warm_count;
    size_t trials; /* that are left */
};

static bool is_tree(const struct search *search) {
    return search->choice.flow->program->most_regions != 0;
}

static uint64_t measure(struct search *search) {
    search->trials -= search->trials > 0;
    return is_tree(search) ? lw_measure_tree(&search->choice) : lw_measure_area(&search->choice);
}

static void allow_trials(struct search *search) {
    const struct lw_flow *flow = search->choice.flow;
    size_t size = flow->count + flow->components[flow->count].first_edge;
    search->trials = is_tree(search)
                         ? TREE_WORK / size
                         : (size_t)((uint64_t)LARGE_PROGRAM * LARGE_PROGRAM / size / size);
}

/* The bits of a float that is not negative rise with its value. */
static uint32_t coolness(float heat) {
    uint32_t bits = 0;
    memcpy(&bits, &heat, sizeof bits);
    return (1U << HEAT_BITS) - 1 - (bits >> (31 - HEAT_BITS));
}

/* Among equals a caller comes first, so that its callees can follow it wherever it goes. */
static void sort_by_heat(struct search *search) {
    const struct lw_flow *flow = search->choice.flow;
    struct lw_arena *arena = flow->program->arena;
    uint32_t *keys = LW_NEW_ARRAY(arena, uint32_t, flow->count);
    for (uint32_t component = 0; component < flow->count; component++)
        keys[component] = coolness(flow->components[component].heat);
    const size_t *order = lw_sort_into_buckets(arena, keys, flow->count, 1U << HEAT_BITS).items;
    search->by_heat = LW_NEW_ARRAY(arena, uint32_t, flow->count);
    for (uint32_t i = 0; i < flow->count; i++) {
        if (flow->components[order[i]].resident)
            continue;
        search->by_heat[search->count++] = (uint32_t)order[i];
        search->warm_count += flow->components[order[i]].heat > 0;
    }
}

static void replace_wishes(struct search *search, size_t first, size_t end, enum lw_wish old,
                           enum lw_wish new) {
    for (size_t i = first; i < end; i++)
        if (search->choice.wish[search->by_heat[i]] == old)
            search->choice.wish[search->by_heat[i]] = (uint8_t) new;
}

/* Makes the joins that fit, the earlier ones first. True if they all did. */
static bool join_hottest(struct search *search, size_t first, size_t end, bool known_not_to_fit) {
    if (!search->trials || first == end)
        return false;
    if (!known_not_to_fit) {
        replace_wishes(search, first, end, LW_STAY_APART, LW_JOIN_IF_COOLER);
        if (measure(search) <= search->budget)
            return true;
        replace_wishes(search, first, end, LW_JOIN_IF_COOLER, LW_STAY_APART);
    }
    if (end - first > 1) {
        size_t middle = first + (end - first) / 2;
        join_hottest(search, middle, end, join_hottest(search, first, middle, false));
    }
    return false;
}

/* Keeps the change only if the plan grows no larger than `size`, which it brings up to date. */
static void try_change(struct search *search, uint8_t *setting, uint8_t value, uint64_t *size) {
    uint8_t old = *setting;
    *setting = value;
    uint64_t changed = measure(search);
    if (changed <= *size)
        *size = changed;
    else
        *setting = old;
}

/* A join saves stubs, so one that lengthens no longest chain makes the plan smaller. */
static void shrink_by_joins(struct search *search, uint64_t *size) {
    allow_trials(search);
    for (size_t i = 0; i < search->count && search->trials; i++) {
        uint64_t less = *size - 1;
        uint8_t *wish = &search->choice.wish[search->by_heat[i]];
        if (*wish == LW_JOIN)
            continue;
        try_change(search, wish, LW_JOIN, &less);
        *size = *wish == LW_JOIN ? less : *size;
    }
}

/* The first choice of each region looks at no later one, so a random walk finds better trees. */
static void shrink_tree(struct search *search, uint64_t *size) {
    struct lw_choice *choice = &search->choice;
    allow_trials(search);
    for (uint64_t step = 0; step < TRIALS_PER_SEGMENT * search->count && search->trials; step++) {
        uint64_t random = lw_hash(&(uint8_t){0}, 1, step);
        uint32_t component = search->by_heat[(random >> 32) % search->count];
        unsigned region = (uint16_t)random % (lw_region_count(choice) + 3);
        if (region == lw_region_count(choice) + 2)
            try_change(search, &choice->wish[component],
                       choice->wish[component] == LW_JOIN ? LW_STAY_APART : LW_JOIN, size);
        else
            try_change(search, &choice->region[component], (uint8_t)region, size);
    }
}

/* A region for each level of calls suits a graph in which most routines are shared. */
static void try_levels(struct search *search, uint64_t *size) {
    struct lw_choice *choice = &search->choice;
    const struct lw_flow *flow = choice->flow;
    for (uint32_t component = 1; component < flow->count; component++) {
        uint8_t *level = &choice->region[component];
        if (!flow->components[component].resident && *level < flow->program->most_regions)
            ++*level;
        for (const struct lw_flow_edge *edge = lw_first_edge(flow, component);
             edge < lw_end_edge(flow, component); edge++)
            if (choice->region[edge->component] < *level)
                choice->region[edge->component] = *level;
    }
    uint64_t by_levels = measure(search);
    if (by_levels < *size)
        *size = by_levels;
    else
        memset(choice->region, 0, flow->count);
}

/* It never looks at the budget, so the size that it reaches is the least that is accepted. */
static uint64_t shrink(struct search *search, uint64_t size) {
    if (is_tree(search))
        try_levels(search, &size);
    shrink_by_joins(search, &size);
    if (is_tree(search))
        shrink_tree(search, &size);
    return measure(search);
}

/* How many of the hottest could all join, if only those that would be resident took room. */
static size_t likely_to_fit(const struct search *search) {
    const struct lw_flow *flow = search->choice.flow;
    uint64_t size = search->choice.size[0];
    size_t count = 0;
    for (; count < search->warm_count && size <= search->budget; count++) {
        const struct lw_component *component = &flow->components[search->by_heat[count]];
        size += flow->components[component->dominator].resident ? component->size : 0;
    }
    return count;
}

static void spend_room(struct search *search) {
    struct lw_choice *choice = &search->choice;
    size_t likely = likely_to_fit(search);
    allow_trials(search);
    search->trials += BISECTIONS;
    join_hottest(search, 0, likely, false);
    join_hottest(search, likely, search->warm_count, false);
    bool cut_short = !search->trials;
    measure(search);
    if (is_tree(search))
        return;
    for (unsigned sweep = 0; cut_short && sweep < SWEEPS; sweep++) {
        lw_join_where_free(choice, search->budget - choice->size[0]);
        measure(search);
    }
    uint64_t area = search->budget - choice->size[0];
    allow_trials(search);
    if (search->trials)
        lw_spread_overlays(choice, area - area % choice->flow->program->overheads.granule,
                           search->by_heat, search->warm_count, search->trials);
    lw_find_supports(choice);
}

static void write_down(const struct search *search, struct lw_plan *plan) {
    const struct lw_choice *choice = &search->choice;
    const struct lw_program *program = choice->flow->program;
    uint32_t *numbers = LW_NEW_ARRAY(program->arena, uint32_t, choice->flow->count);
    *plan =
        (struct lw_plan){.overlay_of = LW_NEW_ARRAY(program->arena, uint32_t, program->units.count),
                         .area = choice->area};
    LW_RESERVE(program->arena, &plan->overlays, choice->overlay_count + 1);
    LW_PUSH(program->arena, &plan->overlays, (struct lw_overlay){.size = choice->size[0]});
    for (uint32_t component = 1; component < choice->flow->count; component++) {
        if (!lw_is_overlay(choice, component))
            continue;
        uint32_t below = choice->below[component];
        numbers[component] = (uint32_t)plan->overlays.count;
        LW_PUSH(
            program->arena, &plan->overlays,
            (struct lw_overlay){.start = choice->start[component],
                                .size = choice->size[component],
                                .below = numbers[below],
                                .region = is_tree(search) ? lw_region_of(choice, component) : 0,
                                .follows = below && choice->start[below] + choice->size[below] ==
                                                        choice->start[component]});
    }
    for (size_t unit = 0; unit < program->units.count; unit++)
        plan->overlay_of[unit] = numbers[choice->host[choice->flow->component_of[unit]]];
}

bool lw_choose_plan(const struct lw_flow *flow, uint64_t budget, struct lw_plan *plan,
                    struct lw_shortfall *shortfall) {
    struct search search = {.choice = lw_choice_make(flow), .budget = budget};
    memset(search.choice.wish, LW_JOIN, flow->count);
    uint64_t whole = measure(&search);
    if (whole > budget) {
        sort_by_heat(&search);
        memset(search.choice.wish, LW_STAY_APART, flow->count);
        uint64_t size = measure(&search);
        size = size > budget ? shrink(&search, size) : size;
        if (size > budget && whole <= size) {
            memset(search.choice.wish, LW_JOIN, flow->count);
            size = measure(&search);
        }
        if (size > budget) {
            *shortfall = (struct lw_shortfall){size, lw_account_for(&search.choice)};
            return false;
        }
        spend_room(&search);
    }
    write_down(&search, plan);
    return true;
}
