#include "link/passes.h"

struct lw_scope *lw_scope_create(struct lw_link *link, struct lw_scope *parent, const char *title,
                                 enum lw_scope_names names) {
    struct lw_scope *scope = LW_NEW(&link->context->arena, struct lw_scope);
    *scope = (struct lw_scope){.title = title,
                               .number = (uint32_t)link->scopes.count,
                               .parent = parent,
                               .owner = names == LW_OWN_NAMES ? scope : parent->owner};
    link->has_scoped_names |= parent && names == LW_OWN_NAMES;
    LW_PUSH(&link->context->arena, &link->scopes, scope);
    return scope;
}

void lw_scope_drop(struct lw_link *link, struct lw_scope *scope) {
    size_t kept = 0;
    for (size_t i = 0; i < link->modules.count; i++)
        if (link->modules.items[i]->scope != scope)
            link->modules.items[kept++] = link->modules.items[i];
    link->modules.count = kept;
    scope->modules.count = 0;
    if (link->admission.main == scope)
        link->admission.main = link->root;
}

void lw_scope_add_output(struct lw_scope *scope, struct lw_output *output) {
    output->scope = scope;
    if (!scope->output)
        scope->output = output;
}
