/* Run 1.1 for SPECIAL-NAMES: devices, switches, classes, alphabets and the currency sign. */
#include "compiler/translate/syntax.h"
#include "object/target.h"

enum { UNRANKED = 0xff };

static struct item *declare(struct parser *parser, enum item_kind kind, const struct token *name) {
    return cobol_declare(parser->compiler, kind, name->text.data, name->place);
}

void cobol_name_device(struct parser *parser, const struct token *device,
                       const struct token *name) {
    enum item_kind kind = ITEM_DEVICE;
    unsigned number = 0;
    bool known = cobol_find_device(device->text, &kind, &number) && number != DEVICE_ANY_TAPE;
    if (!known)
        cobol_error(parser->compiler, device->place,
                    "'%s' is not a device or switch of the MOBIDIC, such as PRINTER, FLEXOWRITER, "
                    "CARD-READER, WSR or SFF1",
                    device->text.data);
    parser->device =
        cobol_declare(parser->compiler, kind, name ? name->text.data : NULL, device->place);
    parser->device->number = number;
    parser->device->broken = !known;
}

void cobol_name_switch_status(struct parser *parser, enum item_kind kind,
                              const struct token *name) {
    struct item *status = declare(parser, kind, name);
    status->parent = parser->device;
    status->broken = !parser->device || parser->device->kind != ITEM_SWITCH;
    if (!status->broken)
        status->number = parser->device->number;
    else if (!parser->device || !parser->device->broken)
        cobol_error(parser->compiler, name->place, "only a switch, SFF1 to SFF16, is ON or OFF");
}

/* A number stands for the character with that place in Fieldata. */
static struct lw_text codes_of(struct compiler *compiler, const struct expression *literal) {
    if (literal->kind != EXPRESSION_NUMBER)
        return literal->codes;
    if (literal->negative || literal->scale || literal->magnitude < 1 || literal->magnitude > CODES)
        cobol_error(compiler, literal->place, "Fieldata's characters are numbered 1 to %d", CODES);
    return cobol_all_of(compiler, literal->place, (literal->magnitude - 1) % CODES)->codes;
}

/* A literal's codes, or all from one to the other of a range, in either direction. */
static struct lw_text members_of(struct compiler *compiler, const struct expression *member) {
    if (member->kind != EXPRESSION_RANGE)
        return codes_of(compiler, member);
    struct lw_text first = codes_of(compiler, member->left),
                   last = codes_of(compiler, member->right);
    if (first.size != 1 || last.size != 1)
        cobol_error(compiler, member->place, "each end of this range must be one character");
    char *codes = lw_allocate(compiler->arena, CODES, 1);
    size_t count = 1;
    for (codes[0] = first.data[0]; codes[count - 1] != last.data[0]; count++)
        codes[count] = (char)(codes[count - 1] + (first.data[0] < last.data[0] ? 1 : -1));
    return (struct lw_text){codes, count};
}

void cobol_name_class(struct parser *parser, const struct token *name, struct expressions members) {
    uint8_t *table = lw_allocate(parser->compiler->arena, CODES, 1);
    for (size_t i = 0; i < members.count; i++) {
        struct lw_text codes = members_of(parser->compiler, members.items[i]);
        for (size_t k = 0; k < codes.size; k++)
            table[(uint8_t)codes.data[k]] = true;
    }
    declare(parser, ITEM_CLASS, name)->table = table;
}

struct ranking {
    struct item *alphabet;
    uint8_t *ranks;
    uint8_t next;
};

static struct ranking begin_ranking(struct parser *parser, const struct token *name) {
    struct ranking ranking = {declare(parser, ITEM_ALPHABET, name),
                              lw_allocate(parser->compiler->arena, CODES, 1), 0};
    memset(ranking.ranks, UNRANKED, CODES);
    ranking.alphabet->table = ranking.ranks;
    return ranking;
}

static void rank(struct ranking *ranking, uint8_t code, bool ties) {
    if (ranking->ranks[code] != UNRANKED)
        return;
    if (!ranking->next)
        ranking->alphabet->lowest = code;
    ranking->alphabet->highest = code;
    ranking->ranks[code] = ties && ranking->next ? (uint8_t)(ranking->next - 1) : ranking->next++;
}

static void end_ranking(struct ranking *ranking) {
    for (unsigned code = 0; code < CODES; code++)
        rank(ranking, (uint8_t)code, false);
}

void cobol_name_alphabet(struct parser *parser, const struct token *name,
                         struct expressions members) {
    struct ranking ranking = begin_ranking(parser, name);
    for (size_t i = 0; i < members.count; i++) {
        struct lw_text codes = members_of(parser->compiler, members.items[i]);
        for (size_t k = 0; k < codes.size; k++)
            rank(&ranking, (uint8_t)codes.data[k], members.items[i]->variant);
    }
    end_ranking(&ranking);
}

void cobol_name_known_alphabet(struct parser *parser, const struct token *name,
                               const struct token *known) {
    struct ranking ranking = begin_ranking(parser, name);
    bool is_ascii = lw_text_is(known->text, "STANDARD-1") ||
                    lw_text_is(known->text, "STANDARD-2") || lw_text_is(known->text, "ASCII");
    if (!is_ascii && !lw_text_is(known->text, "NATIVE"))
        cobol_unsupported(parser->compiler, known->place,
                          "an alphabet other than NATIVE, STANDARD-1 or a list");
    for (uint32_t character = ' '; is_ascii && character <= '~'; character++)
        for (unsigned code = 0; code < CODES; code++)
            if (lw_charset_character(mobidic_target.charset, code) == character)
                rank(&ranking, (uint8_t)code, false);
    end_ranking(&ranking);
}

void cobol_set_currency(struct parser *parser, const struct token *sign) {
    struct lw_text codes = cobol_text(parser, sign)->codes;
    uint32_t character = lw_charset_character(mobidic_target.charset, (uint8_t)codes.data[0]);
    if (codes.size == 1 && character <= '~' &&
        !strchr("0123456789ABCDPRSVXZ *+-,.;()\"/=", (int)character))
        parser->compiler->currency = (char)character;
    else
        cobol_error(parser->compiler, sign->place,
                    "the currency sign must be one character that has no other use in a picture");
}

void cobol_choose_alphabet(struct compiler *compiler, const struct expression *name) {
    const struct item *alphabet = cobol_find_item(compiler, name);
    if (alphabet && alphabet->kind != ITEM_ALPHABET)
        cobol_error(compiler, name->place, "'%s' is not an ALPHABET", name->text.data);
    if (!alphabet || alphabet->kind != ITEM_ALPHABET)
        return;
    compiler->lowest = alphabet->lowest;
    compiler->highest = alphabet->highest;
    for (unsigned code = 0; code < CODES; code++)
        if (alphabet->table[code] != code)
            compiler->alphabet = alphabet;
}
