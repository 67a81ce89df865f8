/* The loaded program: everything at its address, in the order in which it is loaded. */
#include "loaders/univac1107/clamp.h"

#include "report/map.h"
#include "script/script.h"

#include <inttypes.h>

enum { WORD_CHARACTERS = PARAMETER_CHARACTERS / PARAMETER_WORDS };

/* Lays the parts end to end from that address. Segments overlay each other, as do equated tables
 * and the words that several programs give to one table. The allocation has checked all that must
 * not. */
static void set_address(struct lw_output *output, uint64_t address) {
    for (size_t i = 0; i < output->parts.count; i++) {
        output->parts.items[i]->offset = output->section.size;
        output->section.size += output->parts.items[i]->size;
    }
    output->section.address = address;
    output->may_overlap = true;
}

static void place_section(struct clamp *clamp, struct lw_text name, struct lw_section *section,
                          uint64_t address) {
    struct lw_output *output = lw_link_add_output(clamp->link, name);
    lw_output_add(clamp->link, output, section);
    set_address(output, address);
}

static struct lw_text table_name(struct clamp *clamp, const struct reference *table) {
    return lw_text_of(lw_format(clamp->arena, "DTABLE.%s", shown(clamp, table->symbol->name)));
}

/* Adds words of the loader's own, and returns them to be filled in. */
static uint64_t *place_words(struct clamp *clamp, const char *name, uint64_t address,
                             uint64_t count) {
    uint64_t *words = LW_NEW_ARRAY(clamp->arena, uint64_t, count);
    struct lw_section model = {
        .name = lw_text_of(name), .cells = words, .filled = count, .size = count};
    place_section(clamp, model.name, lw_link_add_section(clamp->link, &model), address);
    return words;
}

static void note_storage(struct clamp *clamp, const struct bank *bank) {
    const struct reference *medium = bank->medium->leader;
    bool on_drum = medium->symbol->tag == UNIVAC1107_DRUM_TAG;
    unsigned channel = bank->channel ? (unsigned)bank->channel->value : medium->channel;
    uint64_t place = medium->value;
    if (on_drum)
        place = lw_clamp_drum_place(channel, medium->value + bank->drum_offset);
    else
        univac1107_set_unit_place_channel(&place, 0, channel);
    LW_PUSH(clamp->arena, &clamp->storage,
            (struct lw_property){.name = lw_text_of(on_drum ? "on_drum" : "on_tape"),
                                 .text = bank->section->name,
                                 .value = place});
}

static void place_table_contents(struct clamp *clamp, struct program *program) {
    struct lw_module *module = program->module;
    for (uint32_t i = 1; i < module->property_count; i++) {
        const struct lw_property *property = &module->properties[i];
        if (!lw_text_is(property->name, "contents"))
            continue;
        struct reference *table = &program->references[property->symbol];
        struct lw_section *section = &module->sections[property->section];
        section->size = section->filled;
        place_section(clamp, table_name(clamp, table), section, holder_of(table)->value);
    }
}

static void place_parameters(struct clamp *clamp) {
    const struct card *const *cards = clamp->control.parameters;
    size_t card_count = PARAMETER_CARDS;
    while (card_count && !cards[card_count - 1])
        card_count--;
    if (!card_count)
        return;
    const struct reference *table = lw_clamp_find(&clamp->core_tables, LW_TEXT("$PARAM"));
    struct lw_position last = cards[card_count - 1]->type.position;
    uint64_t count = card_count * PARAMETER_WORDS;
    if (!table) {
        lw_report_at(clamp->context, LW_WARNING, last,
                     "the program has no $PARAM table, so its parameters are not loaded");
        return;
    }
    if (count > table->length)
        lw_report_at(clamp->context, LW_WARNING, last,
                     lw_format(clamp->arena,
                               "the parameters take %" PRIu64
                               " words, of which $PARAM has room for %" PRIu64,
                               count, table->length));
    count = lw_min(count, table->length);
    uint64_t *words = place_words(clamp, "PARAMETERS", table->leader->value, count);
    unsigned bits = clamp->link->target->charset->bits;
    for (uint64_t i = 0; i < count * WORD_CHARACTERS; i++)
        if (cards[i / PARAMETER_CHARACTERS])
            lw_bits_set(words, clamp->link->target->shape, i * bits, bits,
                        cards[i / PARAMETER_CHARACTERS]->parameters[i % PARAMETER_CHARACTERS]);
}

static bool place_system_words(struct clamp *clamp) {
    const struct reference *errors = lw_clamp_find(&clamp->core_tables, LW_TEXT("$ERROR"));
    if (errors)
        *place_words(clamp, "ERROR-LINK", UNIVAC1107_ERROR_LINK, 1) = errors->leader->value;
    if (!clamp->control.control_routine)
        return true;
    const struct lw_template *routine = lw_target_template(clamp->link->target, "control_routine");
    return lw_link_fill_template(clamp->link, routine,
                                 place_words(clamp, "CONTROL", UNIVAC1107_END_ENTRY, routine->size),
                                 UNIVAC1107_END_ENTRY, NULL);
}

bool lw_clamp_place_program(struct clamp *clamp) {
    for (size_t i = clamp->job->by_script ? BANKS : 0; i < clamp->segment_count * BANKS; i++) {
        const struct bank *bank = &clamp->segments[i / BANKS].banks[i % BANKS];
        set_address(bank->output, clamp->banks[i % BANKS].offset + bank->loaded.offset);
        if (bank->medium)
            note_storage(clamp, bank);
    }
    for (size_t i = 0; i < clamp->programs.count; i++)
        place_table_contents(clamp, clamp->programs.items[i]);
    place_parameters(clamp);
    return place_system_words(clamp);
}

void lw_clamp_place_absolute(struct clamp *clamp) {
    struct lw_module *module = clamp->main->module;
    for (uint32_t i = 1; i < module->section_count; i++)
        place_section(clamp, module->sections[i].name, &module->sections[i],
                      module->sections[i].address);
    for (uint32_t i = 1; i < module->property_count; i++)
        if (module->properties[i].section)
            LW_PUSH(clamp->arena, &clamp->storage, module->properties[i]);
}

/* ---- Output ---- */

static bool is_stored(const struct clamp *clamp, const struct lw_section *section) {
    for (size_t i = 0; i < clamp->storage.count; i++)
        if (lw_text_equal(clamp->storage.items[i].text, section->name))
            return true;
    return false;
}

bool lw_clamp_spares_itself(struct clamp *clamp) {
    const struct lw_range area = {UNIVAC1107_CLAMP_AREA,
                                  UNIVAC1107_CORE_WORDS - UNIVAC1107_CLAMP_AREA};
    bool is_good = true;
    for (size_t i = 0; i < clamp->link->outputs.count; i++) {
        const struct lw_section *section = &clamp->link->outputs.items[i]->section;
        if (ranges_overlap((struct lw_range){section->address, section->size}, area) &&
            !is_stored(clamp, section))
            is_good =
                lw_error(clamp->context, label_of(clamp, clamp->main),
                         "%s, of %" PRIu64 " words at %" PRIu64 ", would overwrite CLAMP\n"
                         "  from %" PRIu64 " on there may be only stored segments, and "
                         "tables that are given no words",
                         shown(clamp, section->name), section->size, section->address, area.offset);
    }
    return is_good;
}

/* Only the words that a program gives are loaded, so that a gap in one table leaves alone what
 * another put there. */
static void keep_gaps(const struct clamp *clamp) {
    for (size_t i = 0; i < clamp->link->outputs.count; i++) {
        const struct lw_output *output = clamp->link->outputs.items[i];
        const struct lw_section *part =
            i >= clamp->script_outputs && output->parts.count == 1 ? output->parts.items[0] : NULL;
        struct lw_section *section = &clamp->link->image->sections[output->index];
        section->address = lw_stored_at(output);
        section->details = part ? part->details : NULL;
        section->filled = part ? part->filled : section->filled;
    }
}

/* Core as it is when the program starts, without the banks that are stored. */
static bool write_core(struct clamp *clamp) {
    const struct lw_link *link = clamp->link;
    uint64_t *core = LW_NEW_ARRAY(clamp->arena, uint64_t, UNIVAC1107_CORE_WORDS);
    bool *is_given = LW_NEW_ARRAY(clamp->arena, bool, UNIVAC1107_CORE_WORDS + 1);
    for (uint32_t i = 1; i < link->image->section_count; i++) {
        const struct lw_section *section = &link->image->sections[i];
        struct lw_range whole = {0, section->filled};
        const struct lw_section_details *details = section->details;
        for (size_t r = 0; r < (details ? details->run_count : 1); r++) {
            struct lw_range run = details ? details->runs[r] : whole;
            for (uint64_t word = run.offset; word < range_end(run); word++) {
                core[section->address + word] = ((const uint64_t *)section->cells)[word];
                is_given[section->address + word] = true;
            }
        }
        if (is_stored(clamp, section))
            memset(is_given + section->address, 0, section->size);
    }
    LW_VECTOR(struct lw_memory_run) runs = {0};
    for (uint64_t start = 0, end = 0; start < UNIVAC1107_CORE_WORDS; start = ++end) {
        while (is_given[end])
            end++;
        if (end > start)
            LW_PUSH(clamp->arena, &runs,
                    (struct lw_memory_run){start, {core + start, end - start}});
    }
    if (clamp->storage.count)
        lw_warning(clamp->context, link->options->output,
                   "this format holds only core, so the stored segments are left out");
    struct lw_memory memory = {link->target->shape, runs.items, runs.count, true, link->entry};
    return lw_write_memory_file(clamp->context, link->options->output, link->options->memory_format,
                                &memory);
}

bool lw_clamp_write_image(struct lw_job *job) {
    struct clamp *clamp = job->system;
    struct lw_link *link = job->link;
    if (clamp->is_flat && !clamp->core_tables.count)
        return lw_link_write(link);
    keep_gaps(clamp);
    if (link->options->memory_output)
        return write_core(clamp);
    struct lw_module *image = link->image;
    image->name = clamp->main->module->name;
    image->property_count = (uint32_t)clamp->storage.count + 1;
    image->properties = LW_NEW_ARRAY(clamp->arena, struct lw_property, image->property_count);
    for (size_t i = 0; i < clamp->storage.count; i++)
        image->properties[i + 1] = clamp->storage.items[i];
    return lw_link_write(link);
}

/* ---- Reports ---- */

/* Under a script this comes before the tables have their places, so it counts only sections. */
bool lw_clamp_note_usage(struct lw_job *job) {
    const struct clamp *clamp = job->system;
    struct lw_link *link = job->link;
    const struct lw_script_options *given = &link->options->scripting;
    if (!given->print_usage || (given->script && given->script->regions.count))
        return true;
    struct lw_map map = lw_map_make(link);
    for (size_t i = 0; i < link->outputs.count; i++)
        lw_map_add_output(&map, LW_TEXT(""), 0, 0)->section = link->outputs.items[i]->section;
    for (size_t i = 0; i < clamp->core.count; i++)
        lw_map_add_output(&map, LW_TEXT(""), clamp->core.items[i].range.offset,
                          clamp->core.items[i].range.size);
    lw_map_add_region(&map, LW_TEXT("core"), 0, UNIVAC1107_CORE_WORDS);
    link->regions.count = 0;
    LW_PUSH(clamp->arena, &link->regions, map.regions.items[0]);
    return true;
}

/* A map lists the link's outputs in their order. NULL if the bank has none. */
static struct lw_map_output *entry_of(const struct clamp *clamp, const struct lw_map *map,
                                      const struct bank *bank) {
    for (size_t i = 0; i < clamp->link->outputs.count; i++)
        if (clamp->link->outputs.items[i] == bank->output)
            return map->outputs.items[i];
    return NULL;
}

/* Each bank has a tree of its own, whose root is the main control routine's. */
bool lw_clamp_write_map(struct lw_job *job) {
    const struct clamp *clamp = job->system;
    if (!job->link->options->map)
        return true;
    struct lw_map map = lw_gather_map(job->link);
    const struct lw_map_output *before[BANKS] = {0};
    for (size_t i = 0; !clamp->is_flat && i < clamp->segment_count * BANKS; i++) {
        struct lw_map_output *bank =
            entry_of(clamp, &map, &clamp->segments[i / BANKS].banks[i % BANKS]);
        if (bank && i < BANKS)
            bank->is_overlay = false;
        if (!bank || !bank->section.size)
            continue;
        if (i >= BANKS)
            lw_map_stack_overlay(bank, before[i % BANKS]);
        before[i % BANKS] = bank;
    }
    return lw_write_given_map(job->link, &map);
}
