/* The options that belong to loaders. The command line is read before the target is known, so any
 * loader's option passes at first, and is checked again once the loader is chosen. */
#include "tools/ld.h"
#include "tools/tool_targets.h"

bool lw_ld_target_lists(const struct lw_target *target, const char *list, const char *option) {
    struct lw_text wanted = lw_text_of(option + strspn(option, "-"));
    struct lw_text word;
    for (const char *rest = lw_target_text(target, list); lw_take_word(&rest, &word);) {
        size_t dashes = strspn(word.data, "-");
        if (lw_text_equal((struct lw_text){word.data + dashes, word.size - dashes}, wanted))
            return true;
    }
    return false;
}

static bool target_accepts(const struct lw_target *target, const char *option) {
    return lw_target_flag(target, option) || lw_ld_target_lists(target, "ignored_options", option);
}

bool lw_ld_any_loader_accepts(const char *option) {
    for (const struct lw_target *const *target = lw_targets; *target; target++)
        if (target_accepts(*target, option))
            return true;
    for (const struct lw_loader *const *loader = lw_loaders; *loader; loader++)
        if ((*loader)->accepts && (*loader)->accepts(option))
            return true;
    return false;
}

/* Offers the option that starts each line of a loader's help. Returns the line of the wanted option
 * itself, if it is there. */
static struct lw_text search_help(const char *help, struct lw_spelling *spelling) {
    while (help && *help) {
        help += strspn(help, " \n");
        struct lw_text line = {help, strcspn(help, "\n")};
        size_t prefix = lw_text_starts(line, LW_TEXT("-z ")) ? strlen("-z ") : 0;
        struct lw_text name = {help, prefix + strcspn(help + prefix, " =[,\n")};
        if (lw_text_equal(name, spelling->wanted))
            return line;
        if (*help == '-')
            lw_spelling_offer(spelling, name);
        help += line.size;
    }
    return (struct lw_text){0};
}

void lw_ld_explain_option(struct lw_context *context, const char *option,
                          struct lw_spelling *spelling) {
    for (const struct lw_loader *const *loader = lw_loaders; *loader; loader++) {
        struct lw_text line = search_help((*loader)->help, spelling);
        if (line.size) {
            lw_error(context, NULL, "'%s' has a wrong or missing value\n  %s",
                     lw_printable(&context->arena, lw_text_of(option)),
                     lw_string(&context->arena, line));
            return;
        }
    }
    lw_report_unknown_option(context, option, spelling);
}

void lw_ld_print_loader_help(FILE *stream) {
    for (const struct lw_loader *const *loader = lw_loaders; *loader; loader++)
        if ((*loader)->help)
            (void)fprintf(stream, "\nOptions for targets with the %s loader:\n%s", (*loader)->name,
                          (*loader)->help);
}

static bool takes_options(struct lw_context *context, const struct lw_loader *loader,
                          const struct lw_ld_command *command) {
    const struct lw_link_options *options = &command->options;
    const struct lw_target *target = command->target;
    if (options->control && !loader->takes_control)
        return lw_refuse_option(context, target, "--control", "it has no control statements");
    if ((options->overlay.has_budget || options->overlay.plan) && !loader->plans_overlays)
        return lw_refuse_option(context, target,
                                options->overlay.plan ? "--overlay-plan" : "--overlay-budget",
                                "its programs load their own overlays, and have no manager");
    for (size_t i = 0; i < options->loader_options.count; i++) {
        const char *option = options->loader_options.items[i];
        if (!(loader->accepts && loader->accepts(option)) && !target_accepts(target, option))
            return lw_refuse_option(context, target, option, "it is another target's");
    }
    return true;
}

bool lw_ld_loader_judges_inputs(const struct lw_ld_command *command) {
    const struct lw_loader *loader = lw_loader_of(command->target);
    return loader && loader->judges_inputs && loader->judges_inputs(&command->options);
}

const struct lw_loader *lw_ld_choose_loader(struct lw_context *context,
                                            const struct lw_ld_command *command) {
    const struct lw_target *target = command->target;
    const struct lw_loader *loader = lw_loader_of(target);
    if (loader)
        return takes_options(context, loader, command) ? loader : NULL;
    lw_error(context, NULL, "target %s needs the %s loader, which this program lacks", target->name,
             target->loader ? target->loader : "default");
    return NULL;
}
