/* Turns files into one stream of statements and decks. */
#include "base/card_text.h"
#include "loaders/dos-yes/editor.h"

static bool add_parsed(struct lw_dos_editor *editor, struct lw_dos_statement statement,
                       struct lw_dos_stream *stream) {
    if (!lw_dos_parse_statement(editor->context, &statement))
        return false;
    if (statement.verb != LW_DOS_COMMENT)
        LW_PUSH(editor->arena, stream,
                (struct lw_dos_item){
                    .statement = lw_duplicate(editor->arena, &statement, 1, sizeof statement)});
    return true;
}

bool lw_dos_add_statement(struct lw_dos_editor *editor, struct lw_text text, const char *place,
                          struct lw_dos_stream *stream) {
    return add_parsed(editor, (struct lw_dos_statement){.text = text, .place = place}, stream);
}

static bool read_decks(struct lw_dos_editor *editor, const char *path, struct lw_bytes bytes,
                       uint64_t rank, struct lw_dos_stream *stream) {
    struct lw_modules decks = {0};
    if (!lw_link_read_modules(editor->link, path, bytes, &decks))
        return false;
    bool read = true;
    for (size_t d = 0; d < decks.count; d++) {
        struct lw_module *deck = decks.items[d];
        deck->rank = rank + d;
        for (uint32_t i = 1; i < deck->property_count; i++) {
            const struct lw_property *card = &deck->properties[i];
            if (lw_text_is(card->name, "statement"))
                read &= lw_dos_add_statement(editor, card->text, card->place, stream);
        }
        if (deck->section_count > 1 || deck->symbol_count > 1)
            LW_PUSH(editor->arena, stream, (struct lw_dos_item){.deck = deck});
    }
    return read;
}

static bool read_lines(struct lw_dos_editor *editor, const char *path, struct lw_bytes bytes,
                       struct lw_dos_stream *stream) {
    const struct lw_source *source = lw_source_decode(editor->context, path, bytes);
    source = source ? lw_source_as_cards(editor->context, source, 0) : NULL;
    if (!source)
        return false;
    bool read = true;
    for (size_t at = 0; at < source->text.size;) {
        struct lw_text line = {source->text.data + at, strcspn(source->text.data + at, "\n")};
        read &= add_parsed(
            editor, (struct lw_dos_statement){.text = line, .position = {source, at}}, stream);
        at += line.size + 1;
    }
    return read;
}

bool lw_dos_read_file(struct lw_dos_editor *editor, const char *path, struct lw_bytes bytes,
                      uint64_t rank, struct lw_dos_stream *stream) {
    const struct lw_target *target = editor->link->target;
    if (!lw_is_ebcdic_text(bytes) &&
        lw_recognise(target, lw_target_file_kind(target, "object"), bytes))
        return read_decks(editor, path, bytes, rank, stream);
    return read_lines(editor, path, bytes, stream);
}

/* ---- The command line's files stand for the card reader, SYSIPT ---- */

static bool read_input(struct lw_dos_editor *editor, const struct lw_input *input,
                       struct lw_dos_stream *stream) {
    size_t index = (size_t)(input - editor->options->inputs.items);
    return read_decks(editor, input->path, input->bytes, lw_dos_rank(index, 0), stream);
}

/* The next file that is not a library, or NULL. */
static const struct lw_input *take_input(const struct lw_inputs *inputs, size_t *next) {
    while (*next < inputs->count && lw_is_library(&inputs->items[*next]))
        ++*next;
    return *next < inputs->count ? &inputs->items[(*next)++] : NULL;
}

static bool is_verb(struct lw_dos_item item, enum lw_dos_verb verb) {
    return item.statement && item.statement->verb == verb;
}

/* An INCLUDE with no operand takes one file. The files that are left go before ENTRY. */
bool lw_dos_read_job(struct lw_dos_editor *editor, struct lw_dos_stream *stream) {
    const struct lw_link_options *options = editor->link->options;
    struct lw_dos_stream control = {0};
    struct lw_bytes bytes;
    if (options->control && !(lw_map_file(editor->context, options->control, &bytes) &&
                              lw_dos_read_file(editor, options->control, bytes, 0, &control)))
        return false;
    bool read = true;
    size_t next_input = 0;
    size_t at = 0;
    for (; at < control.count && !is_verb(control.items[at], LW_DOS_ENTRY); at++) {
        const struct lw_dos_statement *statement = control.items[at].statement;
        LW_PUSH(editor->arena, stream, control.items[at]);
        if (!is_verb(control.items[at], LW_DOS_INCLUDE) || statement->name.size ||
            statement->names.count)
            continue;
        const struct lw_input *input = take_input(&options->inputs, &next_input);
        read &= input ? read_input(editor, input, stream)
                      : lw_dos_refuse(editor->context, statement,
                                      "INCLUDE with no operand reads the next object file of the "
                                      "command line, but none is left");
    }
    for (const struct lw_input *input; (input = take_input(&options->inputs, &next_input));)
        read &= read_input(editor, input, stream);
    if (at + 1 < control.count)
        return lw_dos_refuse(editor->context, control.items[at].statement,
                             "ENTRY ends the input, but more follows it");
    if (at < control.count)
        LW_PUSH(editor->arena, stream, control.items[at]);
    return read;
}
