/* Builds statements and declarations for the parser. */
#include "base/spelling.h"
#include "script/reading.h"

#include <ctype.h>

static const char *shown(struct reading *reading, struct lw_script_word word) {
    return lw_printable(&reading->context->arena, lw_text_of(word.text));
}

struct lw_script_statement *lw_script_add(struct reading *reading,
                                          struct lw_script_statement model) {
    struct lw_arena *arena = &reading->context->arena;
    model.index = reading->script->statement_count++;
    struct lw_script_statement *statement = lw_duplicate(arena, &model, 1, sizeof model);
    LW_PUSH(arena, reading->statements, statement);
    return statement;
}

struct lw_script_statement *lw_script_assign(struct reading *reading, struct lw_script_word target,
                                             enum operation operation,
                                             const struct expression *value) {
    const struct expression *old = lw_script_name(reading, target);
    if (operation != OP_NUMBER)
        value = lw_script_operate(reading, (struct expression){.operation = operation,
                                                               .position = target.position,
                                                               .operands = {old, value}});
    return lw_script_add(reading,
                         (struct lw_script_statement){
                             .kind = STATEMENT_ASSIGN,
                             .position = target.position,
                             .value = value,
                             .assignment.name = old->operation == OP_DOT ? NULL : target.text});
}

void lw_script_begin_output(struct reading *reading, struct lw_script_word name) {
    struct output_section *output = READING_NEW(reading, struct output_section, .name = name.text);
    lw_script_add(reading, (struct lw_script_statement){.kind = STATEMENT_OUTPUT,
                                                        .position = name.position,
                                                        .output = output});
    reading->placement = &output->placement;
    reading->statements = &output->body;
}

static void provide_load_bound(struct reading *reading, const struct lw_script_statement *member,
                               const char *prefix, const struct expression *value) {
    char *name = lw_format(&reading->context->arena, "%s%s", prefix, member->output->name);
    char *end = name;
    for (const char *letter = name; *letter; letter++)
        if (isalnum((unsigned char)*letter) || *letter == '_')
            *end++ = *letter;
    *end = '\0';
    lw_script_assign(reading, (struct lw_script_word){name, member->position}, OP_NUMBER, value)
        ->assignment.provided = true;
}

static void provide_load_bounds(struct reading *reading, const struct lw_script_statement *member) {
    struct expression of_member = {
        .operation = OP_LOADADDR, .position = member->position, .name = member->output->name};
    const struct expression *start = lw_script_operate(reading, of_member);
    of_member.operation = OP_SIZEOF;
    struct expression stop = {.operation = OP_ADD,
                              .position = member->position,
                              .operands = {start, lw_script_operate(reading, of_member)}};
    provide_load_bound(reading, member, "__load_start_", start);
    provide_load_bound(reading, member, "__load_stop_", lw_script_operate(reading, stop));
}

/* A section's own segments and fill come before the overlay's. */
static void share_placement(struct placement *own, const struct placement *shared, bool is_first) {
    struct placement merged = *shared;
    if (own->segments.count)
        merged.segments = own->segments;
    if (own->fill)
        merged.fill = own->fill;
    if (!is_first)
        merged.address = merged.load_address = NULL;
    *own = merged;
}

void lw_script_end_overlay(struct reading *reading, size_t first, const struct placement *shared,
                           bool isolated) {
    struct lw_script *script = reading->script;
    struct lw_arena *arena = &reading->context->arena;
    struct lw_script_isolation *isolation = LW_NEW(arena, struct lw_script_isolation);
    for (size_t i = first, end = script->statements.count; i < end; i++) {
        const struct lw_script_statement *member = script->statements.items[i];
        if (strcmp(member->output->name, "/DISCARD/") == 0)
            lw_error_at(reading->context, member->position,
                        "/DISCARD/ cannot be part of an overlay");
        share_placement(&member->output->placement, shared, i == first);
        member->output->overlay = script->statements.items[first];
        member->output->ends_overlay = i + 1 == end;
        provide_load_bounds(reading, member);
        LW_PUSH(arena, &isolation->sections,
                (struct lw_script_word){member->output->name, member->position});
    }
    if (isolated)
        LW_PUSH(arena, &script->isolations, isolation);
}

struct pattern *lw_script_pattern(struct reading *reading, struct lw_script_word word) {
    return READING_NEW(reading, struct pattern, .word = word,
                       .literal = strcspn(word.text, "*?[\\"));
}

void lw_script_sort(struct reading *reading, struct pattern *pattern, enum sorting sorting) {
    if (pattern->sortings[1] != SORT_UNSAID)
        lw_error_at(reading->context, pattern->word.position,
                    "a pattern can be sorted in at most two ways");
    pattern->sortings[1] = pattern->sortings[0];
    pattern->sortings[0] = sorting;
}

void lw_script_select(struct reading *reading, struct selection selection) {
    struct lw_arena *arena = &reading->context->arena;
    struct pattern *file = selection.file;
    /* Only formats that have no sections of constructors need this word. */
    if (!selection.sections.count && strcmp(file->word.text, "CONSTRUCTORS") == 0)
        return;
    if (!selection.sections.count)
        LW_PUSH(arena, &selection.sections,
                lw_script_pattern(reading, (struct lw_script_word){"*", file->word.position}));
    if (file->sortings[0] > SORT_BY_NAME || file->sortings[1] > SORT_BY_NAME)
        lw_error_at(reading->context, file->word.position, "files can be sorted only by name");
    selection.names_file = !file->word.text[file->literal] && !strchr(file->word.text, ':');
    if (selection.names_file)
        LW_PUSH(arena, &reading->script->named_files, &file->word);
    lw_script_add(reading, (struct lw_script_statement){.kind = STATEMENT_SELECT,
                                                        .position = file->word.position,
                                                        .selection = selection});
}

void lw_script_insert(struct reading *reading, struct lw_script_word beside, bool after) {
    struct lw_script *script = reading->script;
    LW_PUSH(&reading->context->arena, &script->insertions,
            READING_NEW(reading, struct lw_script_insertion, reading->first_uninserted,
                        script->statements.count, beside, after));
    reading->first_uninserted = script->statements.count;
    reading->inserts = true;
}

void lw_script_set_feature(struct reading *reading, struct lw_script_word feature) {
    if (strcmp(feature.text, "SANE_EXPR") == 0)
        reading->script->plain_numbers = true;
    else
        lw_error_at(reading->context, feature.position,
                    "the feature '%s' is not supported; only SANE_EXPR is",
                    shown(reading, feature));
}

struct traits lw_script_region_traits(struct reading *reading, struct lw_script_words words) {
    static const char letters[] = "rwxail";
    static const unsigned meanings[] = {TRAIT_READ_ONLY, TRAIT_DATA,   TRAIT_CODE,
                                        TRAIT_ALLOCATED, TRAIT_STORED, TRAIT_STORED};
    struct traits traits = {0};
    bool inverted = false;
    for (size_t i = 0; i < words.count; i++) {
        for (const char *at = words.items[i].text; *at; at++) {
            const char *letter = strchr(letters, tolower((unsigned char)*at));
            if (letter) {
                *(inverted ? &traits.without : &traits.with) |= meanings[letter - letters];
            } else if (*at == '!') {
                inverted = !inverted;
            } else {
                lw_error_at(reading->context, words.items[i].position,
                            "the attributes of a region are r, w, x, a, i, l and !, not '%s'",
                            shown(reading, words.items[i]));
                break;
            }
        }
    }
    return traits;
}

static unsigned trait_of_flag(struct reading *reading, struct lw_text flag,
                              struct lw_position position) {
    static const struct {
        const char *name;
        enum trait trait;
    } flags[] = {{"SHF_ALLOC", TRAIT_ALLOCATED}, {"SHF_WRITE", TRAIT_WRITABLE},
                 {"SHF_EXECINSTR", TRAIT_CODE},  {"SHF_TLS", TRAIT_PER_THREAD},
                 {"SHF_MERGE", TRAIT_MERGED},    {"SHF_STRINGS", TRAIT_STRINGS}};
    for (size_t i = 0; i < LW_COUNT(flags); i++)
        if (lw_text_is(flag, flags[i].name))
            return flags[i].trait;
    lw_error_at(reading->context, position, "the section flag '%s' is not supported",
                lw_printable(&reading->context->arena, flag));
    return 0;
}

struct traits lw_script_section_traits(struct reading *reading, struct lw_script_words words) {
    struct traits traits = {0};
    bool inverted = false;
    for (size_t i = 0; i < words.count; i++) {
        for (const char *at = words.items[i].text; *at;) {
            struct lw_text flag = {at, strcspn(at, "&!")};
            if (flag.size)
                *(inverted ? &traits.without : &traits.with) |=
                    trait_of_flag(reading, flag, words.items[i].position);
            inverted = *at == '!';
            at += flag.size ? flag.size : 1;
        }
    }
    return traits;
}

void lw_script_expect_word(struct reading *reading, struct lw_script_word word,
                           const char *const *spellings) {
    for (const char *const *spelling = spellings; *spelling; spelling++)
        if (strcmp(word.text, *spelling) == 0)
            return;
    lw_error_at(reading->context, word.position, "expected %s, not '%s'", spellings[0],
                shown(reading, word));
}
