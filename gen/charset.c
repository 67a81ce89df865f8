/* Character sets. */
#include "gen/value.h"

const struct charset utf8_charset = {.name = "utf8", .c = "&lw_charset_utf8", .bits = 8};

const struct charset *find_charset(struct generator *generator, const struct expr *name) {
    if (name->kind != EXPR_NAME)
        return NULL;
    struct declaration *declaration = find_declaration(generator, name->name, DECLARE_CHARSET);
    if (declaration)
        return resolve_charset(generator, declaration, name->position);
    return same(name->name, "char")   ? generator->machine.charset
           : same(name->name, "utf8") ? &utf8_charset
                                      : NULL;
}

static void add_characters(struct generator *generator, struct charset *charset,
                           const struct binding *row) {
    const char *string = constant_text(generator, row->value);
    struct lw_text text = lw_text_of(string ? string : "");
    for (uint64_t code = row->number; text.size; code++) {
        const char *fault = code >> charset->bits                      ? "is too large for the set"
                            : charset->characters[code] != LW_NOT_UTF8 ? "is given twice"
                                                                       : NULL;
        if (fault) {
            complain(generator, row->position, "code %s %s",
                     lw_number_text(generator->arena, (int64_t)code, generator->machine.radix),
                     fault);
            return;
        }
        charset->characters[code] = lw_take_utf8(&text);
    }
}

static void set_pad(struct generator *generator, struct charset *charset, const struct expr *pad) {
    uint64_t code = 0;
    if (pad->kind != EXPR_TEXT) {
        constant_between(generator, pad, "pad", 0, lw_mask(charset->bits), &code);
    } else {
        struct lw_text text = lw_text_of(pad->name);
        if (!text.size || !take_code(charset, &text, &code) || text.size)
            complain(generator, pad->position, "pad must be one character of the set, or a code");
    }
    charset->pad = (uint32_t)code;
}

bool take_code(const struct charset *charset, struct lw_text *text, uint64_t *code) {
    if (!charset->characters) {
        *code = (unsigned char)text->data[0];
        *text = (struct lw_text){text->data + 1, text->size - 1};
        return true;
    }
    uint32_t character = lw_take_utf8(text);
    for (*code = 0; !(*code >> charset->bits); ++*code)
        if (charset->characters[*code] == character)
            return true;
    return false;
}

static void emit_charset(struct generator *generator, const struct charset *charset) {
    enum { IN_A_ROW = 8 };
    struct code *code = &generator->source;
    emit(code, "static const uint32_t characters__%s[] = {", charset->name);
    const char *row = "";
    for (uint32_t i = 0; !(i >> charset->bits); i++) {
        row =
            lw_format(generator->arena, "%s%s0x%x,", row, *row ? " " : "", charset->characters[i]);
        if ((i + 1) % IN_A_ROW == 0 || (i + 1) >> charset->bits) {
            emit(code, "%s", row);
            row = "";
        }
    }
    emit(code, "};");
    emit(code, "const struct lw_charset %s = {\"%s\", %u, characters__%s, %u};", charset->c + 1,
         charset->name, charset->bits, charset->name, charset->pad);
    emit_blank(code);
    emit(&generator->header, "extern const struct lw_charset %s;", charset->c + 1);
}

const struct charset *resolve_charset(struct generator *generator, struct declaration *declaration,
                                      struct lw_position use) {
    enum { WIDEST = 12 };
    if (!begin_declaration(generator, declaration, use))
        return declaration->meaning ? declaration->meaning : &utf8_charset;
    struct charset *charset = LW_NEW(generator->arena, struct charset);
    charset->name = declaration->name;
    charset->c = lw_format(
        generator->arena, "&%s",
        public_name(generator, C_ORDINARY, declaration->position, "charset_%s", charset->name));
    uint64_t bits = 0;
    const struct expr *pad = NULL;
    for (const struct binding *binding = declaration->bindings; binding; binding = binding->next) {
        if (same(binding->name, "bits") && binding->value)
            constant_between(generator, binding->value, "bits", 1, WIDEST, &bits);
        else if (same(binding->name, "pad") && binding->value)
            pad = binding->value;
        else if (binding->name)
            complain(generator, binding->position,
                     "a charset has bits, pad and rows of CODE = TEXT");
    }
    if (!bits)
        complain(generator, declaration->position, "the charset needs its width, as in: bits = 6");
    charset->bits = bits ? (unsigned)bits : 8;
    charset->characters = LW_NEW_ARRAY(generator->arena, uint32_t, (size_t)1 << charset->bits);
    for (size_t i = 0; !(i >> charset->bits); i++)
        charset->characters[i] = LW_NOT_UTF8;
    for (const struct binding *binding = declaration->bindings; binding; binding = binding->next)
        if (!binding->name)
            add_characters(generator, charset, binding);
    if (pad)
        set_pad(generator, charset, pad);
    emit_charset(generator, charset);
    end_declaration(generator, declaration, charset);
    return charset;
}
