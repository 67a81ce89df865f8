#include "object/target.h"

#include "object/run.h"

const char *lw_fill_pattern(struct lw_arena *arena, struct lw_pattern pattern,
                            struct lw_text name) {
    return lw_format(arena, "%s%s%s", pattern.before, lw_string(arena, name), pattern.after);
}

bool lw_match_pattern(struct lw_pattern pattern, struct lw_text text, struct lw_text *name) {
    if (!pattern.before)
        return false;
    size_t before = strlen(pattern.before);
    size_t after = strlen(pattern.after);
    if (text.size < before + after || !lw_text_starts(text, lw_text_of(pattern.before)))
        return false;
    *name = (struct lw_text){text.data + before, text.size - before - after};
    return lw_text_is((struct lw_text){name->data + name->size, after}, pattern.after);
}

struct lw_space lw_target_space(const struct lw_target *target, unsigned number) {
    return target->space_count
               ? target->spaces[number]
               : (struct lw_space){"main", target->shape, 0, lw_mask(target->address_bits)};
}

const struct lw_file_kind *lw_target_file_kind(const struct lw_target *target, const char *name) {
    for (size_t i = 0; i < target->file_kind_count; i++)
        if (strcmp(target->file_kinds[i].name, name) == 0)
            return &target->file_kinds[i];
    return NULL;
}

const struct lw_rule *lw_target_rule(const struct lw_target *target, uint32_t code) {
    return target->find_rule(code);
}

const struct lw_template *lw_target_template(const struct lw_target *target, const char *name) {
    for (size_t i = 0; i < target->template_count; i++)
        if (strcmp(target->templates[i].name, name) == 0)
            return &target->templates[i];
    return NULL;
}

const struct lw_export *lw_target_export(const struct lw_target *target, const char *name) {
    for (size_t i = 0; i < target->export_count; i++)
        if (strcmp(target->exports[i].name, name) == 0)
            return &target->exports[i];
    return NULL;
}

uint64_t lw_target_flag(const struct lw_target *target, const char *option) {
    for (size_t i = 0; i < target->flag_count; i++)
        if (strcmp(target->flags[i] + strlen("--"), option + strspn(option, "-")) == 0)
            return UINT64_C(1) << i;
    return 0;
}

struct computation {
    const struct lw_export *export;
    const uint64_t *arguments;
    uint64_t result;
};

static void compute(struct lw_run *run, void *argument) {
    struct computation *computation = argument;
    computation->result = computation->export->compute(run, computation->arguments);
}

bool lw_target_compute(struct lw_context *context, const struct lw_target *target, const char *name,
                       const uint64_t *arguments, unsigned count, uint64_t *result) {
    struct computation computation = {lw_target_export(target, name), arguments, 0};
    const struct lw_export *export = computation.export;
    if (!export || !export->compute || export->argument_count != count)
        return lw_error(context, target->name,
                        "the description must export '%s', a number with %u parameter%s", name,
                        count, count == 1 ? "" : "s");
    struct lw_run run = lw_run_make(context, target, target->name, (struct lw_cells){0});
    bool done = lw_attempt(&run, compute, &computation);
    *result = computation.result;
    return done;
}

const char *lw_target_text(const struct lw_target *target, const char *name) {
    const struct lw_export *export = lw_target_export(target, name);
    return export ? export->text : NULL;
}

uint64_t lw_target_constant(struct lw_context *context, const struct lw_target *target,
                            const char *name, uint64_t fallback) {
    uint64_t value = 0;
    bool found =
        lw_target_export(target, name) && lw_target_compute(context, target, name, NULL, 0, &value);
    return found ? value : fallback;
}
