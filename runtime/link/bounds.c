#include "link/bounds.h"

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

void lw_link_provide_bounds(struct lw_link *link) {
    struct lw_names seen = {0};
    for (size_t m = 0; m < link->modules.count; m++) {
        const struct lw_module *module = link->modules.items[m];
        for (uint32_t i = 1; i < module->section_count; i++) {
            struct lw_section *section = &module->sections[i];
            if (!is_identifier(section->name) || section->discarded)
                continue;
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
