/* PICTURE strings: their category and digits, and the pattern that the library's EDIT follows. */
#include "compiler/translate/reader.h"

enum { MOST_RUNS = 64, LONGEST_EDITED = 2000, LARGEST_REPEAT = 999999999 };

/* Equal symbols side by side. C stands for CR, D for DB and $ for the currency sign; '.' is always
 * the decimal point and ',' the other mark. */
struct run {
    char symbol;
    uint64_t count;
};

struct picture {
    struct compiler *compiler;
    struct place place;
    struct run runs[MOST_RUNS];
    size_t run_count;
    uint64_t counts[128];
    char floating; /* the symbol that floats, or 0 */
    LW_VECTOR(char) pattern;
};

static bool refuse(const struct picture *picture, const char *complaint) {
    return cobol_error(picture->compiler, picture->place, "this picture %s", complaint);
}

static char mark(const struct compiler *compiler, char symbol) {
    if (!compiler->decimal_comma || (symbol != '.' && symbol != ','))
        return symbol;
    return symbol == '.' ? ',' : '.';
}

static bool read_repeat(const char **text, uint64_t *count) {
    size_t size = strcspn(*text + 1, ")");
    struct lw_text digits = {*text + 1, size};
    *text += size + 2;
    return digits.data[size] && lw_parse_digits(digits, 10, count) && *count &&
           *count <= LARGEST_REPEAT;
}

static bool read_runs(struct picture *picture, const char *text) {
    struct compiler *compiler = picture->compiler;
    while (*text) {
        struct run run = {mark(compiler, *text), 1};
        if (run.symbol == compiler->currency)
            run.symbol = '$';
        else if (strncmp(text, "CR", 2) == 0 || strncmp(text, "DB", 2) == 0)
            text++;
        else if (!strchr("AX9SVPZ*+-.,B0/", run.symbol))
            return refuse(picture,
                          lw_format(compiler->arena, "has %s, which is no symbol",
                                    cobol_character_name(compiler, lw_take_utf8(&(struct lw_text){
                                                                       text, strlen(text)}))));
        if (*++text == '(' && !read_repeat(&text, &run.count))
            return refuse(picture, "needs a count of 1 or more between its parentheses");
        if (picture->run_count == MOST_RUNS)
            return refuse(picture, "has more than 64 symbols");
        picture->runs[picture->run_count++] = run;
        picture->counts[(size_t)run.symbol] += run.count;
    }
    return true;
}

static uint64_t count_of(const struct picture *picture, const char *symbols) {
    uint64_t count = 0;
    for (; *symbols; symbols++)
        count += picture->counts[(size_t)*symbols];
    return count;
}

/* The runs of the symbols in `among`, with one letter for those in `as_digit`, and no letter twice
 * in a row: 99PPV gives "9PV". */
static void outline(const struct picture *picture, const char *among, const char *as_digit,
                    char shape[MOST_RUNS + 1]) {
    size_t size = 0;
    for (size_t i = 0; i < picture->run_count; i++) {
        char symbol = picture->runs[i].symbol;
        bool is_digit = strchr(as_digit, symbol) != NULL;
        if (!is_digit && !strchr(among, symbol))
            continue;
        symbol = is_digit ? 'n' : symbol == '.' ? 'V' : symbol;
        if (!size || shape[size - 1] != symbol)
            shape[size++] = symbol;
    }
    shape[size] = '\0';
}

static bool is_one_of(const char *shape, const char *const *shapes, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (strcmp(shape, shapes[i]) == 0)
            return true;
    return false;
}

/* ---- Numbers ---- */

static bool check_signs(const struct picture *picture) {
    const struct run *first = picture->runs, *last = first + picture->run_count - 1;
    uint64_t signs = count_of(picture, "SCD") + !!count_of(picture, "+") + !!count_of(picture, "-");
    if (signs > 1)
        return refuse(picture, "has more than one sign");
    if (count_of(picture, "S") && (first->symbol != 'S' || count_of(picture, "Z*$.,B0/")))
        return refuse(picture, "may have S only as its first symbol, and without editing");
    if (count_of(picture, "CD") && !strchr("CD", last->symbol))
        return refuse(picture, "may have CR or DB only at its end");
    if (count_of(picture, "+-") == 1 && !strchr("+-", first->symbol) && !strchr("+-", last->symbol))
        return refuse(picture, "may have a single + or - only at one end");
    return true;
}

static bool check_suppression(struct picture *picture) {
    static const char *const shapes[] = {"9",  "9V",  "V9", "9V9", "n",   "nV",
                                         "Vn", "nVn", "n9", "n9V", "nV9", "n9V9"};
    char suppressing[2] = "", shape[MOST_RUNS + 1];
    for (const char *symbol = "Z*$+-"; *symbol; symbol++) {
        bool floats = strchr("$+-", *symbol) != NULL;
        if (picture->counts[(size_t)*symbol] <= floats)
            continue;
        if (suppressing[0])
            return refuse(picture, "has two ways to suppress zeros");
        suppressing[0] = *symbol;
        picture->floating = floats ? *symbol : '\0';
    }
    outline(picture, "9V.", suppressing, shape);
    if (!strpbrk(shape, "9n"))
        return refuse(picture, "has no position for a digit");
    if (!is_one_of(shape, shapes, LW_COUNT(shapes)) || (picture->floating && shape[0] == 'V'))
        return refuse(picture, "suppresses zeros after a 9, or only some of those after the point");
    return true;
}

static bool find_scale(const struct picture *picture, struct format *format) {
    static const char *const shapes[] = {"n", "nV", "Vn", "nVn", "Pn", "VPn", "nP", "nPV"};
    const char digits[] = {'9', 'Z', '*', picture->floating, '\0'};
    char shape[MOST_RUNS + 1];
    outline(picture, "PV.", digits, shape);
    if (!is_one_of(shape, shapes, LW_COUNT(shapes)))
        return refuse(picture, "may have P only at one end of its digits, next to the point");
    uint64_t count = count_of(picture, digits) - !!picture->floating,
             scaling = count_of(picture, "P");
    if (count + scaling > MOST_DIGITS)
        return refuse(picture, "has more than 18 digits");
    format->digits = (int)count;
    if (scaling) {
        format->scale = shape[0] == 'n' ? -(int)scaling : (int)(scaling + count);
        return true;
    }
    for (size_t i = picture->run_count; count_of(picture, "V.") && i--;) {
        if (strchr("V.", picture->runs[i].symbol))
            break;
        format->scale += strchr(digits, picture->runs[i].symbol) ? (int)picture->runs[i].count : 0;
    }
    return true;
}

/* ---- Patterns ---- */

static void put(struct picture *picture, uint64_t action, char character) {
    LW_PUSH(picture->compiler->arena, &picture->pattern, (char)action);
    LW_PUSH(picture->compiler->arena, &picture->pattern, (char)cobol_code(character));
}

static uint64_t action_of(char symbol) {
    return symbol == '+'   ? MOBIDIC_COB_EITHER_SIGN
           : symbol == '-' ? MOBIDIC_COB_IF_MINUS
                           : MOBIDIC_COB_FIXED;
}

static char shown_for(const struct picture *picture, char symbol) {
    if (symbol == '$')
        return picture->compiler->currency;
    return symbol == 'B' || !symbol ? ' ' : mark(picture->compiler, symbol);
}

/* `suppressing` says whether zero suppression has begun. */
static void put_position(struct picture *picture, char symbol, bool *suppressing) {
    if (symbol == picture->floating) {
        put(picture, *suppressing ? MOBIDIC_COB_SUPPRESSED : MOBIDIC_COB_FIXED, ' ');
        *suppressing = true;
    } else if (strchr("Z*", symbol)) {
        put(picture, MOBIDIC_COB_SUPPRESSED, ' ');
        *suppressing = true;
    } else if (strchr("9AX", symbol)) {
        put(picture, MOBIDIC_COB_DIGIT, ' ');
    } else if (strchr("CD", symbol)) {
        put(picture, MOBIDIC_COB_IF_MINUS, symbol);
        put(picture, MOBIDIC_COB_IF_MINUS, symbol == 'C' ? 'R' : 'B');
    } else if (strchr("V.", symbol)) {
        put(picture, symbol == 'V' ? MOBIDIC_COB_ASSUMED_POINT : MOBIDIC_COB_POINT,
            shown_for(picture, '.'));
    } else if (strchr(",B0/", symbol) && *suppressing) {
        put(picture, MOBIDIC_COB_INSERTED, shown_for(picture, symbol));
    } else if (symbol != 'P') {
        put(picture, action_of(symbol), shown_for(picture, symbol));
    }
}

static void put_heading(struct picture *picture, bool blank_when_zero) {
    char filler = count_of(picture, "*") ? '*' : ' ';
    put(picture, blank_when_zero || !count_of(picture, "9"), blank_when_zero ? ' ' : filler);
    LW_PUSH(picture->compiler->arena, &picture->pattern, (char)cobol_code(filler));
    put(picture, picture->floating ? action_of(picture->floating) : 0,
        shown_for(picture, picture->floating));
}

static struct lw_text finish_pattern(struct picture *picture) {
    bool suppressing = false;
    for (size_t i = 0; i < picture->run_count; i++)
        for (uint64_t n = 0; n < picture->runs[i].count; n++)
            put_position(picture, picture->runs[i].symbol, &suppressing);
    return (struct lw_text){picture->pattern.items, picture->pattern.count};
}

/* ---- Categories ---- */

static bool read_characters(struct picture *picture, struct format *format) {
    if (count_of(picture, "SVPZ*+-$.,CD"))
        return refuse(picture, "has A or X together with symbols that only a number can have");
    format->category = count_of(picture, "X90/") ? CATEGORY_ALPHANUMERIC : CATEGORY_ALPHABETIC;
    if (count_of(picture, "B0/")) {
        format->category = CATEGORY_ALPHANUMERIC_EDITED;
        format->pattern = finish_pattern(picture);
    }
    return true;
}

static bool read_number(struct picture *picture, bool blank_when_zero, struct format *format) {
    if (count_of(picture, "V.") > 1)
        return refuse(picture, "has more than one decimal point");
    if (!check_signs(picture) || !check_suppression(picture) || !find_scale(picture, format))
        return false;
    format->category = CATEGORY_NUMERIC;
    format->has_sign = count_of(picture, "S+-CD") > 0;
    if (blank_when_zero && count_of(picture, "S"))
        return refuse(picture, "has S, so its item cannot be BLANK WHEN ZERO");
    if (blank_when_zero || count_of(picture, "Z*+-$.,B0/CD")) {
        format->category = CATEGORY_NUMERIC_EDITED;
        format->form = MOBIDIC_COB_EDITED;
        put_heading(picture, blank_when_zero);
        format->pattern = finish_pattern(picture);
    }
    return true;
}

uint64_t cobol_read_picture(struct compiler *compiler, struct lw_text text, struct place place,
                            bool blank_when_zero, struct format *format) {
    struct picture picture = {.compiler = compiler, .place = place};
    *format = (struct format){0};
    if (!read_runs(&picture, text.data))
        return 0;
    uint64_t size = count_of(&picture, "AX9Z*+-$.,B0/CDCD");
    if (size > LONGEST_EDITED && count_of(&picture, ",B0/"))
        return refuse(&picture, "is edited, and has more than 2000 positions");
    bool is_good = count_of(&picture, "AX") ? read_characters(&picture, format)
                                            : read_number(&picture, blank_when_zero, format);
    return is_good ? size : 0;
}
