/* The options that have to do with linker scripts, and what scripts say in place of options. */
#include "tools/ld.h"
#include "tools/ld_options.h"

static bool choose(struct lw_context *context, struct lw_argument argument,
                   const char *const names[3], const char *allowed, unsigned *choice) {
    for (*choice = 0; *choice < 3; ++*choice)
        if (names[*choice] && strcmp(argument.value, names[*choice]) == 0)
            return true;
    return lw_error(context, NULL, "%s: '%s' is not %s", argument.name,
                    lw_printable(&context->arena, lw_text_of(argument.value)), allowed);
}

bool lw_ld_read_address(struct lw_context *context, struct lw_argument argument,
                        uint64_t *address) {
    struct lw_text text = lw_text_of(argument.value);
    if (!lw_parse_number(text, address) && lw_parse_digits(text, 16, address))
        return true;
    if (!lw_argument_number(context, argument, 0, UINT64_MAX, address))
        return false;
    if (*address >= 10 && !argument.value[strspn(argument.value, "0123456789")])
        lw_warn_of_option(context,
                          "%s: %s is taken as decimal, though GNU ld would take it as hex; write "
                          "0x%s if that is meant",
                          argument.name, argument.value, argument.value);
    return true;
}

static bool add_start(struct lw_context *context, struct lw_argument argument, const char *name,
                      struct lw_script_options *options) {
    struct lw_section_start start = {.name = name};
    if (!lw_ld_read_address(context, argument, &start.address))
        return false;
    LW_PUSH(&context->arena, &options->starts, start);
    return true;
}

static bool add_named_start(struct lw_context *context, struct lw_argument argument,
                            struct lw_script_options *options) {
    const char *text = argument.value;
    const char *equals = strrchr(text, '=');
    if (!equals || equals == text)
        return lw_error(context, NULL, "%s: '%s' is not SECTION=ADDRESS", argument.name,
                        lw_printable(&context->arena, lw_text_of(text)));
    argument.value = equals + 1;
    return add_start(context, argument,
                     lw_string(&context->arena, (struct lw_text){text, (size_t)(equals - text)}),
                     options);
}

bool lw_ld_obey_script_option(struct lw_context *context, struct lw_argument argument,
                              struct lw_script_options *options) {
    static const char *const handlings[] = {
        [LW_ORPHANS_PLACE] = "place", [LW_ORPHANS_WARN] = "warn", [LW_ORPHANS_ERROR] = "error"};
    static const char *const orders[] = {
        [LW_ORDER_BY_NAME] = "name", [LW_ORDER_BY_ALIGNMENT] = "alignment"};
    unsigned choice = 0;
    switch (argument.code) {
    case LD_TEXT_START:
        return add_start(context, argument, ".text", options);
    case LD_DATA_START:
        return add_start(context, argument, ".data", options);
    case LD_BSS_START:
        return add_start(context, argument, ".bss", options);
    case LD_SECTION_START:
        return add_named_start(context, argument, options);
    case LD_ORPHANS:
        if (!choose(context, argument, handlings, "place, warn or error", &choice))
            return false;
        options->orphans = (enum lw_orphans)choice;
        return true;
    case LD_SORT_SECTION:
        if (!choose(context, argument, orders, "name or alignment", &choice))
            return false;
        options->order = (enum lw_section_order)choice;
        return true;
    default:
        options->print_usage = true;
        return true;
    }
}

static bool heed_format(struct lw_context *context, struct lw_ld_command *command,
                        struct lw_script_word format) {
    struct lw_link_options *options = &command->options;
    enum lw_memory_format memory_format = LW_MEMORY_BINARY;
    bool is_memory = lw_memory_format_named(format.text, &memory_format);
    options->asks_own_format |= !is_memory && !options->memory_output;
    if (!is_memory)
        return !command->target || lw_ld_is_own_format(command->target, format.text) ||
               lw_error_at(
                   context, format.position, "this script is for '%s', but the target is %s",
                   lw_printable(&context->arena, lw_text_of(format.text)), command->target->name);
    if (!options->memory_output && !command->format) {
        options->memory_output = true;
        options->memory_format = memory_format;
    }
    return true;
}

bool lw_ld_heed_scripts(struct lw_context *context, struct lw_ld_command *command) {
    struct lw_link_options *options = &command->options;
    struct lw_script *script = &command->script;
    for (size_t i = 0; i < script->formats.count; i++)
        if (!heed_format(context, command, script->formats.items[i]))
            return false;
    if (script->output.text && !options->has_output) {
        options->output = script->output.text;
        options->has_output = true;
    }
    if (script->has_main || options->scripting.starts.count ||
        options->scripting.order != LW_ORDER_AS_GIVEN || lw_script_concerns_loader(script))
        options->scripting.script = script;
    return true;
}
