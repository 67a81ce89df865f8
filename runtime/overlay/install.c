/* Adds to the link what a plan needs. The run time is a few ordinary sections, which any layout can
 * place; each overlay lies in two of them, the area and the store. */
#include "overlay/state.h"

enum { OWN_SECTIONS = 4 /* beside those of stubs */ };

struct installer {
    struct lw_overlay_plan *state;
    struct lw_installation *made;
    struct lw_module *module;
    uint32_t sections, symbols;
    struct lw_global *stubs; /* nameless: the frame finder, and then one for each stub */
};

static struct lw_section *add_section(struct installer *installer,
                                      const struct lw_template *template, uint64_t size) {
    struct lw_link *link = installer->state->link;
    struct lw_section *section = &installer->module->sections[++installer->sections];
    *section = template->section;
    section->module = installer->module;
    section->retained = true;
    section->size = size;
    if (!section->zeroed) {
        section->filled = size;
        section->cells =
            lw_allocate(&link->context->arena, size, lw_cell_size(link->target->shape));
    }
    return section;
}

static void define(struct installer *installer, struct lw_global *global,
                   const struct lw_section *section, struct lw_range range) {
    global->module = installer->module;
    global->symbol = &installer->module->symbols[++installer->symbols];
    *global->symbol =
        (struct lw_symbol){.name = global->name,
                           .section = (uint32_t)(section - installer->module->sections),
                           .value = range.offset,
                           .size = range.size,
                           .binding = LW_GLOBAL,
                           .kind = section->executable ? LW_SYMBOL_FUNCTION : LW_SYMBOL_DATA,
                           .global = global};
}

static bool define_name(struct installer *installer, const char *name,
                        const struct lw_section *section, uint64_t size) {
    struct lw_link *link = installer->state->link;
    struct lw_global *global =
        lw_globals_intern(link->globals, &link->context->arena, lw_text_of(name));
    if (lw_is_defined(global))
        return lw_error(link->context, global->module->path,
                        "this defines '%s', which belongs to the overlay manager", name);
    define(installer, global, section, (struct lw_range){0, size});
    return true;
}

static void add_stubs(struct installer *installer) {
    const struct lw_overlay_plan *state = installer->state;
    const struct lw_run_time *run_time = &state->run_time;
    struct lw_installation *made = installer->made;
    const uint32_t *first_stub = state->plan.first_stub;
    uint64_t granule = state->program.overheads.granule;
    made->frame_finder = lw_align_up(run_time->manager->size, granule);
    made->first_resident_stub =
        made->frame_finder +
        (state->frame_lookup ? lw_align_up(run_time->frame_finder->size, granule) : 0);
    for (uint32_t overlay = 0; overlay < state->plan.overlays.count; overlay++) {
        uint64_t size = lw_stub_offset(state, overlay, first_stub[overlay + 1]);
        if (!size)
            continue;
        made->stubs[overlay] =
            add_section(installer, overlay ? run_time->stub : run_time->manager, size);
        for (uint32_t i = first_stub[overlay]; i < first_stub[overlay + 1]; i++)
            define(installer, &installer->stubs[i + 1], made->stubs[overlay],
                   (struct lw_range){lw_stub_offset(state, overlay, i), 0});
    }
    define(installer, installer->stubs, made->stubs[0], (struct lw_range){made->frame_finder, 0});
    made->stubs[0]->align = (uint32_t)lw_max(made->stubs[0]->align, run_time->stub->section.align);
}

static void add_table(struct installer *installer) {
    const struct lw_overlay_plan *state = installer->state;
    const struct lw_plan *plan = &state->plan;
    const struct lw_run_time *run_time = &state->run_time;
    struct lw_installation *made = installer->made;
    uint32_t count = 0;
    made->row_of_entry = LW_NEW_ARRAY(state->program.arena, uint32_t, state->program.entry_count);
    for (uint32_t i = 0; i < plan->first_stub[plan->overlays.count]; i++)
        if (!made->row_of_entry[plan->stub_entries[i]])
            made->row_of_entry[plan->stub_entries[i]] = ++count;
    made->first_entry = lw_align_up((plan->overlays.count - 1) * lw_stride(run_time->row),
                                    run_time->entry->section.align);
    made->table = add_section(installer, run_time->row,
                              made->first_entry + count * lw_stride(run_time->entry));
    made->table->align = (uint32_t)lw_max(made->table->align, run_time->entry->section.align);
    made->state = add_section(installer, run_time->state,
                              lw_stride(run_time->state) +
                                  (plan->overlays.count - 1) * lw_stride(run_time->link));
}

/* There can be so many that printf would show in the time of the link. */
static struct lw_text overlay_name(const struct lw_overlay_plan *state, uint32_t number) {
    static const char stem[] = ".overlay.";
    const char *given = state->plan.overlays.items[number].name;
    struct lw_arena *arena = &state->link->context->arena;
    if (given)
        return lw_text_of(lw_format(arena, "%s%s", stem, given));
    size_t size = strlen(stem);
    for (uint32_t rest = number; rest; rest /= 10)
        size++;
    char *name = memcpy(lw_allocate(arena, size, 1), stem, strlen(stem));
    for (char *digit = name + size; number; number /= 10)
        *--digit = (char)('0' + number % 10);
    return (struct lw_text){name, size};
}

/* The most strictly aligned part goes first, so that its allowance for padding pays for aligning
 * the whole. */
static void add_parts(struct installer *installer, uint32_t number) {
    const struct lw_overlay_plan *state = installer->state;
    const struct lw_buckets *members = &state->plan.members;
    struct lw_output *output = installer->made->overlays[number];
    struct lw_section *strictest = NULL;
    for (size_t i = members->first[number]; i < members->first[number + 1]; i++) {
        struct lw_section *part = lw_section_of(state, members->items[i]);
        if (part->align > (strictest ? strictest->align : state->program.overheads.granule))
            strictest = part;
    }
    if (strictest)
        lw_output_add(state->link, output, strictest);
    for (size_t i = members->first[number]; i < members->first[number + 1]; i++)
        if (lw_section_of(state, members->items[i]) != strictest)
            lw_output_add(state->link, output, lw_section_of(state, members->items[i]));
    if (installer->made->stubs[number])
        lw_output_add(state->link, output, installer->made->stubs[number]);
}

static void add_overlays(struct installer *installer) {
    const struct lw_overlay_plan *state = installer->state;
    const struct lw_plan *plan = &state->plan;
    struct lw_installation *made = installer->made;
    uint64_t stored = 0;
    for (size_t number = 1; number < plan->overlays.count; number++)
        stored +=
            lw_align_up(plan->overlays.items[number].size, state->run_time.store->section.align);
    made->area = add_section(installer, state->run_time.area, plan->area);
    made->store = add_section(installer, state->run_time.store, stored);
    made->area->align = (uint32_t)state->program.overheads.granule;
    stored = 0;
    for (uint32_t number = 1; number < plan->overlays.count; number++) {
        const struct lw_overlay *overlay = &plan->overlays.items[number];
        struct lw_output *output = made->overlays[number] = lw_link_add_overlay(
            state->link, overlay->below ? made->overlays[overlay->below]->scope : state->link->root,
            overlay_name(state, number), (struct lw_spot){made->area, overlay->start},
            (struct lw_spot){made->store, stored});
        stored += lw_align_up(overlay->size, made->store->align);
        add_parts(installer, number);
        output->area.offset = lw_align_up(overlay->start, output->section.align);
        made->area->align = (uint32_t)lw_max(made->area->align, output->section.align);
    }
}

static bool is_redirected(const struct lw_overlay_plan *state, size_t call) {
    return state->plan.stub_of_call[call] || state->sites.items[call].looks_up_frame;
}

static struct lw_section *caller_of(const struct lw_overlay_plan *state, size_t call) {
    return lw_section_of(state, state->program.calls.items[call].caller);
}

/* Makes room for a symbol for each such call. False if there is none. */
static bool add_symbols(const struct lw_overlay_plan *state, struct lw_arena *arena,
                        struct lw_module *module, size_t index) {
    size_t count = 0;
    for (size_t call = state->first_call[index]; call < state->first_call[index + 1]; call++)
        count += is_redirected(state, call);
    if (!count)
        return false;
    struct lw_symbol *symbols = LW_NEW_ARRAY(arena, struct lw_symbol, module->symbol_count + count);
    memcpy(symbols, module->symbols, module->symbol_count * sizeof *symbols);
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        struct lw_global *global = symbols[i].global;
        if (global && global->module == module && global->symbol == &module->symbols[i])
            global->symbol = &symbols[i];
    }
    module->symbols = symbols;
    return true;
}

bool lw_store_fixups(struct lw_link *link, struct lw_context *context, struct lw_section *section) {
    struct lw_fixups *fixups = &lw_worker_of(link, context)->fixups;
    if (!lw_section_fixups(context, section, fixups))
        return false;
    section->decoder = NULL;
    section->fixups =
        lw_duplicate(&context->arena, fixups->items, fixups->count, sizeof *fixups->items);
    section->fixup_count = fixups->count;
    return true;
}

static void redirect_calls(void *argument, size_t index, struct lw_context *context) {
    const struct installer *installer = argument;
    const struct lw_overlay_plan *state = installer->state;
    struct lw_module *module = state->link->modules.items[index];
    struct lw_section *section = NULL;
    if (!add_symbols(state, &context->arena, module, index))
        return;
    for (size_t call = state->first_call[index]; call < state->first_call[index + 1]; call++) {
        if (!is_redirected(state, call))
            continue;
        const struct lw_call_site *site = &state->sites.items[call];
        if (!section || caller_of(state, call) != section) {
            section = caller_of(state, call);
            if (!lw_store_fixups(state->link, context, section))
                return;
        }
        /* Each stub has a symbol, since a rule may know a call by its addend. */
        struct lw_fixup *fixup = &section->fixups[site->fixup];
        fixup->symbol = module->symbol_count++;
        fixup->addend -= site->offset;
        module->symbols[fixup->symbol] = (struct lw_symbol){
            .binding = LW_GLOBAL,
            .definition = LW_UNDEFINED,
            .global = &installer->stubs[site->looks_up_frame ? 0 : state->plan.stub_of_call[call]]};
    }
}

bool lw_install_plan(struct lw_overlay_plan *state) {
    struct lw_link *link = state->link;
    struct lw_arena *arena = &link->context->arena;
    size_t count = state->plan.overlays.count;
    uint32_t tables = 1;
    uint32_t stubs = 1 + state->plan.first_stub[count];
    for (size_t overlay = 1; overlay < count; overlay++)
        tables += state->plan.first_stub[overlay + 1] > state->plan.first_stub[overlay];
    struct lw_installation *made = state->installation = LW_NEW(arena, struct lw_installation);
    made->stubs = LW_NEW_ARRAY(arena, struct lw_section *, count);
    made->overlays = LW_NEW_ARRAY(arena, struct lw_output *, count);
    struct installer installer = {.state = state,
                                  .made = made,
                                  .module =
                                      lw_link_add_module(link, OWN_SECTIONS + tables, 2 + stubs),
                                  .stubs = LW_NEW_ARRAY(arena, struct lw_global, stubs)};
    add_stubs(&installer);
    add_table(&installer);
    add_overlays(&installer);
    return define_name(&installer, "__overlay_manager", made->stubs[0], made->stubs[0]->size) &&
           define_name(&installer, "__overlay_state", made->state, state->run_time.state->size) &&
           lw_parallel_for(link->pool, state->module_count, redirect_calls, &installer);
}
