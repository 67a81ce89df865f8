/* The equipment, drum, core and jump switches that the Executive can give to a program. */
#include "loaders/univac1107/control.h"

#include "univac1107.h"

static const char standard_cards[] = "STD,DRM,0,0,786432.\n"
                                     "STD,DRM,1,0,786432.\n"
                                     "STD,CHN,2,IIA,0,1,2,3,4,5,6,7.\n"
                                     "STD,CHN,3,IIA,0,1,2,3,4,5,6,7.\n"
                                     "STD,CHN,4,IIIA,0,1,2,3,4,5,6,7.\n"
                                     "STD,CHN,5,IIIA,0,1,2,3,4,5,6,7.\n"
                                     "STD,CHN,6,PRINTER,0,1.\n"
                                     "STD,CHN,7,READER,0.\n"
                                     "STD,CHN,8,PUNCH,0.\n"
                                     "STD,CHN,9,PTREADER,0.\n"
                                     "STD,CHN,10,PTPUNCH,0.\n"
                                     "STD,SWI,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15.\n";

/* Marks the numbers from the field `first` on. */
static bool read_numbers(struct lw_context *context, const struct card *card, size_t first,
                         const char *what, bool *present) {
    for (size_t i = first; i < card->fields.count; i++) {
        uint64_t number = 0;
        if (!lw_clamp_number(context, card->fields.items[i], what, 2, UNITS - 1, &number))
            return false;
        present[number] = true;
    }
    return true;
}

/* The last two fields are the first address and the number of words. */
static bool read_range(struct lw_context *context, const struct card *card, uint64_t limit,
                       struct ranges *ranges) {
    const struct field *fields = &card->fields.items[card->fields.count - 2];
    struct lw_range range = {0};
    if (!lw_clamp_number(context, fields[0], "the first address", 7, limit - 1, &range.offset) ||
        !lw_clamp_number(context, fields[1], "the length", 7, limit - range.offset, &range.size))
        return false;
    LW_PUSH(&context->arena, ranges, range);
    return true;
}

static bool read_channel(struct lw_context *context, const struct card *card, bool is_drum,
                         struct configuration *configuration) {
    uint64_t number = 0;
    unsigned equipment = DRUM_FACILITY;
    if (!lw_clamp_count_fields(context, card, 3, is_drum ? 3 : 2 + UNITS,
                               is_drum ? "DRM,channel,address,words"
                                       : "CHN,channel,equipment,unit,...") ||
        !lw_clamp_number(context, card->fields.items[0], "the channel", 2, CHANNELS - 1, &number) ||
        (!is_drum &&
         !lw_clamp_find_facility(context, card->fields.items[1], UNIVAC1107_UNISERVO_IIA,
                                 UNIVAC1107_PAPER_PUNCH, &equipment)))
        return false;
    unsigned present = configuration->channels[number].equipment;
    if (present && present != equipment)
        return lw_error_at(context, card->fields.items[0].position,
                           "this channel already has the equipment %s",
                           lw_clamp_facility_name(present));
    configuration->channels[number].equipment = equipment;
    return is_drum
               ? read_range(context, card, UNIVAC1107_DRUM_ADDRESSES,
                            &configuration->channels[number].drum)
               : read_numbers(context, card, 2, "the unit", configuration->channels[number].units);
}

static bool read_card(struct lw_context *context, const struct card *card,
                      struct configuration *configuration) {
    struct lw_text type = card->type.text;
    if (lw_text_is(type, "CHN") || lw_text_is(type, "DRM"))
        return read_channel(context, card, lw_text_is(type, "DRM"), configuration);
    if (lw_text_is(type, "COR"))
        return lw_clamp_count_fields(context, card, 2, 2, "COR,address,words") &&
               read_range(context, card, UNIVAC1107_CORE_WORDS, &configuration->core);
    if (!lw_text_is(type, "SWI"))
        return lw_error_at(context, card->type.position,
                           "a configuration has the cards CHN, DRM, COR and SWI, not '%s'",
                           lw_printable(&context->arena, type));
    return read_numbers(context, card, 0, "the switch", configuration->switches) &&
           (!configuration->switches[0] ||
            lw_error_at(context, card->type.position, "the jump switches are 1 to 15, not 0"));
}

bool lw_clamp_read_configuration(struct lw_context *context, const struct lw_charset *charset,
                                 const char *path, struct configuration *configuration) {
    struct lw_bytes standard = {(const uint8_t *)standard_cards, sizeof standard_cards - 1};
    const struct lw_source *source =
        path ? lw_source_load(context, path)
             : lw_source_decode(context, "the standard configuration", standard);
    struct deck deck = {0};
    if (!source || !lw_clamp_read_deck(context, charset, source, &deck))
        return false;
    bool is_good = true;
    for (size_t i = 0; i < deck.count; i++)
        is_good = read_card(context, &deck.items[i], configuration) && is_good;
    if (!configuration->core.count)
        LW_PUSH(&context->arena, &configuration->core, (struct lw_range){0, UNIVAC1107_CORE_WORDS});
    return is_good;
}
