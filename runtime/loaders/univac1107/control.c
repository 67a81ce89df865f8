/* Location Input, for DIRECT programs, and the Job Request, for EXEC ones. */
#include "loaders/univac1107/control.h"

#include "univac1107.h"

enum { TAG_CHARACTERS = 6, NAME_CHARACTERS = 12, LONGEST_NUMBER = 7, LARGEST_NUMBER = 9999999 };

/* The fields of a LAB card. A medium takes three: its type, channel and unit. */
enum { PROGRAM_FIELD, INPUT_FIELD, IBANK_FIELD = 4, LIBRARY_FIELD = 6, LAB_FIELDS = 9 };

static const char *const facility_names[FACILITIES] = {
    [SWITCH_FACILITY] = "SWITCH",
    [UNIVAC1107_UNISERVO_IIA] = "IIA",
    [UNIVAC1107_UNISERVO_IIIA] = "IIIA",
    [UNIVAC1107_PRINTER] = "PRINTER",
    [UNIVAC1107_CARD_READER] = "READER",
    [UNIVAC1107_CARD_PUNCH] = "PUNCH",
    [UNIVAC1107_PAPER_READER] = "PTREADER",
    [UNIVAC1107_PAPER_PUNCH] = "PTPUNCH",
    [DRUM_FACILITY] = "DRUM",
    [IBANK_FACILITY] = "IBANK",
    [DBANK_FACILITY] = "DBANK",
};

const char *lw_clamp_facility_name(unsigned facility) {
    return facility_names[facility];
}

bool lw_clamp_find_facility(struct lw_context *context, struct field name, unsigned first,
                            unsigned last, unsigned *facility) {
    const char *known = "";
    for (*facility = first; *facility <= last; ++*facility) {
        if (lw_text_is(name.text, facility_names[*facility]))
            return true;
        known = lw_format(&context->arena, "%s%s%s", known, *known ? ", " : "",
                          facility_names[*facility]);
    }
    return lw_error_at(context, name.position, "'%s' is not one of %s",
                       lw_printable(&context->arena, name.text), known);
}

static struct field field_of(const struct card *card, size_t index) {
    return index < card->fields.count ? card->fields.items[index]
                                      : (struct field){LW_TEXT(""), card->type.position};
}

/* The files are on the command line, so a medium's address is only checked. */
static bool check_medium(struct lw_context *context, const struct card *card, size_t first) {
    struct field type = field_of(card, first);
    bool is_drum = lw_text_is(type.text, "D");
    uint64_t unused = 0;
    if (!is_drum && !lw_text_is(type.text, "T") && !lw_text_is(type.text, "A"))
        return lw_error_at(context, type.position, "the input type must be T, A or D, not '%s'",
                           lw_printable(&context->arena, type.text));
    return lw_clamp_number(context, field_of(card, first + 1), "the channel", 2, CHANNELS - 1,
                           &unused) &&
           lw_clamp_number(context, field_of(card, first + 2),
                           is_drum ? "the drum address" : "the unit", is_drum ? LONGEST_NUMBER : 2,
                           is_drum ? UNIVAC1107_DRUM_ADDRESSES - 1 : UNITS - 1, &unused);
}

static bool read_label(struct lw_context *context, const struct card *card,
                       struct control *control) {
    if (!lw_clamp_count_fields(context, card, IBANK_FIELD, LAB_FIELDS,
                               "LAB,program,type,channel,unit[,ibank,dbank,type,channel,unit]") ||
        !check_medium(context, card, INPUT_FIELD))
        return false;
    for (size_t bank = 0; bank < 2; bank++) {
        struct field address = field_of(card, IBANK_FIELD + bank);
        control->has_bank[bank] = address.text.size > 0;
        if (address.text.size &&
            !lw_clamp_number(context, address, bank ? "the DBANK location" : "the IBANK location",
                             5, UNIVAC1107_CORE_WORDS - 1, &control->bank_address[bank]))
            return false;
    }
    if (control->has_bank[1] && !control->has_bank[0])
        return lw_error_at(context, field_of(card, IBANK_FIELD).position,
                           "the DBANK has a location, so the IBANK must have one too");
    bool has_library = false;
    for (size_t i = LIBRARY_FIELD; i < LAB_FIELDS; i++)
        has_library = has_library || field_of(card, i).text.size;
    return !has_library || check_medium(context, card, LIBRARY_FIELD);
}

static bool split_setting(struct lw_context *context, struct field field, const char *what,
                          unsigned digits, struct setting *setting) {
    size_t slash = lw_text_find(field.text, LW_TEXT("/"));
    if (slash == field.text.size)
        return lw_error_at(context, field.position, "'%s' must be a name, a slash and %s",
                           lw_printable(&context->arena, field.text), what);
    struct field number = {{field.text.data + slash + 1, field.text.size - slash - 1},
                           field.position};
    setting->name = (struct field){{field.text.data, slash}, field.position};
    return lw_clamp_number(context, number, what, digits, LARGEST_NUMBER, &setting->value);
}

/* With no `what`, the fields are bare names. */
static bool read_settings(struct lw_context *context, const struct card *card, const char *what,
                          unsigned digits, struct settings *settings) {
    const char *type = lw_string(&context->arena, card->type.text);
    if (!lw_clamp_count_fields(context, card, 1, SIZE_MAX,
                               lw_format(&context->arena, "%s,name%s,...", type, what ? "/n" : "")))
        return false;
    for (size_t i = 0; i < card->fields.count; i++) {
        struct setting setting = {.name = card->fields.items[i]};
        if ((what && !split_setting(context, setting.name, what, digits, &setting)) ||
            !lw_clamp_name(context, setting.name, "a tag", TAG_CHARACTERS))
            return false;
        const char *name = lw_printable(&context->arena, setting.name.text);
        if (settings->count == UNIVAC1107_MOST_REFERENCES)
            return lw_error_at(context, setting.name.position,
                               "'%s' is one too many: the %s cards may have 128 fields in all",
                               name, type);
        for (size_t earlier = 0; earlier < settings->count; earlier++)
            if (lw_text_equal(settings->items[earlier].name.text, setting.name.text))
                return lw_error_at(context, setting.name.position,
                                   "'%s' is already on the %s card of line %zu", name, type,
                                   lw_position_line(settings->items[earlier].name.position));
        LW_PUSH(&context->arena, settings, setting);
    }
    return true;
}

static bool read_facilities(struct lw_context *context, const struct card *card,
                            struct control *control) {
    for (size_t i = 0; i < card->fields.count; i++) {
        struct setting setting = {0};
        unsigned facility = 0;
        if (!split_setting(context, card->fields.items[i], "the amount", LONGEST_NUMBER,
                           &setting) ||
            !lw_clamp_find_facility(context, setting.name, 0, FACILITIES - 1, &facility))
            return false;
        if (control->is_requested[facility])
            return lw_error_at(context, setting.name.position, "%s is asked for twice",
                               facility_names[facility]);
        control->is_requested[facility] = true;
        control->requested[facility] = setting.value;
    }
    return true;
}

static bool keep_parameters(struct lw_context *context, const struct card *card,
                            struct control *control) {
    for (int later = card->parameter_number; later < PARAMETER_CARDS; later++)
        if (control->parameters[later])
            return lw_error_at(context, card->type.position,
                               "PM%d comes after PM%d, but the numbers must rise",
                               card->parameter_number, later);
    control->parameters[card->parameter_number] = card;
    return true;
}

static bool read_card(struct lw_context *context, const struct card *card,
                      struct control *control) {
    struct lw_text type = card->type.text;
    bool is_job = control->kind == JOB_REQUEST;
    if (card->parameter_number >= 0)
        return keep_parameters(context, card, control);
    if (lw_text_is(type, "TAL"))
        return read_settings(context, card, "the increment", LONGEST_NUMBER, &control->increments);
    if (lw_text_is(type, "DEL"))
        return read_settings(context, card, NULL, 0, &control->deletions);
    if (is_job && lw_text_is(type, "FAC"))
        return read_facilities(context, card, control);
    if (!is_job && lw_text_is(type, "ADD"))
        return read_settings(context, card, "the address", LONGEST_NUMBER, &control->addresses);
    if (!is_job && lw_text_is(type, "PER"))
        return read_settings(context, card, "the assignment", 2, &control->peripherals);
    if (!is_job && lw_text_is(type, "CTL")) {
        control->control_routine = true;
        return lw_clamp_count_fields(context, card, 0, 0, "CTL");
    }
    return lw_error_at(context, card->type.position,
                       "'%s' cannot follow the %s card; the types are %s, DEL and PM0 to PM9",
                       lw_printable(&context->arena, type), is_job ? "PTY" : "LAB",
                       is_job ? "FAC, TAL" : "ADD, TAL, PER, CTL");
}

bool lw_clamp_read_control(struct lw_context *context, const struct lw_charset *charset,
                           const char *path, struct control *control) {
    const struct lw_source *source = lw_source_load(context, path);
    struct deck deck = {0};
    if (!source || !lw_clamp_read_deck(context, charset, source, &deck))
        return false;
    const struct card *first = &deck.items[0];
    bool is_job = lw_text_is(first->type.text, "PTY");
    if (!is_job && !lw_text_is(first->type.text, "LAB"))
        return lw_error_at(context, first->type.position,
                           "the first card must be LAB, or PTY in a Job Request");
    control->kind = is_job ? JOB_REQUEST : LOCATION_INPUT;
    control->id = first->id;
    control->program = field_of(first, PROGRAM_FIELD);
    bool is_good = (is_job ? lw_clamp_count_fields(context, first, 1, 1, "PTY,program")
                           : read_label(context, first, control)) &&
                   lw_clamp_name(context, control->program, "the Program Name", NAME_CHARACTERS);
    for (size_t i = 1; i < deck.count; i++)
        is_good = read_card(context, &deck.items[i], control) && is_good;
    return is_good;
}
