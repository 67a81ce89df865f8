/* The reserved words. Few programs keep clear of both 1961's and later ones, so most of the words
 * that only one of the two reserves may be declared as names. */
#include "compiler/translate/parser.h"
#include "compiler/translate/reader.h"

enum { SOFT = WORD_MAY_BE_NAME, LATER = WORD_LATER | WORD_MAY_BE_NAME };

// clang-format off
static const struct word words[] = {
    {"ABOUT", T_ABOUT, SOFT}, {"ACCEPT", T_ACCEPT, 0}, {"ACCESS", T_ACCESS, LATER},
    {"ADD", T_ADD, 0}, {"ADVANCING", T_ADVANCING, 0}, {"AFTER", T_AFTER, 0}, {"ALL", T_ALL, 0},
    {"ALPHABET", T_ALPHABET, LATER}, {"ALPHABETIC", T_ALPHABETIC, 0},
    {"ALPHABETIC-LOWER", T_ALPHABETIC_LOWER, LATER},
    {"ALPHABETIC-UPPER", T_ALPHABETIC_UPPER, LATER}, {"ALPHANUMERIC", T_ALPHANUMERIC, 0},
    {"ALPHANUMERIC-EDITED", T_ALPHANUMERIC_EDITED, LATER}, {"ALSO", T_ALSO, LATER},
    {"ALTER", T_ALTER, 0}, {"ALTERNATE", T_ALTERNATE, SOFT}, {"AN", T_ALPHANUMERIC, SOFT},
    {"AND", T_AND, 0}, {"ANY", T_ANY, LATER}, {"ARE", T_IS, 0}, {"AREA", T_AREA, SOFT},
    {"AREAS", T_AREA, SOFT}, {"ASCENDING", T_ASCENDING, LATER}, {"ASSIGN", T_ASSIGN, 0},
    {"AT", T_AT, 0}, {"BEFORE", T_BEFORE, 0}, {"BEGINNING", T_BEGINNING, SOFT},
    {"BINARY", T_COMPUTATIONAL, WORD_LATER}, {"BLANK", T_BLANK, 0}, {"BLOCK", T_BLOCK, 0},
    {"BY", T_BY, 0}, {"CHARACTER", T_CHARACTERS, 0}, {"CHARACTERS", T_CHARACTERS, 0},
    {"CHECK", T_CHECK, SOFT}, {"CLASS", T_CLASS, SOFT}, {"CLOSE", T_CLOSE, 0},
    {"COLLATING", T_COLLATING, LATER}, {"COMP", T_COMPUTATIONAL, WORD_LATER},
    {"COMP-3", T_COMPUTATIONAL, WORD_LATER}, {"COMP-4", T_COMPUTATIONAL, WORD_LATER},
    {"COMPUTATIONAL", T_COMPUTATIONAL, 0}, {"COMPUTATIONAL-3", T_COMPUTATIONAL, WORD_LATER},
    {"COMPUTATIONAL-4", T_COMPUTATIONAL, WORD_LATER}, {"COMPUTE", T_COMPUTE, LATER},
    {"CONFIGURATION", T_CONFIGURATION, 0}, {"CONSTANT", T_CONSTANT, SOFT},
    {"CONTAINS", T_CONTAINS, 0}, {"CONTINUE", T_CONTINUE, LATER},
    {"CONVERTING", T_CONVERTING, LATER}, {"COPY", T_COPY, 0}, {"CORR", T_CORRESPONDING, LATER},
    {"CORRESPONDING", T_CORRESPONDING, LATER}, {"COUNT", T_COUNT, LATER},
    {"CURRENCY", T_CURRENCY, LATER}, {"DATA", T_DATA, 0}, {"DEBUGGING", T_DEBUGGING, LATER},
    {"DECIMAL-POINT", T_DECIMAL_POINT, LATER}, {"DECLARATIVES", T_DECLARATIVES, 0},
    {"DELIMITED", T_DELIMITED, LATER}, {"DELIMITER", T_DELIMITER, LATER},
    {"DEPENDING", T_DEPENDING, 0}, {"DESCENDING", T_ASCENDING, LATER}, {"DIGIT", T_DIGITS, SOFT},
    {"DIGITS", T_DIGITS, SOFT}, {"DISPLAY", T_DISPLAY, 0}, {"DIVIDE", T_DIVIDE, 0},
    {"DIVISION", T_DIVISION, 0}, {"DOLLAR", T_DOLLAR, SOFT}, {"DOWN", T_DOWN, LATER},
    {"ELSE", T_ELSE, 0}, {"END", T_END, 0}, {"END-ACCEPT", T_END_ACCEPT, LATER},
    {"END-ADD", T_END_ADD, LATER}, {"END-COMPUTE", T_END_COMPUTE, LATER},
    {"END-DISPLAY", T_END_DISPLAY, LATER}, {"END-DIVIDE", T_END_DIVIDE, LATER},
    {"END-EVALUATE", T_END_EVALUATE, LATER}, {"END-IF", T_END_IF, LATER},
    {"END-MULTIPLY", T_END_MULTIPLY, LATER}, {"END-PERFORM", T_END_PERFORM, LATER},
    {"END-READ", T_END_READ, LATER}, {"END-SEARCH", T_END_SEARCH, LATER},
    {"END-STRING", T_END_STRING, LATER}, {"END-SUBTRACT", T_END_SUBTRACT, LATER},
    {"END-UNSTRING", T_END_UNSTRING, LATER}, {"END-WRITE", T_END_WRITE, LATER},
    {"ENDING", T_ENDING, SOFT}, {"ENTER", T_ENTER, SOFT}, {"ENVIRONMENT", T_ENVIRONMENT, 0},
    {"EQUAL", T_EQUAL, 0}, {"EQUALS", T_EQUAL, SOFT}, {"ERROR", T_ERROR, 0},
    {"EVALUATE", T_EVALUATE, LATER}, {"EXAMINE", T_EXAMINE, SOFT}, {"EXCEEDS", T_EXCEEDS, SOFT},
    {"EXCEPTION", T_ERROR, LATER}, {"EXIT", T_EXIT, 0}, {"FALSE", T_FALSE, LATER}, {"FD", T_FD, 0},
    {"FILE", T_FILE, 0}, {"FILE-CONTROL", T_FILE_CONTROL, 0}, {"FILLER", T_FILLER, 0},
    {"FIRST", T_FIRST, 0}, {"FLOAT", T_FLOAT, SOFT}, {"FOR", T_FOR, 0}, {"FROM", T_FROM, 0},
    {"GIVING", T_GIVING, 0}, {"GO", T_GO, 0}, {"GOBACK", T_GOBACK, LATER},
    {"GREATER", T_GREATER, 0}, {"HIGH-VALUE", T_HIGH_VALUE, 0}, {"HIGH-VALUES", T_HIGH_VALUE, 0},
    {"I-O-CONTROL", T_I_O_CONTROL, 0}, {"IDENTIFICATION", T_IDENTIFICATION, 0}, {"IF", T_IF, 0},
    {"IN", T_OF, 0}, {"INDEX", T_INDEX, LATER}, {"INDEXED", T_INDEXED, LATER},
    {"INITIAL", T_INITIAL, LATER}, {"INITIALIZE", T_INITIALIZE, LATER}, {"INPUT", T_INPUT, 0},
    {"INPUT-OUTPUT", T_INPUT_OUTPUT, 0}, {"INSPECT", T_INSPECT, LATER}, {"INTO", T_INTO, 0},
    {"IS", T_IS, 0}, {"JUST", T_JUSTIFIED, WORD_LATER}, {"JUSTIFIED", T_JUSTIFIED, 0},
    {"KEY", T_KEY, LATER}, {"LABEL", T_LABEL, 0}, {"LEADING", T_LEADING, 0},
    {"LEAVING", T_LEAVING, SOFT}, {"LEFT", T_LEFT, 0}, {"LESS", T_LESS, 0}, {"LINE", T_LINES, 0},
    {"LINES", T_LINES, 0}, {"LOCATION", T_LOCATION, SOFT}, {"LOCK", T_LOCK, 0},
    {"LOW-VALUE", T_LOW_VALUE, 0}, {"LOW-VALUES", T_LOW_VALUE, 0}, {"MEMORY", T_MEMORY, SOFT},
    {"MODE", T_MODE, SOFT}, {"MOVE", T_MOVE, 0}, {"MULTIPLE", T_MULTIPLE, 0},
    {"MULTIPLY", T_MULTIPLY, 0}, {"NEGATIVE", T_NEGATIVE, 0}, {"NEXT", T_NEXT, 0}, {"NO", T_NO, 0},
    {"NOT", T_NOT, 0}, {"NOTE", T_NOTE, SOFT}, {"NUMERIC", T_NUMERIC, 0},
    {"NUMERIC-EDITED", T_NUMERIC_EDITED, LATER}, {"OBJECT-COMPUTER", T_OBJECT_COMPUTER, 0},
    {"OCCURS", T_OCCURS, 0}, {"OF", T_OF, 0}, {"OFF", T_OFF, 0}, {"OMITTED", T_OMITTED, 0},
    {"ON", T_ON, 0}, {"OPEN", T_OPEN, 0}, {"OR", T_OR, 0}, {"ORGANIZATION", T_ORGANIZATION, LATER},
    {"OTHER", T_OTHER, LATER}, {"OTHERWISE", T_ELSE, SOFT}, {"OUTPUT", T_OUTPUT, 0},
    {"OVERFLOW", T_OVERFLOW, LATER}, {"PACKED-DECIMAL", T_COMPUTATIONAL, WORD_LATER},
    {"PAGE", T_PAGE, SOFT}, {"PERFORM", T_PERFORM, 0}, {"PIC", T_PICTURE, WORD_LATER},
    {"PICTURE", T_PICTURE, 0}, {"PLACE", T_PLACES, SOFT}, {"PLACES", T_PLACES, SOFT},
    {"POINT", T_POINT, SOFT}, {"POINTER", T_POINTER, LATER}, {"POSITION", T_POSITION, SOFT},
    {"POSITIVE", T_POSITIVE, 0}, {"PROCEDURE", T_PROCEDURE, 0}, {"PROCEED", T_PROCEED, 0},
    {"PROGRAM", T_PROGRAM, LATER}, {"PROGRAM-ID", T_PROGRAM_ID, 0}, {"PROTECT", T_PROTECT, SOFT},
    {"QUOTE", T_QUOTE, 0}, {"QUOTES", T_QUOTE, 0}, {"READ", T_READ, 0}, {"RECORD", T_RECORD, 0},
    {"RECORDING", T_RECORDING, SOFT}, {"RECORDS", T_RECORDS, 0}, {"REDEFINES", T_REDEFINES, 0},
    {"REEL", T_REEL, SOFT}, {"REMAINDER", T_REMAINDER, LATER}, {"RENAMES", T_RENAMES, 0},
    {"RENAMING", T_RENAMING, SOFT}, {"REPLACING", T_REPLACING, 0}, {"RESERVE", T_RESERVE, SOFT},
    {"REWIND", T_REWIND, 0}, {"RIGHT", T_RIGHT, 0}, {"ROUNDED", T_ROUNDED, 0}, {"RUN", T_RUN, 0},
    {"SAME", T_SAME, SOFT}, {"SEARCH", T_SEARCH, LATER}, {"SECTION", T_SECTION, 0},
    {"SELECT", T_SELECT, 0}, {"SENTENCE", T_SENTENCE, 0}, {"SEPARATE", T_SEPARATE, LATER},
    {"SEQUENCE", T_SEQUENCE, LATER}, {"SEQUENCED", T_SEQUENCED, SOFT},
    {"SEQUENTIAL", T_SEQUENTIAL, LATER}, {"SET", T_SET, LATER}, {"SIGN", T_SIGN, 0},
    {"SIGNED", T_SIGNED, SOFT}, {"SIZE", T_SIZE, 0}, {"SOURCE-COMPUTER", T_SOURCE_COMPUTER, 0},
    {"SPACE", T_SPACE, 0}, {"SPACES", T_SPACE, 0}, {"SPECIAL-NAMES", T_SPECIAL_NAMES, 0},
    {"STANDARD", T_STANDARD, 0}, {"STATUS", T_STATUS, 0}, {"STOP", T_STOP, 0},
    {"STRING", T_STRING, LATER}, {"SUBTRACT", T_SUBTRACT, 0}, {"SUPPRESS", T_SUPPRESS, SOFT},
    {"SYNC", T_SYNCHRONIZED, WORD_LATER}, {"SYNCHRONIZED", T_SYNCHRONIZED, 0},
    {"TALLYING", T_TALLYING, 0}, {"TAPE", T_TAPE, SOFT}, {"TEST", T_TEST, LATER},
    {"THAN", T_THAN, 0}, {"THEN", T_IS, 0}, {"THROUGH", T_THRU, 0}, {"THRU", T_THRU, 0},
    {"TIMES", T_TIMES, 0}, {"TO", T_TO, 0}, {"TRAILING", T_TRAILING, LATER},
    {"TRUE", T_TRUE, LATER}, {"UNEQUAL", T_UNEQUAL, SOFT}, {"UNIT", T_REEL, SOFT},
    {"UNSTRING", T_UNSTRING, LATER}, {"UNTIL", T_UNTIL, 0}, {"UP", T_UP, LATER},
    {"UPON", T_UPON, 0}, {"USAGE", T_USAGE, 0}, {"USE", T_USE, 0}, {"VALUE", T_VALUE, 0},
    {"VALUES", T_VALUE, 0}, {"VARYING", T_VARYING, 0}, {"WHEN", T_WHEN, 0}, {"WITH", T_WITH, 0},
    {"WORKING-STORAGE", T_WORKING_STORAGE, 0}, {"WRITE", T_WRITE, 0}, {"ZERO", T_ZERO, 0},
    {"ZEROES", T_ZERO, 0}, {"ZEROS", T_ZERO, 0},
};

/* Each starts a feature that is refused by name. */
static const char *const unsupported[] = {
    "APPLY", "CALL", "CANCEL", "CD", "CODE-SET", "COMMUNICATION", "COMP-1", "COMP-2", "COMP-5",
    "COMP-X", "COMPUTATIONAL-1", "COMPUTATIONAL-2", "COMPUTATIONAL-5", "DEFINE", "DELETE",
    "DISABLE", "DYNAMIC", "ENABLE", "END-OF-PAGE", "ENTRY", "EOP", "EXTEND", "EXTERNAL", "FUNCTION",
    "GENERATE", "GLOBAL", "I-O", "INCLUDE", "INITIATE", "INVALID", "LENGTH", "LINAGE", "LINKAGE",
    "LOCAL-STORAGE", "MERGE", "OPTIONAL", "PADDING", "RANDOM", "RANGE", "RD", "RECEIVE", "RELATIVE",
    "RELEASE", "REPLACE", "REPORT", "REPORTS", "REPOSITORY", "RERUN", "RETURN", "REVERSED",
    "REWRITE", "SCREEN", "SD", "SEGMENT-LIMIT", "SEND", "SORT", "START", "SYMBOLIC", "TERMINATE",
    "USING",
};

static const char *const verbs[] = {
    "ACCEPT", "ADD", "ALTER", "CLOSE", "COMPUTE", "CONTINUE", "DISPLAY", "DIVIDE", "ENTER",
    "EVALUATE", "EXAMINE", "EXIT", "GO", "GOBACK", "IF", "INITIALIZE", "INSPECT", "MOVE",
    "MULTIPLY", "OPEN", "PERFORM", "READ", "SEARCH", "SET", "STOP", "STRING", "SUBTRACT",
    "UNSTRING", "WRITE",
};
// clang-format on

void cobol_offer_verbs(struct lw_spelling *spelling) {
    for (size_t i = 0; i < LW_COUNT(verbs); i++)
        lw_spelling_offer(spelling, lw_text_of(verbs[i]));
    for (size_t i = 0; i < LW_COUNT(words); i++)
        if (lw_text_starts(lw_text_of(words[i].text), LW_TEXT("END-")))
            lw_spelling_offer(spelling, lw_text_of(words[i].text));
}

bool cobol_is_verb(const struct token *token) {
    for (size_t i = 0; token->word && i < LW_COUNT(verbs); i++)
        if (lw_text_is(token->text, verbs[i]))
            return true;
    return false;
}

static void enter(struct reading *reading, struct word word) {
    struct lw_arena *arena = reading->compiler->arena;
    *lw_names_slot(arena, &reading->words, lw_text_of(word.text)) =
        lw_duplicate(arena, &word, 1, sizeof word);
}

void cobol_enter_words(struct reading *reading) {
    for (size_t i = 0; i < LW_COUNT(words); i++)
        enter(reading, words[i]);
    for (size_t i = 0; i < LW_COUNT(unsupported); i++)
        enter(reading, (struct word){unsupported[i], T_UNSUPPORTED, SOFT});
}
