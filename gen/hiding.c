#include "gen/hiding.h"

#include "base/file.h"

#include <stdlib.h>

bool is_installed(const struct generator *generator, const struct lw_source *source) {
    if (!generator->data_folder)
        return false;
    char *folder =
        realpath(lw_join_path(generator->arena, generator->data_folder, "descriptions"), NULL);
    char *file = realpath(source->path, NULL);
    bool inside = folder && file && lw_text_starts(lw_text_of(file), lw_text_of(folder)) &&
                  file[strlen(folder)] == '/';
    free(folder);
    free(file);
    return inside;
}

struct hiding {
    struct generator *generator;
    struct lw_names own; /* where the importer declares each of its names */
    struct lw_names renamed;
};

typedef void name_visitor(struct hiding *hiding, const char *name, struct lw_position *position);

static void note_own(struct hiding *hiding, const char *name, struct lw_position *position) {
    *lw_names_slot(hiding->generator->arena, &hiding->own, lw_text_of(name)) = position;
}

static void hide(struct hiding *hiding, const char *name, struct lw_position *position) {
    struct lw_arena *arena = hiding->generator->arena;
    const struct lw_position *own = lw_names_get(&hiding->own, lw_text_of(name));
    if (!own)
        return;
    lw_report_at(hiding->generator->context, LW_WARNING, *own,
                 lw_format(arena,
                           "'%s' is also declared at %s, and the installed parts keep to that one",
                           name, lw_position_text(arena, *position)));
    *lw_names_slot(arena, &hiding->renamed, lw_text_of(name)) =
        lw_format(arena, "%s_installed", name);
}

/* What the tools know by its name or its code cannot be had twice. */
static bool can_be_hidden(const struct declaration *declaration) {
    return !declaration->exported && declaration->kind != DECLARE_RELOCATION &&
           declaration->kind != DECLARE_TEMPLATE;
}

static void visit_names(struct hiding *hiding, bool installed, name_visitor *visit) {
    const struct lw_source *source = NULL;
    bool wanted = false;
    for (struct declaration *each = hiding->generator->declarations; each; each = each->next) {
        if (each->position.source != source)
            wanted = is_installed(hiding->generator, source = each->position.source) == installed;
        if (!wanted || !each->name || each->kind == DECLARE_FILE ||
            each->kind >= DECLARE_INSTRUCTION || (installed && !can_be_hidden(each)))
            continue;
        visit(hiding, each->name, &each->position);
        for (struct binding *member = each->kind == DECLARE_ENUM ? each->bindings : NULL; member;
             member = member->next)
            if (member->name && !member->quoted)
                visit(hiding, member->name, &member->position);
    }
}

struct lw_names find_hidden_names(struct generator *generator) {
    struct hiding hiding = {.generator = generator};
    visit_names(&hiding, false, note_own);
    visit_names(&hiding, true, hide);
    return hiding.renamed;
}
