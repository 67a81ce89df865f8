#include "loaders/neac2200/job.h"

enum { USUAL_INTEGER_PRECISION = 5, USUAL_MANTISSA_PRECISION = 7, MOST_PRECISION = 63 };
enum { LARGEST_SIZE = 32768 };

const char lw_neac_help[] =
    "  --library-tape=FILE           take the routines that are needed from this tape\n"
    "  --chain=NAME:UNIT             a chain with a one-character NAME starts at UNIT\n"
    "  --blank-common=SIZE           give blank common at least SIZE characters, up to 32768\n"
    "  --labelled-common=SIZE        the same for labelled common\n"
    "  --integer-precision=N         for set-up code: 1 to 63 digits (default 5)\n"
    "  --mantissa-precision=N        the same for a mantissa (default 7)\n"
    "  --memory-size=SIZE            the machine has SIZE characters, 1 to 32768 (the default)\n"
    "  --indexed-by-range            relocate an indexed address as any other, not by delta 1\n";

/* What follows `prefix`, or NULL if the option does not start so. */
static const char *value_of(const char *option, const char *prefix) {
    return strncmp(option, prefix, strlen(prefix)) == 0 ? option + strlen(prefix) : NULL;
}

static bool read_number(const char *option, const char *prefix, uint64_t least, uint64_t most,
                        uint64_t *setting) {
    const char *value = value_of(option, prefix);
    return value && lw_parse_number(lw_text_of(value), setting) && *setting >= least &&
           *setting <= most;
}

static bool read_chain_start(struct lw_arena *arena, struct lw_neac_options *options,
                             const char *value) {
    struct lw_text rest = lw_text_of(value);
    if (!rest.size)
        return false;
    lw_take_utf8(&rest);
    if (rest.size < 2 || rest.data[0] != ':')
        return false;
    struct lw_neac_chain_start start = {.name = {value, (size_t)(rest.data - value)},
                                        .unit = lw_text_of(rest.data + 1)};
    LW_PUSH(arena, &options->chain_starts, start);
    return true;
}

static bool read_option(struct lw_arena *arena, struct lw_neac_options *options,
                        const char *option) {
    struct lw_neac_parameters *job = &options->parameters;
    const char *tape = value_of(option, "--library-tape=");
    const char *chain = value_of(option, "--chain=");
    if (tape) {
        LW_PUSH(arena, &options->library_tapes, tape);
        return *tape != '\0';
    }
    if (chain)
        return read_chain_start(arena, options, chain);
    if (strcmp(option, "--indexed-by-range") == 0) {
        options->indexed_by_range = true;
        return true;
    }
    return read_number(option, "--blank-common=", 0, LARGEST_SIZE, &options->blank_common) ||
           read_number(option, "--labelled-common=", 0, LARGEST_SIZE, &options->labelled_common) ||
           read_number(option, "--integer-precision=", 1, MOST_PRECISION,
                       &job->integer_precision) ||
           read_number(option, "--mantissa-precision=", 1, MOST_PRECISION,
                       &job->mantissa_precision) ||
           read_number(option, "--memory-size=", 1, LARGEST_SIZE, &job->memory_size);
}

bool lw_neac_accepts(const char *option) {
    struct lw_arena arena = {0};
    bool accepted = read_option(&arena, &(struct lw_neac_options){0}, option);
    lw_arena_free(&arena);
    return accepted;
}

/* -Ttext and -Tdata name the sections as lw-as does, and a module calls them otherwise. */
static void rename_starts(struct lw_neac_job *job) {
    struct lw_script_options *given = &lw_link_edit_options(job->link)->scripting;
    struct lw_section_start *starts = given->starts.items =
        lw_duplicate(job->arena, given->starts.items, given->starts.count, sizeof *starts);
    for (size_t i = 0; i < given->starts.count; i++) {
        if (strcmp(starts[i].name, ".text") == 0)
            starts[i].name = "code";
        else if (strcmp(starts[i].name, ".data") == 0)
            starts[i].name = "data";
    }
}

void lw_neac_read_options(struct lw_neac_job *job) {
    const struct lw_link_options *options = job->link->options;
    job->options.parameters = (struct lw_neac_parameters){
        USUAL_INTEGER_PRECISION, USUAL_MANTISSA_PRECISION, job->format.memory_limit};
    for (size_t i = 0; i < options->loader_options.count; i++)
        read_option(job->arena, &job->options, options->loader_options.items[i]);
    if (options->scripting.starts.count && !lw_script_replaces_usual(options))
        rename_starts(job);
    /* A script's names keep their small letters, and an option may mean one of those. */
    if (!options->scripting.script)
        lw_link_capitalise_options(job->link);
}
