#include "link/bounds.h"

#include "link/passes.h"

#include <ctype.h>

static bool is_identifier(struct lw_text name) {
    for (size_t i = 0; i < name.size; i++)
        if (!isalnum((unsigned char)name.data[i]) && name.data[i] != '_')
            return false;
    return name.size > 0;
}

static struct lw_text bound_name(struct lw_link *link, const char *prefix, struct lw_text name) {
    return lw_text_of(
        lw_format(&link->context->arena, "%s%.*s", prefix, (int)name.size, name.data));
}

static bool is_bounded(const struct lw_section *section) {
    return !section->discarded && is_identifier(section->name) &&
           (!section->output || lw_text_equal(section->output->section.name, section->name));
}

static void find_bounded(struct lw_link *link, struct lw_module *module, size_t index,
                         struct lw_context *context, void *found) {
    (void)link;
    for (uint32_t i = 1; i < module->section_count; i++)
        if (is_bounded(&module->sections[i]))
            LW_PUSH(&context->arena, &((struct lw_sections *)found)[index], &module->sections[i]);
}

void lw_link_provide_bounds(struct lw_link *link) {
    struct lw_names seen = {0};
    size_t module_count = link->modules.count;
    struct lw_sections *found =
        LW_NEW_ARRAY(&link->context->arena, struct lw_sections, module_count);
    lw_for_each_module(link, find_bounded, found);
    for (size_t m = 0; m < module_count; m++) {
        for (size_t i = 0; i < found[m].count; i++) {
            struct lw_section *section = found[m].items[i];
            void **slot = lw_names_slot(&link->context->arena, &seen, section->name);
            if (*slot)
                continue;
            *slot = section;
            lw_link_provide(link, bound_name(link, "__start_", section->name));
            lw_link_provide(link, bound_name(link, "__stop_", section->name));
        }
    }
}

static void set_bound(struct lw_link *link, const char *prefix, struct lw_output *output,
                      uint64_t offset) {
    struct lw_global *global =
        lw_globals_find(link->globals, bound_name(link, prefix, output->section.name));
    if (global && global->provided)
        lw_link_set_symbol(global, output, output->section.address + offset);
}

void lw_link_set_bounds(struct lw_link *link) {
    for (size_t i = 0; i < link->outputs.count; i++) {
        struct lw_output *output = link->outputs.items[i];
        if (!is_identifier(output->section.name))
            continue;
        set_bound(link, "__start_", output, 0);
        set_bound(link, "__stop_", output, output->section.size);
    }
}
