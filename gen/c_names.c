#include "gen/c_names.h"

#include <ctype.h>
#include <regex.h>
#include <strings.h>

/* What generated C meets that could be PREFIX_NAME: names from the headers that the runtime
 * includes, functions that it calls, and the generator's own names. */
static const char foreign_names[] =
    "^((U?INT(_FAST|_LEAST)?(8|16|32|64)|U?INT(MAX|PTR)|PTRDIFF|SIG_ATOMIC|SIZE|WCHAR|WINT)_"
    "(MAX|MIN|WIDTH|C)|(FILENAME|FOPEN|TMP)_MAX|SEEK_(SET|CUR|END|DATA|HOLE)|"
    "L_(ctermid|cuserid|tmpnam)|P_tmpdir|RENAME_(EXCHANGE|NOREPLACE|WHITEOUT)|"
    "ATOMIC_(.*_LOCK_FREE|(FLAG|VAR)_INIT)|"
    "(u?int(_fast|_least)?(8|16|32|64)|u?int(max|ptr)|(off|fpos)(64)?|s?size|ptrdiff|wchar|locale|"
    "max_align|cookie_.*)_t|"
    "atomic_(.*_(t|explicit|fence)|bool|[su]?char|u?(short|int|l?long)|flag(_clear|_test_and_set)?|"
    "init|load|store|exchange|compare_exchange_(weak|strong)|fetch_(add|sub|and|x?or)|is_lock_free)"
    "|"
    "memory_order(_relaxed|_consume|_acquire|_release|_acq_rel|_seq_cst)?|kill_dependency|"
    "va_(list|start|arg|copy|end)|(sig)?jmp_buf|open_memstream|explicit_bzero|obstack_v?printf|"
    "(clearerr|feof|ferror|fflush|fileno|fread|fwrite|f(get|put)[cs]|(get|put)c(har)?)_unlocked|"
    "(strn?casecmp|strcoll|strerror|strxfrm)_l|(strerror|strtok|tmpnam|localtime)_r|"
    "(sig(abbrev|descr)|strerror(desc|name))_np|data_start|pthread_.*|sched_(getaffinity|yield)|"
    "(read|write|take|get|step|item|count|show|build|type|fields|names|characters|call|export|"
    "combine|combiners|flags|apply|scan|fill|media|(recognise|read|write)_file|encode|match|"
    "operands|pattern|ties|find|"
    "name|"
    "new|rules|slots|stubs|templates|exports|anchors|file_kinds|forms|options|instructions|drops|"
    "(relocate|dry_run|scan|classify)_section)__.*|.*__(accept|try)_[0-9]+)$";

/* Those who want one name. */
struct claim {
    struct claim *next;
    enum c_space space;
    struct lw_position position; /* without a source if the generator itself has the name */
    const char *c;
};

static bool is_foreign(enum c_space space, const char *name) {
    static regex_t pattern;
    static bool compiled;
    if (space == C_TAG && islower((unsigned char)name[0]))
        return same(name, "memory_order") || same(name, "atomic_flag");
    compiled = compiled || regcomp(&pattern, foreign_names, REG_EXTENDED | REG_NOSUB) == 0;
    return compiled && regexec(&pattern, name, 0, NULL, 0) == 0;
}

static bool clash(enum c_space a, enum c_space b) {
    return a == C_MACRO || b == C_MACRO || (a == C_TAG) == (b == C_TAG);
}

static const char *prefixed(const struct generator *generator, enum c_space space,
                            const char *rest) {
    bool in_capitals = space == C_MACRO || space == C_OPERATION;
    return lw_format(generator->arena, "%s_%s",
                     in_capitals ? generator->macro_prefix : generator->prefix, rest);
}

static struct claim *add_claim(struct generator *generator, enum c_space space,
                               struct lw_position position, const char *name) {
    void **first = lw_names_slot(generator->arena, &generator->c_names, lw_text_of(name));
    struct claim claim = {*first, space, position, name};
    return *first = lw_duplicate(generator->arena, &claim, 1, sizeof claim);
}

static void reserve(struct generator *generator, enum c_space space, const char *rest) {
    add_claim(generator, space, (struct lw_position){0}, prefixed(generator, space, rest));
}

void choose_prefixes(struct generator *generator, const char *stem) {
    struct lw_arena *arena = generator->arena;
    /* C names start with a letter, and those that start with lw_ are the runtime's. */
    const char *word = c_word(arena, stem);
    bool unfit = !isalpha((unsigned char)word[0]) || strcasecmp(word, "lw") == 0 ||
                 strncasecmp(word, "lw_", 3) == 0;
    generator->prefix = lw_format(arena, "%s%s", unfit ? "t" : "", word);
    char *capitals = lw_string(arena, lw_text_of(generator->prefix));
    for (char *letter = capitals; *letter; letter++)
        *letter = (char)toupper((unsigned char)*letter);
    generator->macro_prefix = capitals;
    generator->memory_shape = prefixed(generator, C_MACRO, "_MEMORY");
    generator->file_shape = prefixed(generator, C_MACRO, "_FILE");
    reserve(generator, C_MACRO, "_MEMORY");
    reserve(generator, C_MACRO, "_FILE");
    reserve(generator, C_ORDINARY, "target");
    if (!generator->counts[DECLARE_INSTRUCTION])
        return;
    reserve(generator, C_ORDINARY, "decode");
    reserve(generator, C_TAG, "operation");
    reserve(generator, C_TAG, "instruction");
    reserve(generator, C_MACRO, "OPERATION_COUNT");
}

static bool is_same_thing(const struct claim *claim, enum c_space space,
                          struct lw_position position) {
    return claim->space == space &&
           (space == C_OPERATION || (claim->position.source == position.source &&
                                     claim->position.offset == position.offset));
}

const char *public_name(struct generator *generator, enum c_space space,
                        struct lw_position position, const char *format, ...) {
    struct lw_arena *arena = generator->arena;
    va_list arguments;
    va_start(arguments, format);
    const char *name = prefixed(generator, space, lw_format_list(arena, format, arguments));
    va_end(arguments);
    const struct claim *owner = NULL;
    unsigned number = 1;
    for (const struct claim *each = lw_names_get(&generator->c_names, lw_text_of(name)); each;
         each = each->next, number++) {
        if (is_same_thing(each, space, position))
            return each->c;
        if (clash(each->space, space))
            owner = each;
    }
    struct claim *claim = add_claim(generator, space, position, name);
    if (!owner && !is_foreign(space, name))
        return name;
    claim->c = lw_format(arena, "lw_%u_%s", number, name);
    /* After an error it may simply have been declared twice. */
    if (!generator->context->errors)
        caution(generator, position, "in C this is called %s, because %s is taken%s%s", claim->c,
                name, owner && owner->position.source ? " by what stands at " : "",
                owner && owner->position.source ? lw_position_text(arena, owner->position) : "");
    return claim->c;
}

bool is_public_name(const struct generator *generator, const char *name) {
    return lw_names_get(&generator->c_names, lw_text_of(name)) != NULL;
}

const char *enum_namer(struct generator *generator, const struct declaration *enumeration) {
    return public_name(generator, C_ORDINARY, enumeration->position, "name_%s", enumeration->name);
}

const char *c_variable(const struct generator *generator, const char *name) {
    size_t size = strlen(generator->prefix);
    bool may_hide = (strncmp(name, generator->prefix, size) == 0 && name[size] == '_') ||
                    same(name, "main") || same(name, "atomic_init");
    if (may_hide || !same(c_name(generator->arena, name), name))
        return lw_format(generator->arena, "lw_my_%s", name);
    return name;
}
