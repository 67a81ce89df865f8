#include "loaders/elf/elf.h"

enum { HASH_SIZE = 20, LARGEST_PAGE = 1 << 30 };

const char lw_elf_help[] =
    "  --build-id[=STYLE]            add a build id: sha1, md5, uuid, fast, none or 0xHEX\n"
    "  --eh-frame-hdr                add an index of the call frames\n"
    "  --no-eh-frame-hdr             do not (default)\n"
    "  --nmagic                      do not align segments to pages; -n is the same\n"
    "  --omagic                      also let all of them be written and run; -N is the same\n"
    "  -z relro                      make start-up data read-only once it is set (default)\n"
    "  -z norelro                    leave it writable\n"
    "  -z execstack                  make the stack executable (default: if an object asks)\n"
    "  -z noexecstack                do not, even then\n"
    "  -z separate-code              let no page of the file hold both code and data\n"
    "  -z noseparate-code            do not pad the file for that (default)\n"
    "  -z max-page-size=SIZE         align segments to SIZE, a power of two up to 0x40000000\n"
    "  -z stack-size=SIZE            ask for a stack of SIZE bytes\n";

/* What follows `prefix`, or NULL if the option does not start so. */
static const char *value_of(const char *option, const char *prefix) {
    return strncmp(option, prefix, strlen(prefix)) == 0 ? option + strlen(prefix) : NULL;
}

static bool read_build_id(struct lw_elf_options *options, const char *style) {
    static const struct {
        const char *name;
        size_t size;
    } styles[] = {
        {"none", 0},  {"fast", 8},         {"md5", 16},
        {"uuid", 16}, {"sha1", HASH_SIZE}, {"tree", HASH_SIZE},
    };
    const char *digits = value_of(style, "0x");
    options->build_id_text = digits;
    options->build_id_is_random = strcmp(style, "uuid") == 0;
    if (digits) {
        size_t count = strspn(digits, "0123456789abcdefABCDEF");
        options->build_id_size = count / 2;
        return count > 0 && count % 2 == 0 && !digits[count];
    }
    for (size_t i = 0; i < LW_COUNT(styles); i++) {
        options->build_id_size = styles[i].size;
        if (strcmp(style, styles[i].name) == 0)
            return true;
    }
    return false;
}

static bool read_page_size(const char *text, uint64_t *size) {
    return lw_parse_number(lw_text_of(text), size) && *size > 0 && *size <= LARGEST_PAGE &&
           (*size & (*size - 1)) == 0;
}

/* Sets `*setting` for NAME, and clears it for noNAME. */
static bool read_switch(const char *keyword, const char *name, bool *setting) {
    const char *negated = value_of(keyword, "no");
    if (strcmp(negated ? negated : keyword, name) != 0)
        return false;
    *setting = !negated;
    return true;
}

/* These concern only dynamic linking, or ask for what happens anyway. The exception is
 * start-stop-gc, which the command line warns of when it matters. */
static bool has_no_effect(const char *keyword) {
    static const char *const keywords[] = {
        "now",
        "lazy",
        "text",
        "notext",
        "origin",
        "nodelete",
        "nodlopen",
        "combreloc",
        "nocombreloc",
        "nocopyreloc",
        "pack-relative-relocs",
        "nopack-relative-relocs",
        "start-stop-gc",
        "nostart-stop-gc",
    };
    for (size_t i = 0; i < LW_COUNT(keywords); i++)
        if (strcmp(keyword, keywords[i]) == 0)
            return true;
    uint64_t size = 0;
    const char *value = value_of(keyword, "common-page-size=");
    return value && read_page_size(value, &size);
}

static bool read_keyword(struct lw_elf_options *options, const char *keyword) {
    const char *page_size = value_of(keyword, "max-page-size=");
    const char *stack_size = value_of(keyword, "stack-size=");
    bool on = false;
    if (page_size)
        return read_page_size(page_size, &options->page_size);
    if (stack_size)
        return lw_parse_number(lw_text_of(stack_size), &options->stack_size);
    if (read_switch(keyword, "execstack", &on)) {
        options->stack = on ? LW_ELF_STACK_EXECUTABLE : LW_ELF_STACK_PLAIN;
        return true;
    }
    return read_switch(keyword, "relro", &options->relro) ||
           read_switch(keyword, "separate-code", &options->separate_code) || has_no_effect(keyword);
}

static bool read_option(struct lw_elf_options *options, const char *option) {
    const char *keyword = value_of(option, "-z");
    const char *style =
        strcmp(option, "--build-id") == 0 ? "sha1" : value_of(option, "--build-id=");
    if (keyword)
        return read_keyword(options, keyword);
    if (style)
        return read_build_id(options, style);
    if (strcmp(option, "--nmagic") == 0)
        options->unpaged = true;
    else if (strcmp(option, "--omagic") == 0)
        options->unpaged = options->unprotected = true;
    else if (strcmp(option, "--eh-frame-hdr") == 0)
        options->frame_index = true;
    else if (strcmp(option, "--no-eh-frame-hdr") == 0)
        options->frame_index = false;
    else
        return false;
    return true;
}

bool lw_elf_accepts(const char *option) {
    struct lw_elf_options scratch = {0};
    return read_option(&scratch, option);
}

struct lw_elf_options lw_elf_read_options(const struct lw_strings *given) {
    struct lw_elf_options options = {.relro = true};
    for (size_t i = 0; i < given->count; i++)
        read_option(&options, given->items[i]);
    options.relro &= !options.unpaged;
    return options;
}
