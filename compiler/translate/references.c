/* Run 1.4: the names in GO TO, ALTER and PERFORM are given their procedures. */
#include "base/spelling.h"
#include "compiler/translate/syntax.h"

static void enter_name(struct compiler *compiler, struct lw_names *names,
                       struct procedure *procedure) {
    void **slot = lw_names_slot(compiler->arena, names, lw_text_of(procedure->name));
    size_t count = 0;
    for (const struct procedure *other = *slot; other; other = other->homonym)
        count++;
    if (count == MOST_HOMONYMS) {
        cobol_error(compiler, procedure->place, "more than %d procedures have this name",
                    MOST_HOMONYMS);
        return;
    }
    procedure->homonym = *slot;
    *slot = procedure;
}

/* Counts the procedures of that name, in section `within` unless that is NULL. */
static size_t match(const struct lw_names *names, const struct expression *name,
                    const struct procedure *within, struct procedure **found) {
    size_t count = 0;
    for (struct procedure *next = lw_names_get(names, name->text); next; next = next->homonym) {
        const struct expression *qualifier = name->qualifier;
        if (qualifier ? next->section && lw_text_is(qualifier->text, next->section->name) &&
                            !qualifier->qualifier
                      : !within || next->section == within) {
            *found = next;
            count++;
        }
    }
    return count;
}

static void report_unknown(struct compiler *compiler, const struct expression *name) {
    struct lw_spelling spelling = {.wanted = name->text};
    if (name->qualifier) {
        cobol_error(compiler, name->place, "there is no paragraph '%s' in a section '%s'",
                    name->text.data, name->qualifier->text.data);
        return;
    }
    for (size_t i = 0; compiler->errors < MOST_SPELLING_HINTS && i < compiler->procedures.count;
         i++)
        lw_spelling_offer(&spelling, lw_text_of(compiler->procedures.items[i]->name));
    cobol_error(compiler, name->place, "there is no paragraph or section '%s'%s", name->text.data,
                lw_spelling_hint(compiler->arena, &spelling));
}

static void resolve(struct compiler *compiler, const struct lw_names *names,
                    struct expression *name) {
    struct procedure *found = NULL;
    size_t count = match(names, name, name->procedure, &found);
    count = count ? count : match(names, name, NULL, &found);
    if (count > 1)
        cobol_error(compiler, name->place, "several procedures are called '%s'", name->text.data);
    if (!count)
        report_unknown(compiler, name);
    name->replied = true;
    name->failed = count != 1;
    name->procedure = found;
}

static void check_alter(struct compiler *compiler, const struct expression *name) {
    struct procedure *paragraph = name->procedure;
    const struct call *go = compiler->calls.items[paragraph->first_call];
    paragraph->altered = !paragraph->is_section && paragraph->call_count == 1 &&
                         go->generator == GENERATOR_GO && !go->first;
    if (!paragraph->altered)
        cobol_error(compiler, name->place,
                    "ALTER needs a paragraph that has one GO TO and nothing else");
}

static void check_jump(struct compiler *compiler, const struct expression *name) {
    bool from_declaratives = name->variant;
    if (name->failed)
        return;
    if (name->procedure->is_own_code)
        cobol_error(compiler, name->place, "only PERFORM can run own code in the DECLARATIVES");
    else if (name->procedure->is_declarative && !from_declaratives)
        cobol_error(compiler, name->place, "GO TO cannot lead into the DECLARATIVES");
}

static void check_call(struct compiler *compiler, const struct call *call) {
    if (call->generator == GENERATOR_PERFORM && !call->second->failed)
        call->second->procedure->ends_range = true;
    if (call->generator == GENERATOR_ALTER && !call->first->failed) {
        check_alter(compiler, call->first);
        check_jump(compiler, call->second);
    }
    for (size_t i = 0; call->generator == GENERATOR_GO && i < call->sources.count; i++)
        check_jump(compiler, call->sources.items[i]);
}

void cobol_end_translation(struct compiler *compiler) {
    struct lw_names names = {0};
    for (size_t i = 0; i < compiler->procedures.count; i++)
        enter_name(compiler, &names, compiler->procedures.items[i]);
    for (size_t i = 0; i < compiler->procedure_names.count; i++)
        resolve(compiler, &names, compiler->procedure_names.items[i]);
    for (size_t i = 0; i < compiler->calls.count; i++)
        check_call(compiler, compiler->calls.items[i]);
    cobol_translate_own_code(compiler, &names);
}
