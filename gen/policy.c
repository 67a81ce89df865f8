#include "gen/policy.h"

#include "gen/function.h"

static const char *const link_settings[] = {
    /* Those that may be exports come first: the numbers, and then the texts. */
    "image_base",    "page_size", "entry_symbol", "usual_script", "version_mark",
    "members",       "library",   "library_file", "start_symbol", "end_symbol",
    "length_symbol", "holes",     "name_hash"};

enum { EXPORTED_NUMBERS = 2, EXPORTED_SETTINGS = 5 };

/* This comes before the declarations are listed by kind. */
void export_link_settings(struct generator *generator) {
    for (struct declaration *block = generator->declarations; block; block = block->next) {
        for (size_t i = 0; block->kind == DECLARE_LINK && i < EXPORTED_SETTINGS; i++) {
            struct expr *value = (struct expr *)setting_of(block->bindings, link_settings[i]);
            struct declaration constant = {.next = block->next,
                                           .kind = DECLARE_CONST,
                                           .position = value ? start_of(value) : block->position,
                                           .name = link_settings[i],
                                           .exported = true,
                                           .value = value};
            if (value)
                block->next = lw_duplicate(generator->arena, &constant, 1, sizeof constant);
        }
    }
}

static const struct expr *find_setting(struct generator *generator, const char *name) {
    const struct expr *found = NULL;
    EACH_DECLARATION(block, generator, DECLARE_LINK) {
        const struct expr *value = setting_of(block->bindings, name);
        if (found && value)
            complain(generator, start_of(value), "'%s' is given twice", name);
        found = found ? found : value;
    }
    return found;
}

static void check_exported(struct generator *generator) {
    for (size_t i = 0; i < EXPORTED_SETTINGS; i++) {
        const struct expr *value = find_setting(generator, link_settings[i]);
        if (value && i < EXPORTED_NUMBERS)
            constant_number(generator, value, &(uint64_t){0});
        else if (value)
            constant_text(generator, value);
    }
}

static const char *member_order(struct generator *generator) {
    static const char *const orders[][2] = {{"as_searched", "LW_MEMBERS_AS_SEARCHED"},
                                            {"in_order_of_need", "LW_MEMBERS_IN_ORDER_OF_NEED"},
                                            {"in_library_order", "LW_MEMBERS_IN_LIBRARY_ORDER"}};
    const struct expr *value = find_setting(generator, "members");
    for (size_t i = 0; i < LW_COUNT(orders); i++)
        if (!value || (value->kind == EXPR_NAME && same(value->name, orders[i][0])))
            return orders[i][1];
    complain(generator, start_of(value),
             "members must be as_searched, in_order_of_need or in_library_order");
    return "0";
}

static bool is_name_hash(const struct function *function) {
    return function->parameter_count == 1 && function->parameters[0].kind == TYPE_TEXT &&
           is_numeric(function->result) && !(function->effects & ~(unsigned)EFFECT_RUN);
}

static const char *name_hash(struct generator *generator) {
    const struct expr *value = find_setting(generator, "name_hash");
    const struct expr *order = find_setting(generator, "members");
    if (!value)
        return "NULL";
    if (!order || order->kind != EXPR_NAME || !same(order->name, "in_order_of_need"))
        complain(generator, start_of(value), "name_hash needs 'members = in_order_of_need'");
    struct declaration *declaration =
        value->kind == EXPR_NAME ? find_declaration(generator, value->name, DECLARE_FUNCTION)
                                 : NULL;
    const struct function *function =
        declaration ? resolve_function(generator, declaration, start_of(value)) : NULL;
    if (function && is_name_hash(function))
        return function->c;
    complain(generator, start_of(value),
             "name_hash must name a function that makes a number from one text alone");
    return "NULL";
}

bool is_library_kind(struct generator *generator, const struct declaration *declaration) {
    const struct expr *value = find_setting(generator, "library");
    return value && declaration->kind == DECLARE_FILE && same(value->name, declaration->name);
}

static const char *library_kind(struct generator *generator) {
    const struct expr *value = find_setting(generator, "library");
    if (!value)
        return "NULL";
    const char *name = value->kind == EXPR_NAME ? value->name : "";
    const struct declaration *file =
        find_declaration(generator, lw_format(generator->arena, "file %s", name), DECLARE_FILE);
    unsigned blocks = 0;
    for (const struct binding *each = file ? file->bindings : NULL; each; each = each->next)
        blocks += same(each->name, "recognise") || same(each->name, "read");
    if (blocks < 2 || same(name, "object"))
        complain(
            generator, start_of(value),
            "library must name a kind of file, other than object, with 'recognise' and 'read'");
    return c_string(generator->arena, name);
}

/* "BEFORE{name}AFTER" */
static const char *name_pattern(struct generator *generator, const char *setting) {
    const struct expr *value = find_setting(generator, setting);
    const char *around[2] = {"", ""};
    size_t names = 0;
    bool fits = value && value->kind == EXPR_JOIN;
    if (!value)
        return "{NULL, NULL}";
    for (const struct expr *part = fits ? value->items : NULL; fits && part; part = part->next) {
        if (part->kind == EXPR_TEXT)
            around[names] = lw_format(generator->arena, "%s%s", around[names], part->name);
        else
            fits = part->kind == EXPR_NAME && same(part->name, "name") && !names++;
    }
    if (!fits || (!*around[0] && !*around[1]))
        complain(generator, start_of(value),
                 "%s must be a text around {name}, such as \"s_{name}\"", setting);
    return lw_format(generator->arena, "{%s, %s}", c_string(generator->arena, around[0]),
                     c_string(generator->arena, around[1]));
}

const char *translate_policy(struct generator *generator) {
    static const char *const patterns[] = {"library_file", "start_symbol", "end_symbol",
                                           "length_symbol"};
    if (!generator->counts[DECLARE_LINK])
        return "";
    EACH_DECLARATION(block, generator, DECLARE_LINK) {
        check_setting_names(generator, block->bindings, "the link", link_settings,
                            LW_COUNT(link_settings));
    }
    check_exported(generator);
    const struct expr *holes = find_setting(generator, "holes");
    uint64_t has_holes = 0;
    if (holes)
        constant_number(generator, holes, &has_holes);
    const char *order = member_order(generator);
    const char *members =
        lw_format(generator->arena, ".members = %s, .library_kind = %s, .holes = %s", order,
                  library_kind(generator), c_bool(has_holes));
    members = lw_format(generator->arena, "%s, .name_hash = %s", members, name_hash(generator));
    for (size_t i = 0; i < LW_COUNT(patterns); i++)
        members = lw_format(generator->arena, "%s,\n               .%s = %s", members, patterns[i],
                            name_pattern(generator, patterns[i]));
    return lw_format(generator->arena, ".policy = {%s},", members);
}
