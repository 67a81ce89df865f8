#include "gen/model.h"

#include "gen/lookups.h"

enum attribute_type { NUMBER, FLAG, TEXT, CELLS, INDEX, ITEMS };

enum access {
    GIVE = 1 << 0, /* in `new` */
    READ = 1 << 1,
    SET = 1 << 2,
    APART = 1 << 3, /* it is an argument of the C function, not a member of the struct */
    LATE = 1 << 4,  /* it is an address */
    FULL = GIVE | READ | SET,
};

struct attribute {
    const char *name;
    enum attribute_type type;
    unsigned access;
    uint64_t most;    /* of a number that is kept in fewer than 64 bits */
    const char *kind; /* of an index or of items */
    const char *c;    /* how to read it, if not as the member of that name; %s is the owner */
};

#define WIDE(name, access)                                                                         \
    { name, NUMBER, access, 0, NULL, NULL }
#define NARROW(name, most)                                                                         \
    { name, NUMBER, FULL, most, NULL, NULL }
#define SWITCH(name)                                                                               \
    { name, FLAG, FULL, 0, NULL, NULL }
#define WORDS(name)                                                                                \
    { name, TEXT, FULL, 0, NULL, NULL }
#define LINK(name, kind, access)                                                                   \
    { name, INDEX, access, UINT32_MAX, kind, NULL }
#define END                                                                                        \
    { NULL, NUMBER, 0, 0, NULL, NULL }

/* clang-format off */
static const struct attribute module_attributes[] = {
    WORDS("name"), SWITCH("has_entry"), LINK("entry_symbol", "symbol", FULL), WIDE("entry", FULL), END};

static const struct attribute section_attributes[] = {
    WORDS("name"), WIDE("size", FULL), WIDE("address", FULL), WIDE("offset", READ), WIDE("filled", READ),
    NARROW("align", UINT32_MAX), NARROW("item_size", UINT32_MAX), NARROW("tag", UINT32_MAX),
    NARROW("tombstone", UINT8_MAX), LINK("group", "group", FULL), LINK("follows", "section", FULL),
    SWITCH("unloaded"), SWITCH("writable"), SWITCH("executable"), SWITCH("per_thread"),
    SWITCH("zeroed"), SWITCH("merged"), SWITCH("strings"), SWITCH("note"), SWITCH("retained"),
    SWITCH("fixed"), SWITCH("combined"), SWITCH("overlaid"),
    {"space", NUMBER, GIVE | READ, UINT8_MAX, NULL, NULL},
    {"cells", CELLS, GIVE | READ | APART, 0, NULL, "lw_cells_of(run, NULL, %s)"},
    {"fixups", ITEMS, READ, 0, "fixup", "lw_fixups_of(run, NULL, %s)"},
    {"runs", ITEMS, READ, 0, "run", "lw_runs_of(run, %s)"}, END};

static const struct attribute symbol_attributes[] = {
    WORDS("name"), LINK("section", "section", FULL), WIDE("value", FULL), WIDE("size", FULL),
    NARROW("binding", 2), NARROW("definition", 2), NARROW("kind", 6), SWITCH("hidden"),
    SWITCH("unique"), NARROW("visibility", 3), NARROW("tag", UINT16_MAX), WIDE("address", READ),
    {"operator", TEXT, READ, 0, NULL, "lw_operator_of(%s)"},
    {"left", INDEX, READ, 0, "symbol", "lw_operand_of(%s, 0)"},
    {"right", INDEX, READ, 0, "symbol", "lw_operand_of(%s, 1)"}, END};

static const struct attribute expression_attributes[] = {
    {"operator", TEXT, GIVE, 0, NULL, NULL}, LINK("left", "symbol", GIVE), LINK("right", "symbol", GIVE), END};

static const struct attribute fixup_attributes[] = {
    LINK("section", "section", GIVE | APART), WIDE("offset", GIVE | READ), WIDE("addend", GIVE | READ),
    {"rule", NUMBER, GIVE | READ, UINT32_MAX, NULL, NULL},
    LINK("symbol", "symbol", GIVE | READ), LINK("second", "symbol", GIVE | READ), END};

static const struct attribute group_attributes[] = {WORDS("name"), END};

static const struct attribute piece_attributes[] = {
    LINK("section", "section", GIVE), NARROW("offset", UINT32_MAX), NARROW("size", UINT32_MAX),
    NARROW("kind", 3), NARROW("parent", UINT32_MAX), NARROW("parent_rule", UINT32_MAX), END};

static const struct attribute segment_attributes[] = {
    NARROW("kind", 5), SWITCH("writable"), SWITCH("executable"), WIDE("address", FULL),
    WIDE("load_address", FULL), WIDE("offset", FULL), WIDE("filled", FULL), WIDE("size", FULL),
    WIDE("align", FULL), NARROW("tag", UINT32_MAX), END};

static const struct attribute property_attributes[] = {
    WORDS("name"), WORDS("text"), WIDE("value", FULL), LINK("section", "section", GIVE | READ),
    LINK("symbol", "symbol", GIVE | READ), END};

static const struct attribute run_attributes[] = {WIDE("offset", READ), WIDE("size", READ), END};

/* A fixup's symbol, as a rule sees it. */
static const struct attribute referent_attributes[] = {
    SWITCH("defined"), SWITCH("absolute"), SWITCH("indirect"), WIDE("size", READ), WIDE("tag", READ),
    WIDE("value", READ | LATE), WIDE("placed", READ | LATE), WIDE("executable", READ | LATE), END};

static const struct model_kind kinds[] = {
    {"module", NULL, "struct lw_module", NULL, module_attributes, true, false},
    {"section", "sections", "struct lw_section", "section_count", section_attributes, true, true},
    {"symbol", "symbols", "struct lw_symbol", "symbol_count", symbol_attributes, true, true},
    {"group", "groups", "struct lw_group", "group_count", group_attributes, true, true},
    {"segment", "segments", "struct lw_segment", "segment_count", segment_attributes, true, true},
    {"property", "properties", "struct lw_property", "property_count", property_attributes, true, true},
    {"expression", NULL, "struct lw_expression", NULL, expression_attributes, true, false},
    {"library", NULL, "struct lw_group", NULL, group_attributes, true, false},
    {"piece", NULL, "struct lw_piece_model", NULL, piece_attributes, true, false},
    {"fixup", "fixups", "struct lw_fixup", NULL, fixup_attributes, true, true},
    {"run", "runs", "struct lw_range", NULL, run_attributes, false, true},
    {"fixup's symbol", NULL, "struct lw_referent", NULL, referent_attributes, false, false},
};

/* In the order of the enums of module.h; a test checks that they agree. */
static const struct {
    const char *name;
    uint64_t value;
} constants[] = {
    {"false", 0}, {"true", 1}, {"LOCAL", 0}, {"GLOBAL", 1}, {"WEAK", 2},
    {"DEFINED", 0}, {"UNDEFINED", 1}, {"COMMON", 2},
    {"PLAIN", 0}, {"FUNCTION", 1}, {"DATA", 2}, {"SECTION", 3}, {"FILE", 4}, {"PER_THREAD", 5},
    {"INDIRECT", 6},
    {"PIECE_PLAIN", 0}, {"PIECE_SHARED", 1}, {"PIECE_ASSOCIATED", 2}, {"PIECE_PADDING", 3},
    {"SEGMENT_LOAD", 0}, {"SEGMENT_PER_THREAD", 1}, {"SEGMENT_NOTE", 2}, {"SEGMENT_UNWIND_INDEX", 3},
    {"SEGMENT_STACK", 4}, {"SEGMENT_SEALED", 5},
    {"PIECE_ANNEX", 2}, {"SEGMENT_ANNEX_INDEX", 3}, /* synonyms */
};

static const struct {
    const char *name;
    enum type_kind type;
    unsigned effects;
    const char *kind;
    const char *c;
} givens[] = {
    {"input", TYPE_CELLS, EFFECT_INPUT, NULL, "run->input"},
    {"module", TYPE_OBJECT, EFFECT_MODULE, "module", "(*lw_module_of(run))"},
    {"S", TYPE_NUMBER, EFFECT_SITE | EFFECT_SYMBOL | EFFECT_LATE, NULL, "lw_site_of(run)->S"},
    {"A", TYPE_NUMBER, EFFECT_SITE | EFFECT_RULE, NULL, "lw_site_of(run)->A"},
    {"P", TYPE_NUMBER, EFFECT_SITE | EFFECT_LATE, NULL, "lw_site_of(run)->P"},
    {"T", TYPE_NUMBER, EFFECT_SITE | EFFECT_RULE | EFFECT_LATE, NULL, "lw_site_second(lw_site_of(run), NULL)"},
    {"relaxing", TYPE_NUMBER, EFFECT_SITE | EFFECT_RULE | EFFECT_LATE, NULL, "(uint64_t)lw_site_relaxing(lw_site_of(run))"},
    {"marking", TYPE_NUMBER, EFFECT_SITE | EFFECT_RULE, NULL, "(uint64_t)(lw_site_of(run)->mark != NULL)"},
    {"cells_before", TYPE_NUMBER, EFFECT_SITE | EFFECT_RULE, NULL, "lw_site_of(run)->offset"},
    {"cells_after", TYPE_NUMBER, EFFECT_SITE | EFFECT_RULE, NULL, "(lw_site_of(run)->size - lw_site_of(run)->offset)"},
    {"next_target", TYPE_NUMBER, EFFECT_SITE | EFFECT_RULE | EFFECT_LATE, NULL, "lw_site_next_target(lw_site_of(run))"},
    {"symbol", TYPE_OBJECT, EFFECT_SITE | EFFECT_SYMBOL, "fixup's symbol", "lw_site_referent(lw_site_of(run))"},
    {"next", TYPE_OBJECT, EFFECT_SITE | EFFECT_RULE, "fixup", "lw_site_next(lw_site_of(run))"},
};
/* clang-format on */

const struct model_kind *find_model_kind(const char *name) {
    for (size_t i = 0; i < LW_COUNT(kinds); i++)
        if (same(kinds[i].name, name))
            return &kinds[i];
    return NULL;
}

bool translate_model_name(struct frame *frame, const struct expr *expr, struct value *value) {
    for (size_t i = 0; i < LW_COUNT(constants); i++) {
        if (same(constants[i].name, expr->name)) {
            *value = number_constant(frame->arena, constants[i].value);
            return true;
        }
    }
    for (size_t i = 0; i < LW_COUNT(givens); i++) {
        if (same(givens[i].name, expr->name)) {
            use_effects(frame, expr->position, expr->name, givens[i].effects | EFFECT_RUN);
            struct type type = {.kind = givens[i].type, .model = find_model_kind(givens[i].kind)};
            *value = make_value(frame, type, "%s", givens[i].c);
            return true;
        }
    }
    for (size_t i = 0; i < LW_COUNT(kinds); i++) {
        if (kinds[i].counter && same(kinds[i].plural, expr->name)) {
            use_effects(frame, expr->position, expr->name, EFFECT_RUN | EFFECT_MODULE);
            *value = make_value(frame, (struct type){.kind = TYPE_COLLECTION, .model = &kinds[i]},
                                "lw_module_of(run)->%s", kinds[i].counter);
            return true;
        }
    }
    return false;
}

bool is_later_model_name(const char *name) {
    static const char *const names[] = {"cells_after", "next_target", "PIECE_ASSOCIATED",
                                        "SEGMENT_UNWIND_INDEX"};
    for (size_t i = 0; i < LW_COUNT(names); i++)
        if (same(names[i], name))
            return true;
    return false;
}

unsigned model_name_effects(const char *name) {
    for (size_t i = 0; i < LW_COUNT(givens); i++)
        if (same(givens[i].name, name))
            return givens[i].effects;
    for (size_t i = 0; i < LW_COUNT(constants); i++)
        if (same(constants[i].name, name))
            return EFFECT_MODULE;
    for (size_t i = 0; i < LW_COUNT(kinds); i++)
        if (kinds[i].counter && same(kinds[i].plural, name))
            return EFFECT_MODULE;
    return 0;
}

void offer_model_names(struct lw_spelling *spelling) {
    for (size_t i = 0; i < LW_COUNT(constants); i++)
        lw_spelling_offer(spelling, lw_text_of(constants[i].name));
    for (size_t i = 0; i < LW_COUNT(givens); i++)
        lw_spelling_offer(spelling, lw_text_of(givens[i].name));
    for (size_t i = 0; i < LW_COUNT(kinds); i++)
        if (kinds[i].counter)
            lw_spelling_offer(spelling, lw_text_of(kinds[i].plural));
}

struct value collection_count(struct frame *frame, struct value collection) {
    return make_value(frame, plain_type(TYPE_NUMBER),
                      collection.type.model->counter ? "((uint64_t)%s - 1)" : "(uint64_t)%s.count",
                      collection.c);
}

static const struct attribute *find_attribute(struct generator *generator,
                                              const struct model_kind *kind, const char *name,
                                              struct lw_position position, enum access access) {
    struct lw_spelling spelling = {.wanted = lw_text_of(name)};
    const char *all = "";
    for (const struct attribute *attribute = kind->attributes; attribute->name; attribute++) {
        lw_spelling_offer(&spelling, lw_text_of(attribute->name));
        if (attribute->access & access)
            all = lw_format(generator->arena, "%s %s", all, attribute->name);
        if (!same(attribute->name, name))
            continue;
        if (attribute->access & access)
            return attribute;
        complain(generator, position, "a %s's %s cannot be %s", kind->name, name,
                 access == READ   ? "read"
                 : access == GIVE ? "given"
                                  : "assigned to");
        return NULL;
    }
    complain(generator, position, "a %s has no attribute '%s'%s", kind->name, name,
             spelling.best.size ? lw_spelling_hint(generator->arena, &spelling)
                                : lw_format(generator->arena, "\n  it has:%s", all));
    return NULL;
}

static struct type attribute_type(const struct attribute *attribute) {
    static const enum type_kind types[] = {
        [NUMBER] = TYPE_NUMBER, [FLAG] = TYPE_NUMBER,  [TEXT] = TYPE_TEXT,
        [CELLS] = TYPE_CELLS,   [INDEX] = TYPE_OBJECT, [ITEMS] = TYPE_COLLECTION};
    return (struct type){.kind = types[attribute->type], .model = find_model_kind(attribute->kind)};
}

static const char *owner_pointer(struct frame *frame, struct value owner,
                                 struct lw_position position) {
    const struct model_kind *kind = owner.type.model;
    if (owner.c[0] == '(' && owner.c[1] == '*')
        return c_bare(frame->arena, owner.c) + 1;
    if (!kind->counter)
        return lw_format(frame->arena, "&%s", owner.c);
    use_effects(frame, position, kind->name, EFFECT_RUN | EFFECT_MODULE);
    return lw_format(frame->arena, "lw_%s_at(run, %s, %s)", kind->name,
                     c_line(frame->generator, position), c_bare(frame->arena, owner.c));
}

struct value attribute_value(struct frame *frame, struct value owner, const struct expr *field) {
    const struct attribute *attribute =
        find_attribute(frame->generator, owner.type.model, field->name, field->position, READ);
    if (!attribute)
        return bad_value();
    const char *pointer = owner_pointer(frame, owner, field->position);
    const char *c = c_member(frame->arena, pointer, attribute->name);
    if (attribute->c) {
        const char *mark = strstr(attribute->c, "%s");
        c = lw_format(frame->arena, "%.*s%s%s", (int)(mark - attribute->c), attribute->c, pointer,
                      mark + 2);
    }
    if (attribute->type == CELLS || same(attribute->name, "runs"))
        use_effects(frame, field->position, field->name, EFFECT_CONTENTS);
    if (attribute->access & LATE)
        frame->effects |= EFFECT_LATE;
    if (attribute->type == FLAG)
        return condition_value(frame, "%s", c);
    return make_value(frame, attribute_type(attribute), attribute->most ? "(uint64_t)%s" : "%s", c);
}

/* The C that stores `source` in the attribute, checking a number that is kept narrow. */
static const char *stored_value(struct frame *frame, const struct model_kind *kind,
                                const struct attribute *attribute, const struct expr *source) {
    if (attribute->type == FLAG) {
        struct value flag = translate_condition(frame, source);
        return flag.is_constant ? c_bool(flag.number) : c_bare(frame->arena, flag.c);
    }
    struct value value =
        convert(frame, translate(frame, source), attribute_type(attribute), source);
    if (!attribute->most || attribute->access & APART)
        return c_bare(frame->arena, value.c);
    const char *narrow = attribute->most > UINT16_MAX  ? "uint32_t"
                         : attribute->most > UINT8_MAX ? "uint16_t"
                                                       : "uint8_t";
    if (value.is_constant && value.number > attribute->most)
        complain(frame->generator, start_of(source), "a %s's %s is at most %llu", kind->name,
                 attribute->name, (unsigned long long)attribute->most);
    if (value.is_constant)
        return lw_format(frame->arena, "(%s)%s", narrow, value.c);
    const char *checked =
        lw_format(frame->arena, "lw_in_range(run, %s, \"the %s's %s\", %s, 0, %s)",
                  c_line(frame->generator, source->position), kind->name, attribute->name,
                  c_bare(frame->arena, value.c), c_number(frame->arena, attribute->most));
    /* Only a mask shows the compiler that a value suits a field of two bits. */
    return attribute->most == 3 ? lw_format(frame->arena, "%s & 3U", checked)
                                : lw_format(frame->arena, "(%s)%s", narrow, checked);
}

void assign_attribute(struct frame *frame, struct value owner, const struct expr *field,
                      const struct expr *source) {
    const struct model_kind *kind = owner.type.model;
    const struct attribute *attribute =
        find_attribute(frame->generator, kind, field->name, field->position, SET);
    if (!attribute)
        return;
    use_effects(frame, field->position, field->name, EFFECT_BUILD);
    frame->effects |= EFFECT_CHANGE;
    emit(frame->code, "%s = %s;",
         c_member(frame->arena, owner_pointer(frame, owner, field->position), attribute->name),
         stored_value(frame, kind, attribute, source));
}

/* `apart` receives the one attribute that is not a member, if it is given. */
static const char *members_of(struct frame *frame, const struct model_kind *kind,
                              const struct binding *bindings, const char **apart) {
    const char *members = "";
    check_settings(frame->generator, bindings);
    for (const struct binding *binding = bindings; binding; binding = binding->next) {
        const struct attribute *attribute =
            binding->name && binding->value
                ? find_attribute(frame->generator, kind, binding->name, binding->position, GIVE)
                : NULL;
        if (!attribute)
            continue;
        if (same(kind->name, "property") && same(attribute->name, "name"))
            note_property(frame->generator, binding->value, true);
        const char *value = stored_value(frame, kind, attribute, binding->value);
        if (attribute->access & APART)
            *apart = value;
        else
            members = lw_format(frame->arena, "%s%s\n%*s.%s = %s", members, *members ? "," : "",
                                frame->code ? (int)frame->code->depth * 4 + 8 : 8, "",
                                attribute->name, value);
    }
    return *members ? members : "0";
}

struct value translate_new(struct frame *frame, const struct expr *expr) {
    const struct model_kind *kind = find_model_kind(expr->name);
    if (!kind || !kind->creatable) {
        complain(frame->generator, expr->position,
                 "'new' makes a module, section, symbol, fixup, expression, group, piece, segment, "
                 "library or property");
        return bad_value();
    }
    bool is_fixup = same(kind->name, "fixup");
    const char *apart = is_fixup ? "0" : "(struct lw_view){0}";
    const char *members = members_of(frame, kind, expr->bindings, &apart);
    const char *line = c_line(frame->generator, expr->position);
    use_effects(frame, expr->position, "new",
                EFFECT_RUN | (is_fixup ? EFFECT_FIXUP : EFFECT_BUILD));
    frame->effects |= EFFECT_CHANGE;
    struct type type =
        kind->counter ? (struct type){.kind = TYPE_OBJECT, .model = kind} : plain_type(TYPE_NUMBER);
    if (is_fixup)
        return make_value(frame, type, "new__fixup(run, %s, %s, (struct lw_fixup){%s})", line,
                          apart, members);
    bool is_section = same(kind->name, "section");
    return make_value(frame, type, "lw_new_%s(run, %s, &(%s){%s}%s%s)", kind->name, line,
                      kind->c_struct, members, is_section ? ", " : "", is_section ? apart : "");
}

const char *constant_section(struct generator *generator, const struct binding *bindings) {
    const struct model_kind *kind = find_model_kind("section");
    struct frame frame = make_frame(generator, NULL, "a constant", 0);
    const char *members = "";
    check_settings(generator, bindings);
    for (const struct binding *binding = bindings; binding; binding = binding->next) {
        const struct attribute *attribute =
            binding->name && binding->value
                ? find_attribute(generator, kind, binding->name, binding->position, SET)
                : NULL;
        if (!attribute)
            continue;
        const char *text =
            attribute->type == TEXT ? constant_text(generator, binding->value) : NULL;
        const char *value = text ? lw_format(generator->arena, "{%s, %zu}",
                                             c_string(generator->arena, text), strlen(text))
                                 : stored_value(&frame, kind, attribute, binding->value);
        members = lw_format(generator->arena, "%s.%s = %s, ", members, attribute->name, value);
    }
    return lw_format(generator->arena, "{%s.discarded = false}", members);
}
