/* ACCEPT and DISPLAY. `first` names the device, which is the Flexowriter if there is none. */
#include "compiler/generate/generator.h"

#include <inttypes.h>

enum { LONGEST_LINE = MOBIDIC_MOST_WORDS * WORD_CHARACTERS, CARD_SIZE = 80, TYPED_SIZE = 256 };

static const struct format characters = {.category = CATEGORY_ALPHANUMERIC};

/* The device, if it is one of the four; else 0, once that is reported. */
static unsigned device_of(struct compiler *compiler, const unsigned allowed[4], const char *names) {
    const struct expression *name = compiler->call->first;
    if (!name)
        return MOBIDIC_FLX;
    for (size_t i = 0; name->item->kind == ITEM_DEVICE && i < 4; i++)
        if (name->item->number == allowed[i])
            return allowed[i];
    if (name->item->kind == ITEM_DEVICE && name->item->number == MOBIDIC_FLX)
        return MOBIDIC_FLX;
    return cobol_error(compiler, name->place, "'%s' is not the FLEXOWRITER, %s", name->text.data,
                       names);
}

static bool fits_line(struct compiler *compiler, uint64_t size) {
    return size <= LONGEST_LINE ||
           cobol_error(compiler, compiler->call->place,
                       "this line has %" PRIu64 " characters, but an order moves at most %d", size,
                       LONGEST_LINE);
}

static void halt(struct compiler *compiler) {
    cobol_order(compiler, "HLT", cobol_absolute(0));
}

/* ---- ACCEPT ---- */

static struct operand read_line(struct compiler *compiler, unsigned device, uint64_t size) {
    struct operand line =
        cobol_scratch(compiler, characters, cobol_words_for(size) * WORD_CHARACTERS);
    cobol_load_number(compiler, device);
    cobol_run_for(compiler, "ACCEPT", cobol_field_entry(compiler, &line));
    return line;
}

static void accept_switches(struct compiler *compiler, const struct operand *target) {
    struct operand word =
        cobol_scratch(compiler, cobol_binary_format(WORD_DIGITS, 0), WORD_CHARACTERS);
    halt(compiler);
    cobol_order(compiler, "CLA", cobol_absolute(MOBIDIC_WSR));
    cobol_order(compiler, "STR", cobol_at_storage(word.offset));
    if (target->format.category < CATEGORY_NUMERIC) {
        word = cobol_slice(word, 0, WORD_CHARACTERS);
        cobol_move_operand(compiler, &word, target);
        return;
    }
    cobol_run_for(compiler, "LOAD", cobol_numeric_entry(compiler, &word, (struct rounding){0}));
    cobol_store_long(compiler, target, (struct rounding){0});
}

static void accept_cards(struct compiler *compiler, const struct operand *target) {
    for (uint64_t start = 0; start < target->size; start += CARD_SIZE) {
        uint64_t size = target->size - start < CARD_SIZE ? target->size - start : CARD_SIZE;
        compiler->scratch_used = 0;
        struct operand card = read_line(compiler, MOBIDIC_CDR, CARD_SIZE);
        struct operand part = cobol_slice(*target, start, size);
        cobol_run_on(compiler, "MOVE", &card, &part);
    }
}

void cobol_generate_accept(struct compiler *compiler, const struct call *call) {
    static const unsigned allowed[4] = {MOBIDIC_CDR, MOBIDIC_PTR, DEVICE_WORD_SWITCHES};
    unsigned device = device_of(compiler, allowed, "CARD-READER, PAPER-TAPE-READER or WSR");
    struct operand target;
    if (!device || !cobol_target(compiler, call->targets.items[0], &target))
        return;
    bool is_number = target.format.category >= CATEGORY_NUMERIC;
    uint64_t size =
        target.format.form == MOBIDIC_COB_BINARY ? (uint64_t)target.format.digits : target.most;
    if (device == DEVICE_WORD_SWITCHES) {
        accept_switches(compiler, &target);
    } else if (device == MOBIDIC_CDR && !is_number && target.size == target.most) {
        accept_cards(compiler, &target);
    } else if (fits_line(compiler, size)) {
        struct operand line = read_line(
            compiler, device, device == MOBIDIC_PTR || size > TYPED_SIZE ? size : TYPED_SIZE);
        if (!is_number) {
            cobol_run_on(compiler, "MOVE", &line, &target);
            return;
        }
        /* A card or a tape may have other fields after the item's. */
        if (device != MOBIDIC_FLX)
            line = cobol_slice(line, 0, size);
        struct address entry = cobol_numeric_entry(compiler, &target, (struct rounding){0});
        cobol_load_field(compiler, &line);
        cobol_run_for(compiler, "PARSE.FOR", entry);
        cobol_store_long(compiler, &target, (struct rounding){0});
    }
}

/* ---- DISPLAY ---- */

static const char *nines(struct compiler *compiler, const char *before, int count) {
    return count > 0 ? lw_format(compiler->arena, "%s9(%d)", before, count) : "";
}

/* A number is shown with all its digits, its point and its sign. */
static struct operand edited(struct compiler *compiler, const struct operand *number) {
    const struct format *format = &number->format;
    bool sign_trails = format->sign_separate && !format->sign_leads;
    const char *picture =
        lw_format(compiler->arena, "%s%s%s%s", format->has_sign && !sign_trails ? "+" : "",
                  nines(compiler, "", format->digits - format->scale),
                  nines(compiler, compiler->decimal_comma ? "," : ".", format->scale),
                  sign_trails ? "+" : "");
    struct format shown;
    uint64_t size = cobol_read_picture(compiler, lw_text_of(picture), number->place, false, &shown);
    struct operand result = cobol_scratch(compiler, shown, size);
    cobol_store(compiler, &result, cobol_value_of(compiler, number), (struct rounding){0});
    return result;
}

static struct operand shown(struct compiler *compiler, const struct operand *operand) {
    const struct format *format = &operand->format;
    if (format->category != CATEGORY_NUMERIC)
        return cobol_characters(compiler, *operand, 0);
    if (operand->literal)
        return cobol_text_operand(compiler, cobol_codes(compiler, operand->literal->text.data));
    bool is_plain = format->form == MOBIDIC_COB_DISPLAY && !format->has_sign && !format->scale;
    return is_plain ? *operand : edited(compiler, operand);
}

static void display_in_accumulator(struct compiler *compiler, const struct call *call) {
    const struct expression *expression = call->sources.items[0];
    struct operand operand;
    if (call->sources.count > 1) {
        cobol_error(compiler, call->sources.items[1]->place, "the ACCUMULATOR shows one operand");
    } else if (cobol_is_numeric(expression)) {
        cobol_load_integer(compiler, expression);
    } else if (cobol_operand(compiler, expression, &operand)) {
        struct operand word = cobol_scratch(compiler, characters, WORD_CHARACTERS);
        if (operand.most > WORD_CHARACTERS)
            cobol_error(compiler, expression->place, "the ACCUMULATOR holds only six characters");
        cobol_move_operand(compiler, &operand, &word);
        cobol_order(compiler, "CLA", cobol_at_storage(word.offset));
    }
    halt(compiler);
}

/* Room for a line, and for the word that NO ADVANCING may have left. */
static struct operand begin_line(struct compiler *compiler, unsigned device, uint64_t size) {
    struct operand line = cobol_scratch(compiler, characters, size + WORD_CHARACTERS);
    line.size = 0;
    if (compiler->holds_lines) {
        cobol_load_number(compiler, device);
        cobol_run_for(compiler, "RESUME.LINE", cobol_field_entry(compiler, &line));
    }
    return line;
}

void cobol_end_lines(struct compiler *compiler) {
    if (compiler->holds_lines)
        begin_line(compiler, 0, 0);
}

/* The variant is true for NO ADVANCING. */
void cobol_generate_display(struct compiler *compiler, const struct call *call) {
    static const unsigned allowed[4] = {MOBIDIC_LPR, MOBIDIC_CDP, MOBIDIC_PTP, DEVICE_ACCUMULATOR};
    unsigned device =
        device_of(compiler, allowed, "PRINTER, CARD-PUNCH, PAPER-TAPE-PUNCH or ACCUMULATOR");
    if (device == DEVICE_ACCUMULATOR) {
        display_in_accumulator(compiler, call);
        return;
    }
    /* All come first, since one may stop the run and their sizes make the line's. */
    struct operand *operands = LW_NEW_ARRAY(compiler->arena, struct operand, call->sources.count);
    uint64_t size = 0;
    for (size_t i = 0; i < call->sources.count; i++) {
        if (!cobol_operand(compiler, call->sources.items[i], &operands[i]))
            return;
        operands[i] = shown(compiler, &operands[i]);
        size += operands[i].most;
    }
    struct operand line = begin_line(compiler, device, size);
    for (size_t i = 0; i < call->sources.count; i++)
        cobol_run_on(compiler, "SHOW", &operands[i], &line);
    cobol_load_number(compiler, device);
    cobol_run_for(compiler, call->variant ? "HOLD.LINE" : "DISPLAY",
                  cobol_field_entry(compiler, &line));
}
