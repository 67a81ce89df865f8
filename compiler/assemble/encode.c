#include "compiler/assemble/encode.h"

#include "object/target.h"

static void enter_forms(struct compiler *compiler) {
    const struct lw_instruction_set *set = mobidic_target.instructions;
    for (const struct lw_form *form = set->forms; form < set->forms + set->form_count; form++) {
        struct lw_text mnemonic = {form->syntax, strcspn(form->syntax, " ")};
        void **slot = lw_names_slot(compiler->arena, &compiler->forms, mnemonic);
        const struct lw_form *known = *slot;
        if (!known || known->pattern->operand_count < form->pattern->operand_count)
            *slot = (void *)form;
    }
}

const struct lw_form *cobol_form_of(struct compiler *compiler, const char *mnemonic) {
    if (!compiler->forms.count)
        enter_forms(compiler);
    return lw_names_get(&compiler->forms, lw_text_of(mnemonic));
}

bool cobol_has_operand(const struct lw_form *form, const char *name) {
    for (size_t i = 0; i < form->pattern->operand_count; i++)
        if (strcmp(form->pattern->operands[i].name, name) == 0)
            return true;
    return false;
}

const char *cobol_encode(struct compiler *compiler, const struct macro *order,
                         struct encoded *encoded) {
    const struct lw_form *form = cobol_form_of(compiler, order->mnemonic);
    struct lw_encoding encoding = {0};
    *encoded = (struct encoded){0};
    for (size_t i = 0; i < form->pattern->operand_count; i++) {
        const struct lw_operand *operand = &form->pattern->operands[i];
        struct address address = operand->name[0] == 'a'   ? order->a
                                 : operand->name[0] == 'i' ? (struct address){.value = order->i}
                                                           : order->m;
        encoding.operands[i] = address.value;
        if (!address.base)
            continue;
        if (order->fixed && operand->width < mobidic_target.address_bits)
            return "has only 12 bits in its M field, so that cannot be a name";
        encoding.unresolved |= 1U << i;
        encoded->fields[encoded->field_count++] =
            (struct open_field){operand->ties[0].rule, address};
    }
    if (form->pattern->encode(form, &encoding, &encoded->word, 0))
        return NULL;
    if (!encoding.refused_field)
        return "needs 0, or an index register from 1 to 4, in its I field";
    return lw_format(compiler->arena,
                     "has a number that is too large for its field, which holds 0 to %u",
                     (unsigned)(encoding.refused_limits.most - encoding.refused_limits.least));
}
