#include "tools/tool_main.h"

#include "base/version.h"
#include "tools/tool_targets.h"

#include <errno.h>

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define SANITIZED true
#elif defined(__has_feature)
#define SANITIZED (__has_feature(address_sanitizer) || __has_feature(thread_sanitizer))
#else
#define SANITIZED false
#endif

struct lw_context lw_tool_context(const struct lw_tool *tool, int count, char *const *words) {
    const char *name = lw_file_name_of(count > 0 ? words[0] : "");
    return lw_context_make(*name ? name : tool->name);
}

bool lw_tool_arguments(struct lw_context *context, const struct lw_tool *tool, int count,
                       char *const *words, struct lw_arguments *arguments) {
    *arguments = (struct lw_arguments){.context = context, .table = tool->options};
    return count < 2 || lw_expand_words(context, words + 1, (size_t)count - 1, &arguments->words);
}

static void print_help(const char *program, const struct lw_tool *tool) {
    (void)printf("Usage: %s %s\n%s\n\nOptions:\n", program, tool->usage, tool->summary);
    lw_print_options(stdout, tool->options);
    lw_print_options(stdout, lw_common_options);
    (void)printf("  @FILE                         read more arguments from FILE\n");
    if (tool->print_more_help)
        tool->print_more_help(stdout);
    (void)printf("\nExamples:\n");
    for (const struct lw_example *example = tool->examples; example->arguments; example++)
        (void)printf("  %s %s\n      %s\n", program, example->arguments, example->meaning);
    (void)printf("\nNumbers are decimal, 0x hex or 0o octal.\n"
                 "Exit status: 0 done, 1 bad input or failure, 2 bad usage.\n");
}

bool lw_tool_answer(const struct lw_context *context, const struct lw_tool *tool, int code) {
    switch (code) {
    case LW_OPTION_HELP:
        print_help(context->program, tool);
        return true;
    case LW_OPTION_VERSION:
        (void)printf("%s (Linkwright) %s\n", context->program, LW_VERSION);
        return true;
    case LW_OPTION_LIST_TARGETS:
        lw_print_targets(stdout);
        return true;
    default:
        return false;
    }
}

bool lw_tool_must_tidy(void) {
    return SANITIZED;
}

int lw_tool_finish(struct lw_context *context, enum lw_exit_status status) {
    if (fflush(stdout) != 0 || ferror(stdout)) {
        lw_error(context, NULL, "cannot write to standard output: %s", strerror(errno));
        status = LW_EXIT_FAILED;
    }
    if (lw_tool_must_tidy())
        lw_context_free(context);
    return (int)status;
}
