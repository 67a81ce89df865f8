/* The NASTRAN linkage editor, as NSRDC report 4062 describes it. With control cards it makes a
 * program of links and overlays. Without them, its inputs become a link 0 that stands alone. */
#include "cdc6000.h"
#include "loaders/cdc6000/planning.h"
#include "object/write.h"
#include "script/script.h"

#include <inttypes.h>

struct job {
    struct lw_link *link;
    struct lw_context *context;
    struct lw_modules supplied;    /* our own LINKLIB */
    FILE *listing;                 /* NULL if none is wanted */
    struct cdc_map *map;           /* NULL unless the map is to be other than the listing */
    struct cdc_planning *planning; /* NULL unless overlays are planned, or a plan is given */
    struct lw_names named;         /* the paths of the files that the cards name */
    bool spoils_input;             /* the map's file turned out to be one that the cards name */
};

static struct cdc_run begin_run(const struct job *job, const struct cdc_step *step) {
    return (struct cdc_run){.command = job->link,
                            .step = step,
                            .listing = job->listing,
                            .map = job->map,
                            .planning = job->planning};
}

static void list_cards(const struct job *job, struct cdc_card_range cards) {
    if (job->listing && cards.text.size)
        lw_cdc_list_cards(&job->context->arena, cards, job->listing);
}

static bool spares(struct job *job, const char *input, const char *output) {
    if (input)
        *lw_names_slot(&job->context->arena, &job->named, lw_text_of(input)) = job;
    job->spoils_input |= lw_is_same_file(input, job->link->options->map);
    if (job->spoils_input || lw_is_same_file(input, output))
        return lw_error(job->context, input, "this input would be overwritten by the %s",
                        job->spoils_input ? "map" : "output");
    return true;
}

static bool spares_inputs(struct job *job, const struct cdc_run *run, const char *infile,
                          const char *output) {
    const struct lw_link_options *options = run->command->options;
    for (size_t i = 0; i < run->libraries.paths.count; i++)
        if (!spares(job, run->libraries.paths.items[i], output) ||
            !spares(job, run->libraries.paths.items[i], options->overlay.saved_plan))
            return false;
    struct lw_arena *arena = &job->context->arena;
    if (lw_would_overwrite(arena, options->overlay.saved_plan, output))
        return lw_error(job->context, output, "the plan and another output cannot be one file");
    if (lw_would_overwrite(arena, options->map, output)) {
        job->spoils_input = true;
        return lw_error(job->context, output, "the map and the output cannot be one file");
    }
    return spares(job, options->control, output) && spares(job, infile, NULL);
}

static const char *output_path(const struct cdc_run *run, const char *infile, bool is_last) {
    const struct cdc_step *step = run->step;
    const struct lw_link_options *options = run->command->options;
    if (!step->outfile.name.text.size || (is_last && options->has_output))
        return options->output;
    if (infile && lw_text_equal(step->infile.name.text, step->outfile.name.text))
        return infile;
    return lw_string(&run->command->context->arena, step->outfile.name.typed);
}

static bool write_program(struct lw_link *link, const struct cdc_run *run, const char *path) {
    const char *name = run->step->outfile.sequential ? "sequential" : "image";
    const struct lw_file_kind *kind =
        lw_kind_on_medium(link->context, link->target, lw_target_file_kind(link->target, name),
                          run->step->is_catlog ? NULL : link->options->medium);
    return kind && lw_cdc_write_program(link, &run->program, path, kind);
}

static void list_written(const struct cdc_run *run, const char *path) {
    FILE *listing = run->listing;
    const char *name = lw_printable(&run->command->context->arena, lw_text_of(path));
    for (size_t i = 0; listing && i < run->step->links.count; i++)
        (void)fprintf(listing, "%sLINK %" PRIu64 " HAS BEEN WRITTEN ON %s\n", i ? "" : "\n",
                      run->step->links.items[i].number, name);
}

static bool open_libraries(struct job *job, struct cdc_run *run) {
    if (!lw_cdc_open_libraries(job->link, run->step, &run->libraries))
        return false;
    lw_cdc_extend_linklib(&job->context->arena, &run->libraries, &job->supplied);
    uint64_t limit = run->step->parameters[CDC_MOST_DECKS];
    if (run->libraries.deck_count > limit)
        lw_report(job->context, run->step->let ? LW_WARNING : LW_ERROR, job->link->options->control,
                  lw_format(&job->context->arena,
                            "the libraries hold %zu decks, but PARAM(2) is %" PRIu64,
                            run->libraries.deck_count, limit));
    return !job->context->errors;
}

/* A fault in one link does not keep the others from being checked, unless that link is link 0. */
static void edit_links(const struct job *job, struct cdc_run *run) {
    const struct cdc_step *step = run->step;
    FILE *listing = run->listing;
    for (size_t i = 0; i < step->links.count && (i == 0 || run->program.links.count); i++) {
        if (listing && !step->no_list) {
            (void)fputc('\n', listing);
            list_cards(job, step->links.items[i].cards);
        }
        lw_cdc_edit_link(run, &step->links.items[i], NULL);
    }
    if (listing)
        (void)fputc('\n', listing);
}

static void warn_of_unnamed_inputs(const struct job *job) {
    const struct lw_inputs *inputs = &job->link->options->inputs;
    for (size_t i = 0; i < inputs->count; i++)
        if (!lw_names_get(&job->named, lw_text_of(inputs->items[i].path)))
            lw_warning(job->context, inputs->items[i].path,
                       "no LIBRARY or INFILE names this file, so it is not used");
}

static bool do_step(struct job *job, const struct cdc_step *step, bool is_last) {
    struct cdc_run run = begin_run(job, step);
    list_cards(job, step->first_cards);
    const char *infile = NULL;
    if (step->infile.name.text.size &&
        !(infile = lw_cdc_require_file(job->link, step->infile.name)))
        return false;
    const char *output = output_path(&run, infile, is_last);
    bool opened = step->is_catlog || open_libraries(job, &run);
    if (!spares_inputs(job, &run, infile, output) || !opened ||
        (infile && !lw_cdc_read_program(job->link, infile, &run.program)))
        return false;
    if (is_last)
        warn_of_unnamed_inputs(job);
    if (job->map && step->links.count)
        job->map->map.output = output;
    edit_links(job, &run);
    list_cards(job, step->last_card);
    if (job->context->errors || (is_last && job->planning && !lw_cdc_check_advice(job->planning)) ||
        !write_program(job->link, &run, output))
        return false;
    list_written(&run, output);
    return true;
}

/* These options are about link 0, which a run with INFILE does not make. */
static bool check_updates(const struct job *job, const struct cdc_steps *steps) {
    const struct lw_link_options *options = job->link->options;
    const char *option = options->entry                ? "-e"
                         : options->has_image_base     ? "--image-base"
                         : lw_script_arranges(options) ? "-T"
                                                       : NULL;
    for (size_t i = 0; i < steps->count; i++)
        if (!steps->items[i].infile.name.text.size)
            return true;
    return !option ||
           lw_refuse_option(job->context, job->link->target, option,
                            "it would change link 0, on which the INFILE's links depend");
}

static bool follow_cards(struct job *job, const struct lw_source *cards) {
    struct cdc_steps steps = {0};
    if (!cards || !lw_cdc_parse_control(job->context, cards, &steps) || !check_updates(job, &steps))
        return false;
    for (size_t i = 0; i < steps.count; i++)
        if (!do_step(job, &steps.items[i], i + 1 == steps.count))
            return false;
    return true;
}

/* Archives are searched as LINKLIB is, and every deck of the other files is included. */
static bool read_inputs(const struct job *job, struct cdc_run *run) {
    const struct lw_link *link = job->link;
    for (size_t i = 0; i < link->options->inputs.count; i++) {
        const struct lw_input *input = &link->options->inputs.items[i];
        if (!lw_link_read_modules(link, input->path, input->bytes,
                                  lw_is_library(input) ? &run->libraries.searched : &run->inputs))
            return false;
    }
    lw_cdc_extend_linklib(&link->context->arena, &run->libraries, &job->supplied);
    return true;
}

static bool find_entry(const struct lw_link *link, const struct lw_modules *decks,
                       struct lw_text *name) {
    *name = lw_text_of(link->options->entry ? link->options->entry : "");
    for (size_t i = decks->count; !link->options->entry && !name->size && i-- > 0;) {
        const struct lw_property *transfer = lw_module_property(decks->items[i], "transfer");
        *name = transfer ? transfer->text : *name;
    }
    return name->size ||
           lw_error(link->context, NULL, "no deck says where to start; name an entry with -e");
}

static bool write_memory(const struct lw_link *link, const struct cdc_program *program) {
    struct lw_memory_run text = {CDC6000_LOAD_ADDRESS, lw_cdc_link0_text(program)};
    struct lw_memory memory = {link->target->shape, &text, 1, true, CDC6000_LOAD_ADDRESS + 1};
    return lw_write_memory_file(link->context, link->options->output, link->options->memory_format,
                                &memory);
}

/* For a script, LINK0$ is as short as it can be, which leaves the low addresses free. */
static struct cdc_step step_without_cards(const struct lw_link_options *options) {
    struct cdc_step step = lw_cdc_usual_step();
    step.parameters[CDC_LARGEST_TABLE] = step.parameters[CDC_LONGEST_TEXT] = UINT64_MAX;
    if (lw_script_arranges(options) || options->has_image_base) {
        step.parameters[CDC_BUFFER_LENGTH] = CDC6000_SHORTEST_BUFFER;
        step.parameters[CDC_MOST_LINKS] = 2;
        step.parameters[CDC_MOST_SEGMENTS] = 1;
    }
    return step;
}

static bool link_without_cards(struct job *job) {
    const struct lw_link_options *options = job->link->options;
    struct cdc_step step = step_without_cards(options);
    struct cdc_run run = begin_run(job, &step);
    struct cdc_link_plan plan = {0};
    if (!read_inputs(job, &run) || !find_entry(job->link, &run.inputs, &plan.entry.text))
        return false;
    lw_cdc_edit_link(&run, &plan, job->link);
    return !job->context->errors &&
           (options->memory_output ? write_memory(job->link, &run.program)
                                   : write_program(job->link, &run, options->output));
}

static const struct lw_source *cards_for_inputs(struct job *job) {
    struct cdc_run run = {0};
    struct lw_text entry = {0};
    return read_inputs(job, &run) && find_entry(job->link, &run.inputs, &entry)
               ? lw_cdc_cards_for_inputs(job->link, &run.inputs, entry)
               : NULL;
}

static bool plan_and_follow(struct job *job) {
    const struct lw_link_options *options = job->link->options;
    const char *saved = options->overlay.saved_plan;
    const struct lw_source *cards =
        options->control ? lw_source_load(job->context, options->control) : cards_for_inputs(job);
    struct cdc_steps steps = {0};
    if (!cards || !lw_cdc_begin_planning(job->planning))
        return false;
    if (!options->overlay.plan)
        cards = lw_cdc_parse_control(job->context, cards, &steps)
                    ? lw_cdc_plan_deck(job->planning, &steps)
                    : NULL;
    return follow_cards(job, cards) &&
           (!saved ||
            lw_write_file(job->context, saved,
                          (struct lw_bytes){(const uint8_t *)cards->text.data, cards->text.size}));
}

static bool do_job(struct job *job) {
    const char *control = job->link->options->control;
    if (job->planning)
        return plan_and_follow(job);
    return control ? follow_cards(job, lw_source_load(job->context, control))
                   : link_without_cards(job);
}

/* A plan is a deck, and so stands for the control cards. */
static bool take_plan_as_cards(struct lw_link *link) {
    if (link->options->control)
        return lw_error(link->context, NULL,
                        "a plan is a whole deck, so --overlay-plan takes the place of --control");
    lw_link_edit_options(link)->control = link->options->overlay.plan;
    return true;
}

/* Cards are listed on standard output, unless the map goes there. */
static bool link_with_data_map(struct job *job) {
    const struct lw_link_options *options = job->link->options;
    struct cdc_map whole = {.map = lw_map_make(job->link)};
    job->map = &whole;
    job->listing = options->control && strcmp(options->map, "-") != 0 ? stdout : NULL;
    bool linked = do_job(job);
    job->map = NULL;
    if (job->spoils_input || (!linked && !whole.map.outputs.count))
        return false;
    return lw_write_given_map(job->link, &whole.map) && linked;
}

static bool check_options(const struct job *job) {
    const struct lw_link_options *options = job->link->options;
    if (options->memory_output && (options->control || job->planning))
        return lw_refuse_option(job->context, job->link->target, "--oformat",
                                "links and overlays have no one image in memory");
    if (job->planning && lw_script_arranges(options))
        return lw_refuse_option(
            job->context, job->link->target, "-T",
            "the segment loader needs a plan's segments where the tree has them");
    return true;
}

/* A script's names are as it spells them, and the options may use those. */
static void spell_options(struct lw_link *link) {
    const struct lw_script *script = link->options->scripting.script;
    if (!script)
        lw_link_capitalise_options(link);
    else if (!link->options->entry)
        lw_link_edit_options(link)->entry = script->entry.text;
}

static bool link_program(struct lw_link *link) {
    if (link->options->overlay.plan && !take_plan_as_cards(link))
        return false;
    if (lw_script_makes_memory(link->options))
        return lw_cdc_link_memory(link);
    spell_options(link);
    const struct lw_link_options *options = link->options;
    struct job job = {.link = link, .context = link->context};
    struct cdc_planning planning = {.link = link, .supplied = &job.supplied};
    if (options->overlay.has_budget || options->overlay.plan)
        job.planning = &planning;
    if (!check_options(&job) || !lw_cdc_assemble_linklib(link, &job.supplied))
        return false;
    if (lw_wants_data_map(options))
        return link_with_data_map(&job);
    struct lw_output_file *map = NULL;
    if (options->map && !(map = lw_output_open(job.context, options->map, false)))
        return false;
    job.listing = map ? lw_output_stream(map) : options->control ? stdout : NULL;
    bool linked = do_job(&job);
    if (map && job.spoils_input)
        lw_output_discard(map);
    else if (map)
        linked &= lw_output_commit(job.context, map);
    return linked;
}

const struct lw_loader lw_loader_cdc6000 = {
    .name = "cdc6000", .takes_control = true, .plans_overlays = true, .link = link_program};
