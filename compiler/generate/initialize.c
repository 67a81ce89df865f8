/* INITIALIZE, SET of condition-names and switches, and the VALUEs of edited items. */
#include "compiler/generate/generator.h"

/* ---- Every elementary item of a group, with a loop for each table ---- */

struct walk {
    bool (*includes)(const struct item *item);
    void (*visit)(struct compiler *compiler, const struct operand *elementary);
};

static void walk_item(struct compiler *compiler, const struct walk *walk,
                      const struct operand *operand);

static void walk_table(struct compiler *compiler, const struct walk *walk, struct operand entry) {
    const struct item *table = entry.item;
    struct address shift = cobol_slot(compiler), left = cobol_slot(compiler);
    uint32_t again = cobol_new_label(compiler);
    cobol_copy_word(compiler, entry.shift.base ? entry.shift : cobol_at_library("ZERO"), shift);
    cobol_copy_word(compiler, cobol_number_constant(compiler, table->occurs), left);
    cobol_put_label(compiler, again);
    entry.shift = shift;
    walk_item(compiler, walk, &entry);
    cobol_order(compiler, "CLA", shift);
    cobol_order(compiler, "ADD", cobol_constant(compiler, cobol_field_word(table->stride, 0)));
    cobol_order(compiler, "STR", shift);
    cobol_emit(compiler, (struct macro){.mnemonic = "SBB", .a = left, .m = cobol_absolute(1)});
    cobol_branch(compiler, GREATER, again);
}

static void walk_member(struct compiler *compiler, const struct walk *walk, struct operand member) {
    size_t slots = compiler->slots_used, scratch = compiler->scratch_used;
    if (member.item->broken || !walk->includes(member.item) || cobol_is_overgrown(compiler))
        return;
    if (member.item->occurs)
        walk_table(compiler, walk, member);
    else
        walk_item(compiler, walk, &member);
    compiler->slots_used = slots;
    compiler->scratch_used = scratch;
}

static void walk_item(struct compiler *compiler, const struct walk *walk,
                      const struct operand *operand) {
    if (!operand->item->children)
        walk->visit(compiler, operand);
    for (const struct item *child = operand->item->children; child; child = child->next)
        walk_member(compiler, walk, cobol_member(operand, child));
}

static void move_value(struct compiler *compiler, const struct expression *value,
                       const struct operand *target) {
    struct operand source;
    if (cobol_operand(compiler, value, &source))
        cobol_move_operand(compiler, &source, target);
}

static bool has_value_to_edit(const struct item *item) {
    for (const struct item *child = item->children; child; child = child->next)
        if (has_value_to_edit(child))
            return true;
    return item->has_values && item->format.category == CATEGORY_NUMERIC_EDITED &&
           cobol_is_numeric(item->clauses.values.items[0]);
}

static void edit_value(struct compiler *compiler, const struct operand *target) {
    move_value(compiler, target->item->clauses.values.items[0], target);
}

void cobol_edit_values(struct compiler *compiler) {
    const struct walk walk = {has_value_to_edit, edit_value};
    for (size_t i = 0; i < compiler->items.count; i++) {
        const struct item *item = compiler->items.items[i];
        struct operand start = {.item = item, .place = item->place, .offset = item->offset};
        if (!item->parent && item->has_values)
            walk_member(compiler, &walk, cobol_member(&start, item));
    }
}

static bool is_initialized(const struct item *item) {
    return (item->name || item->children) && !item->redefined && item->clauses.usage != USAGE_INDEX;
}

/* The call's `sources` are its REPLACING phrases, whose variants are categories. */
static void initialize(struct compiler *compiler, const struct operand *target) {
    struct expressions phrases = compiler->call->sources;
    enum category category =
        target->format.category ? target->format.category : CATEGORY_ALPHANUMERIC;
    if (!phrases.count)
        move_value(compiler,
                   category >= CATEGORY_NUMERIC
                       ? cobol_zero(compiler, target->place)
                       : cobol_all_of(compiler, target->place, cobol_code(' ')),
                   target);
    for (size_t i = 0; i < phrases.count; i++)
        if (phrases.items[i]->variant == category)
            move_value(compiler, phrases.items[i]->parts.items[0], target);
}

void cobol_generate_initialize(struct compiler *compiler, const struct call *call) {
    const struct walk walk = {is_initialized, initialize};
    for (size_t i = 0; i < call->targets.count; i++) {
        const struct expression *name = call->targets.items[i];
        struct operand target;
        if (name->item->kind != ITEM_DATA || !name->item->children || name->left) {
            if (cobol_target(compiler, name, &target))
                initialize(compiler, &target);
        } else if (cobol_whole_group(compiler, name, true, &target)) {
            walk_item(compiler, &walk, &target);
        }
    }
}

/* ---- SET of condition-names and switches ---- */

static void set_true(struct compiler *compiler, const struct expression *name) {
    const struct expression *value = name->item->clauses.values.items[0];
    struct operand target;
    if (cobol_target(compiler, cobol_conditional_variable(compiler, name), &target))
        move_value(compiler, value->kind == EXPRESSION_RANGE ? value->left : value, &target);
}

void cobol_generate_set(struct compiler *compiler, const struct call *call) {
    bool sets_switch = call->variant != SET_TRUE;
    for (size_t i = 0; i < call->targets.count; i++) {
        const struct expression *name = call->targets.items[i];
        if (name->item->kind != (sets_switch ? ITEM_SWITCH : ITEM_CONDITION))
            cobol_error(compiler, name->place, "'%s' is not %s", name->text.data,
                        sets_switch ? "the name of a switch" : "a condition-name");
        else if (sets_switch)
            cobol_emit(compiler, (struct macro){.mnemonic = call->variant == SET_ON ? "SNS" : "SNR",
                                                .a = {BASE_HERE, 1, NULL},
                                                .m = cobol_absolute(name->item->number)});
        else
            set_true(compiler, name);
    }
}
