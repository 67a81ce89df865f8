/* Run 6: shortens the paths between macros, drops those that nothing reaches, and expands the rest
 * into orders. Own code, and any order that is changed or counted at run time, is `fixed`. */
#include "compiler/generate/generator.h"

enum { MOST_HOPS = 8, PASSES = 2 };

static bool is_jump(const struct macro *macro) {
    return macro->kind == MACRO_BRANCH && macro->i == ALWAYS;
}

static bool is_order(const struct macro *macro, const char *mnemonic) {
    return macro->kind == MACRO_ORDER && !macro->fixed && strcmp(macro->mnemonic, mnemonic) == 0;
}

/* A branch to a jump goes where that does. */
static void thread_jumps(struct compiler *compiler) {
    struct macros *macros = &compiler->macros;
    uint32_t *onward = LW_NEW_ARRAY(compiler->arena, uint32_t, compiler->label_count + 1);
    uint32_t next = 0;
    for (size_t i = macros->count; i--;) {
        const struct macro *macro = &macros->items[i];
        if (macro->kind == MACRO_LABEL)
            onward[macro->a.value] = next;
        else
            next = is_jump(macro) ? macro->a.value : 0;
    }
    for (struct macro *macro = macros->items; macro < macros->items + macros->count; macro++)
        for (int hops = 0;
             macro->kind == MACRO_BRANCH && onward[macro->a.value] && hops < MOST_HOPS; hops++)
            macro->a.value = onward[macro->a.value];
}

static void mark_uses(const struct macros *macros, bool *used) {
    for (const struct macro *macro = macros->items; macro < macros->items + macros->count;
         macro++) {
        if (macro->kind != MACRO_LABEL && macro->a.base == BASE_LABEL)
            used[macro->a.value] = true;
        if (macro->m.base == BASE_LABEL)
            used[macro->m.value] = true;
    }
}

/* Whether the label is among the few that stand at `index`. */
static bool comes_next(const struct macros *macros, size_t index, uint32_t label) {
    for (size_t end = index + MOST_HOPS;
         index < end && index < macros->count && macros->items[index].kind == MACRO_LABEL; index++)
        if (macros->items[index].a.value == label)
            return true;
    return false;
}

/* Whether the macro at `index` can go. `last`, which runs into it, may take over its work. */
static bool absorb(const struct macros *macros, size_t index, struct macro *last) {
    const struct macro *macro = &macros->items[index];
    if (macro->kind == MACRO_BRANCH && comes_next(macros, index + 1, macro->a.value))
        return true;
    if (!last)
        return false;
    if (is_jump(macro) && last->kind == MACRO_BRANCH &&
        comes_next(macros, index + 1, last->a.value)) {
        last->a = macro->a;
        last->i ^= ALWAYS;
        return true;
    }
    return is_order(macro, "CLA") && is_order(last, "STR") && macro->a.base == last->a.base &&
           (macro->a.base == BASE_TABLE || macro->a.base == BASE_STORAGE) &&
           macro->a.value == last->a.value;
}

static void sweep(struct compiler *compiler) {
    struct macros *macros = &compiler->macros;
    bool *used = LW_NEW_ARRAY(compiler->arena, bool, compiler->label_count + 1);
    mark_uses(macros, used);
    mark_uses(&compiler->table, used);
    struct macro *last = NULL;
    size_t count = 0;
    for (size_t i = 0; i < macros->count; i++) {
        struct macro macro = macros->items[i];
        bool is_label = macro.kind == MACRO_LABEL;
        if (macro.fixed || (is_label && used[macro.a.value]))
            last = NULL;
        if (!is_label && ((last && is_jump(last)) || absorb(macros, i, last)))
            continue;
        macros->items[count++] = macro;
        if (!is_label)
            last = &macros->items[count - 1];
    }
    macros->count = count;
}

/* ---- Expansion ---- */

static void put(struct compiler *compiler, struct macro macro, const char *mnemonic,
                struct address address) {
    macro.kind = MACRO_ORDER;
    macro.mnemonic = mnemonic;
    macro.a = address;
    LW_PUSH(compiler->arena, &compiler->macros, macro);
}

/* Every zero that is tested is +0. */
static void expand_branch(struct compiler *compiler, struct macro branch) {
    static const char
        *const orders[ALWAYS + 1] = {[LESS] = "TRN",           [EQUAL] = "TRZ",
                                     [LESS | EQUAL] = "TRN",   [GREATER] = "TRP",
                                     [LESS | GREATER] = "TRU", [GREATER | EQUAL] = "TRP",
                                     [ALWAYS] = "TRU"};
    unsigned relation = branch.i;
    branch.i = 0;
    if (relation == (LESS | EQUAL))
        put(compiler, branch, "TRZ", branch.a);
    else if (relation == GREATER || relation == (LESS | GREATER))
        put(compiler, branch, "TRZ", (struct address){BASE_HERE, 2, NULL});
    if (relation)
        put(compiler, branch, orders[relation], branch.a);
}

static void expand_call(struct compiler *compiler, struct macro call) {
    if (call.m.value > MOBIDIC_LARGEST_INDEX) {
        struct macro spill = {.m = {BASE_TABLE, SPILL_ENTRY, NULL}, .place = call.place};
        put(compiler, spill, "MOV", call.m);
        call.m = spill.m;
    }
    call.m.base = BASE_NONE;
    put(compiler, call, call.mnemonic, call.a);
}

void cobol_optimise(struct compiler *compiler) {
    thread_jumps(compiler);
    for (int pass = 0; pass < PASSES; pass++)
        sweep(compiler);
    const struct macros macros = compiler->macros;
    compiler->macros = (struct macros){0};
    LW_RESERVE(compiler->arena, &compiler->macros, macros.count + macros.count / 4);
    for (size_t i = 0; i < macros.count; i++) {
        if (macros.items[i].kind == MACRO_BRANCH)
            expand_branch(compiler, macros.items[i]);
        else if (macros.items[i].kind == MACRO_CALL)
            expand_call(compiler, macros.items[i]);
        else
            LW_PUSH(compiler->arena, &compiler->macros, macros.items[i]);
    }
}
