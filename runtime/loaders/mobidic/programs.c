#include "loaders/mobidic/programs.h"

#include "object/charset.h"

#include <inttypes.h>

static uint64_t constant(const struct lw_link *link, const char *name) {
    return lw_target_constant(link->context, link->target, name, 0);
}

static struct lw_text as_program_name(struct lw_arena *arena, struct lw_text text) {
    while (text.size && text.data[text.size - 1] == ' ')
        text.size--;
    return lw_capitals(arena, text);
}

static struct lw_text stem_of(const char *path) {
    const char *name = lw_file_name_of(path);
    return (struct lw_text){name, strcspn(name, ".")};
}

bool lw_mobidic_check_text(const struct lw_link *link, const char *path, struct lw_text text,
                           const char *limit, const char *advice) {
    uint64_t most = constant(link, limit), length = 0, code = 0;
    bool known = true;
    for (struct lw_text rest = text; rest.size && known; length++)
        known = lw_charset_take(link->target->charset, &rest, &code);
    return (known && length && length <= most) ||
           lw_error(link->context, path, "'%s' is not 1 to %" PRIu64 " characters of %s; %s",
                    lw_printable(&link->context->arena, text), most, link->target->charset->name,
                    advice);
}

/* The count of files, if there is none of that name. */
static size_t position_of(const struct lw_mobidic_programs *programs, struct lw_text name) {
    size_t i = 0;
    while (i < programs->files.count && !lw_text_equal(programs->files.items[i].name, name))
        i++;
    return i;
}

static void put_program(struct lw_mobidic_programs *programs, struct lw_section program) {
    size_t i = position_of(programs, program.name);
    if (i < programs->files.count)
        programs->files.items[i] = program;
    else
        LW_PUSH(&programs->link->context->arena, &programs->files, program);
}

bool lw_mobidic_remove_program(struct lw_mobidic_programs *programs, const char *name) {
    struct lw_context *context = programs->link->context;
    size_t i = position_of(programs, as_program_name(&context->arena, lw_text_of(name)));
    if (i == programs->files.count)
        return lw_error(context, NULL, "--remove: there is no program '%s'; --list shows them",
                        lw_printable(&context->arena, lw_text_of(name)));
    programs->files.count--;
    memmove(&programs->files.items[i], &programs->files.items[i + 1],
            (programs->files.count - i) * sizeof *programs->files.items);
    return true;
}

/* ---- Decks ---- */

static struct lw_range extent_of(const struct lw_module *deck) {
    uint64_t start = UINT64_MAX, end = 0;
    for (uint32_t i = 1; i < deck->section_count; i++) {
        const struct lw_section *cards = &deck->sections[i];
        if (cards->address < start)
            start = cards->address;
        if (cards->address + cards->size > end)
            end = cards->address + cards->size;
    }
    return (struct lw_range){start, end - start};
}

/* Later cards win, as they do when the deck is loaded. */
static uint64_t *image_of(struct lw_arena *arena, const struct lw_module *deck,
                          struct lw_range extent) {
    uint64_t *words = LW_NEW_ARRAY(arena, uint64_t, extent.size);
    for (uint32_t i = 1; i < deck->section_count; i++) {
        const struct lw_section *cards = &deck->sections[i];
        memcpy(words + (cards->address - extent.offset), cards->cells,
               cards->filled * sizeof *words);
    }
    return words;
}

static struct lw_text name_of(struct lw_mobidic_programs *programs, const struct lw_module *deck,
                              bool has_control_card) {
    if (has_control_card)
        return deck->name;
    size_t index = programs->names_used++;
    return index < programs->names.count ? lw_text_of(programs->names.items[index])
                                         : stem_of(deck->path);
}

static bool starts_with_transfer(struct lw_link *link, const struct lw_section *program,
                                 const char *path) {
    uint64_t is_transfer = 0;
    return lw_target_compute(link->context, link->target, "is_transfer", program->cells, 1,
                             &is_transfer) &&
           (is_transfer ||
            lw_error(link->context, path,
                     "the lowest word of '%s', at 0o%" PRIo64 ", must be a TRU to its start",
                     lw_printable(&link->context->arena, program->name), program->address));
}

/* A deck without a control card is given its opening transfer. That goes below the usual base, not
 * just below the first card, where the program may have storage that no card fills. */
static bool add_deck(struct lw_mobidic_programs *programs, const struct lw_module *deck) {
    struct lw_link *link = programs->link;
    struct lw_arena *arena = &link->context->arena;
    bool has_control_card = lw_module_property(deck, "more");
    struct lw_text name = as_program_name(arena, name_of(programs, deck, has_control_card));
    if (!lw_mobidic_check_text(link, deck->path, name, "NAME_LENGTH",
                               "give the program another name with --name=NAME"))
        return false;
    uint64_t least = constant(link, has_control_card ? "LOWEST_START" : "image_base");
    struct lw_range extent = extent_of(deck);
    if (extent.offset < least)
        return lw_error(link->context, deck->path,
                        "the program uses 0o%" PRIo64
                        ", but the systems loader needs all below 0o%" PRIo64,
                        extent.offset, least);
    if (!has_control_card)
        extent = (struct lw_range){least - 1, extent.offset + extent.size - (least - 1)};
    uint64_t *words = image_of(arena, deck, extent);
    struct lw_section program = {.name = name,
                                 .address = extent.offset,
                                 .size = extent.size,
                                 .filled = extent.size,
                                 .cells = words};
    put_program(programs, program);
    return has_control_card
               ? starts_with_transfer(link, &program, deck->path)
               : lw_link_fill_template(link, lw_target_template(link->target, "opening_transfer"),
                                       words, extent.offset, &deck->entry);
}

static bool add_decks(struct lw_mobidic_programs *programs, const struct lw_modules *decks) {
    for (size_t i = 0; i < decks->count; i++)
        if (!add_deck(programs, decks->items[i]))
            return false;
    const struct lw_module *last = decks->items[decks->count - 1];
    const struct lw_property *more = lw_module_property(last, "more");
    return !more || !more->value ||
           lw_error(programs->link->context, last->path,
                    "the last deck transfers to 1, which promises another; it must transfer to 2");
}

static void add_tape(struct lw_mobidic_programs *programs, const struct lw_module *tape) {
    programs->date = lw_module_property(tape, "date")->text;
    for (uint32_t i = 1; i < tape->section_count; i++)
        put_program(programs, tape->sections[i]);
}

bool lw_mobidic_add_programs(struct lw_mobidic_programs *programs, const struct lw_input *input) {
    const struct lw_link *link = programs->link;
    const struct lw_target *target = link->target;
    if (lw_recognise(target, lw_target_file_kind(target, "object"), input->bytes))
        return lw_error(link->context, input->path,
                        "these are CAPS; link them into a deck of cards first");
    bool is_tape = lw_recognise(target, lw_target_file_kind(target, "tape"), input->bytes);
    struct lw_modules modules = {0};
    if (!lw_read_modules(link->context, target,
                         lw_target_file_kind(target, is_tape ? "tape" : "image"), input->path,
                         input->bytes, &modules))
        return false;
    if (is_tape)
        add_tape(programs, modules.items[0]);
    else if (!modules.count || !modules.items[0]->has_entry)
        return lw_error(link->context, input->path, "the deck holds no program");
    return is_tape || add_decks(programs, &modules);
}
