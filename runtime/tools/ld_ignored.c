/* Options that were accepted and then not obeyed.
 *
 * Compilers and makefiles pass many options out of habit, and most of them ask for what would
 * happen anyway. So an option draws a warning only if the link would have differed with it, which
 * is often known only once the link is done. */
#include "script/layout.h"
#include "tools/ld.h"
#include "tools/ld_options.h"

struct audit {
    const struct lw_ld_command *command;
    const struct lw_link *link;
    struct lw_arena *arena;
};

static void warn(const struct audit *audit, const char *option, const char *why) {
    lw_warn_of_option(audit->link->context, "%s is not obeyed: %s", option, why);
}

/* The last of the options with that code, or NULL. */
static const struct lw_argument *last_given(const struct audit *audit, int code) {
    for (size_t i = audit->command->given.count; i-- > 0;)
        if (audit->command->given.items[i].code == code)
            return &audit->command->given.items[i];
    return NULL;
}

/* ---- What the loader says that it ignores ---- */

static bool is_spelled(struct lw_argument argument, struct lw_text spelling) {
    if (argument.code == LW_ARGUMENT_CLAIMED)
        return lw_text_equal((struct lw_text){argument.value, strcspn(argument.value, "=")},
                             spelling);
    const struct lw_option *option = lw_find_option(lw_ld_tool.options, spelling);
    return option && option->code == argument.code;
}

static void check_loader(const struct audit *audit, const struct lw_loader *loader) {
    struct lw_ignored_options ignored = loader->ignores(&audit->command->options);
    struct lw_text spelling;
    for (const char *rest = ignored.spellings; lw_take_word(&rest, &spelling);) {
        for (size_t i = 0; i < audit->command->given.count; i++) {
            struct lw_argument argument = audit->command->given.items[i];
            if (is_spelled(argument, spelling)) {
                warn(audit, argument.name, ignored.why);
                break;
            }
        }
    }
}

/* ---- Libraries ---- */

static void check_shared_libraries(const struct audit *audit) {
    const char *dynamic = NULL; /* the option that is in force */
    for (size_t i = 0; i < audit->command->given.count; i++) {
        struct lw_argument argument = audit->command->given.items[i];
        if (argument.code == LD_DYNAMIC)
            dynamic = argument.name;
        else if (argument.code == LD_STATIC || argument.code == LD_POP_STATE)
            dynamic = NULL;
        if (!dynamic || argument.code != LD_LIBRARY)
            continue;
        const char *shared =
            lw_search_folders(audit->arena, &audit->command->options.library_folders,
                              lw_format(audit->arena, "lib%s.so", argument.value));
        if (shared)
            warn(audit, dynamic,
                 lw_format(audit->arena, "every link is static, so %s is passed over", shared));
    }
}

/* ---- Reports ---- */

static bool has_mangled_names(const struct lw_link *link) {
    for (size_t m = 0; m < link->modules.count; m++)
        for (uint32_t i = 1; i < link->modules.items[m]->symbol_count; i++)
            if (lw_text_starts(link->modules.items[m]->symbols[i].name, LW_TEXT("_Z")))
                return true;
    return false;
}

static void check_reports(const struct audit *audit) {
    const struct lw_link *link = audit->link;
    const struct lw_argument *demangle = last_given(audit, LD_DEMANGLE);
    const struct lw_argument *negated = last_given(audit, LD_NO_DEMANGLE);
    if (last_given(audit, LD_CROSS_REFERENCE))
        warn(audit, "--cref", "a table of cross references is not offered");
    if (demangle && (!negated || negated < demangle) &&
        (link->options->map || link->context->errors) && has_mangled_names(link))
        warn(audit, demangle->name, "C++ names are shown as they are; pipe them through c++filt");
}

/* ---- The finished program ---- */

static bool has_debugging_sections(const struct lw_link *link) {
    for (size_t i = 0; !link->options->memory_output && i < link->outputs.count; i++) {
        const struct lw_section *section = &link->outputs.items[i]->section;
        if (section->unloaded && section->size && lw_text_starts(section->name, LW_TEXT(".debug")))
            return true;
    }
    return false;
}

static void check_debugging(const struct audit *audit) {
    const struct lw_argument *compress = last_given(audit, LD_COMPRESS_DEBUG);
    if (!has_debugging_sections(audit->link))
        return;
    if (compress && strcmp(compress->value, "none") != 0)
        warn(audit, compress->name, "the debugging sections are written uncompressed");
    const struct lw_argument *strip = last_given(audit, LD_STRIP_ALL);
    strip = strip ? strip : last_given(audit, LD_STRIP_DEBUG);
    if (strip)
        warn(audit, strip->name,
             "this target keeps its debugging sections; a script can discard them");
}

static bool is_referred_to(const struct audit *audit, const char *prefix, struct lw_text name) {
    const char *bound = lw_format(audit->arena, "%s%s", prefix, lw_string(audit->arena, name));
    const struct lw_global *global = lw_globals_find(audit->link->globals, lw_text_of(bound));
    return global && global->provided && global->referenced;
}

static void check_bounds(const struct audit *audit) {
    const struct lw_link *link = audit->link;
    const struct lw_strings *keywords = &link->options->loader_options;
    bool asked = false;
    for (size_t i = 0; i < keywords->count; i++)
        asked = strcmp(keywords->items[i], "-zstart-stop-gc") == 0 ||
                (asked && strcmp(keywords->items[i], "-znostart-stop-gc") != 0);
    for (size_t i = 0; asked && link->options->remove_dead && i < link->outputs.count; i++) {
        struct lw_text name = link->outputs.items[i]->section.name;
        if (is_referred_to(audit, "__start_", name) || is_referred_to(audit, "__stop_", name))
            warn(audit, "-z start-stop-gc",
                 lw_format(audit->arena, "a reference to its bounds keeps all of '%s'",
                           lw_printable(audit->arena, name)));
    }
}

/* A page of headers, or alignment, may come between the base and the first section. */
static bool starts_at_image_base(const struct lw_link *link) {
    uint64_t page = lw_target_constant(link->context, link->target, "page_size", 1);
    for (size_t i = 0; i < link->outputs.count; i++) {
        const struct lw_section *section = &link->outputs.items[i]->section;
        uint64_t distance = section->address - link->options->image_base;
        if (!section->unloaded && (distance <= page || distance < section->align))
            return true;
    }
    return false;
}

static bool has_section(const struct lw_link *link, const char *name) {
    for (size_t i = 0; i < link->outputs.count; i++)
        if (link->outputs.items[i]->section.size &&
            lw_text_is(link->outputs.items[i]->section.name, name))
            return true;
    for (size_t m = 0; m < link->modules.count; m++)
        for (uint32_t i = 1; i < link->modules.items[m]->section_count; i++)
            if (lw_text_is(link->modules.items[m]->sections[i].name, name))
                return true;
    return false;
}

static void check_starts(const struct audit *audit) {
    const struct lw_script_options *given = &audit->link->options->scripting;
    for (size_t i = 0; i < given->starts.count; i++)
        if (!has_section(audit->link, given->starts.items[i].name))
            warn(audit,
                 lw_format(audit->arena, "the address for '%s'",
                           lw_printable(audit->arena, lw_text_of(given->starts.items[i].name))),
                 "no section has that name; -M shows those that there are");
}

static void check_layout(const struct audit *audit) {
    const struct lw_link *link = audit->link;
    const struct lw_argument *base = last_given(audit, LD_IMAGE_BASE);
    bool by_script = lw_script_arranges(link->options);
    if (base && by_script && !starts_at_image_base(link))
        warn(audit, base->name, "a script or another option puts every section elsewhere");
    if (link->options->scripting.orphans != LW_ORPHANS_PLACE && !by_script)
        warn(audit, "--orphan-handling", "no script places the sections, so none is an orphan");
    if (audit->command->format && link->options->memory_output)
        warn(audit, "--oformat", "this link cannot write the target's own format, so it is binary");
}

/* --warn-section-align */
static void show_padding(const struct audit *audit) {
    const struct lw_section *before = NULL;
    for (size_t i = 0; i < audit->link->outputs.count; i++) {
        const struct lw_section *section = &audit->link->outputs.items[i]->section;
        if (section->unloaded || !section->size)
            continue;
        uint64_t end = before ? before->address + before->size : section->address;
        if (section->address > end && section->address == lw_align_up(end, section->align))
            lw_warn_of_option(audit->link->context, "alignment moves the start of '%s' by %s",
                              lw_printable(audit->arena, section->name),
                              lw_number_text(audit->arena, (int64_t)(section->address - end),
                                             audit->link->target->radix));
        before = section;
    }
}

void lw_ld_warn_of_ignored(const struct lw_ld_command *command, const struct lw_loader *loader,
                           const struct lw_link *link) {
    struct audit audit = {command, link, &link->context->arena};
    if (loader->ignores)
        check_loader(&audit, loader);
    check_reports(&audit);
    if (link->context->errors)
        return;
    check_shared_libraries(&audit);
    check_debugging(&audit);
    check_bounds(&audit);
    check_layout(&audit);
    check_starts(&audit);
    if (last_given(&audit, LD_WARN_ALIGNMENT))
        show_padding(&audit);
}
