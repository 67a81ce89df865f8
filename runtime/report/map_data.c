/* The map as JSON and as XML. One walk serves both, so they have the same names: an object is an
 * element, its plain fields are attributes, and a list is an element that holds its items. */
#include "report/map.h"

#include "report/numerals.h"

enum { MAP_VERSION = 1, STEP = 2, EXACT_BITS = 53 };

enum syntax { JSON, SCRIPT, XML };

struct writer {
    const struct lw_map *map;
    FILE *stream;
    enum syntax syntax;
    unsigned depth;
    bool is_empty;  /* nothing is in the innermost list or object yet */
    bool has_lines; /* it holds a list or an object */
};

static void put(const struct writer *writer, const char *text) {
    (void)fputs(text, writer->stream);
}

static void new_line(const struct writer *writer) {
    if (writer->syntax != SCRIPT)
        (void)fprintf(writer->stream, "\n%*s", (int)writer->depth * STEP, "");
}

/* ---- Lists and objects ---- */

/* JSON names a list and not its items. An object's plain fields must come before its lists. */
static void begin(struct writer *writer, const char *name, bool is_list) {
    if (writer->syntax == XML)
        put(writer, writer->depth && !writer->has_lines ? ">" : "");
    else
        put(writer, writer->is_empty ? "" : ",");
    if (writer->depth)
        new_line(writer);
    if (writer->syntax == XML)
        (void)fprintf(writer->stream, "<%s", name);
    else if (is_list)
        (void)fprintf(writer->stream, writer->syntax == JSON ? "\"%s\": [" : "\"%s\":[", name);
    else
        put(writer, "{");
    writer->depth++;
    writer->is_empty = true;
    writer->has_lines = false;
}

static void end(struct writer *writer, const char *name, bool is_list) {
    writer->depth--;
    if (writer->has_lines)
        new_line(writer);
    if (writer->syntax != XML)
        put(writer, is_list ? "]" : "}");
    else if (writer->has_lines)
        (void)fprintf(writer->stream, "</%s>", name);
    else
        put(writer, "/>");
    writer->is_empty = false;
    writer->has_lines = true;
}

static void begin_list(struct writer *writer, const char *name) {
    begin(writer, name, true);
}

static void end_list(struct writer *writer, const char *name) {
    end(writer, name, true);
}

static void begin_object(struct writer *writer, const char *name) {
    begin(writer, name, false);
}

static void end_object(struct writer *writer, const char *name) {
    end(writer, name, false);
}

/* ---- Plain fields ---- */

static void begin_field(struct writer *writer, const char *name) {
    static const char *const before[] = {[JSON] = ", \"", [SCRIPT] = ",\"", [XML] = " "};
    static const char *const after[] = {[JSON] = "\": ", [SCRIPT] = "\":", [XML] = "="};
    put(writer, writer->is_empty && writer->syntax != XML ? "\"" : before[writer->syntax]);
    put(writer, name);
    put(writer, after[writer->syntax]);
    writer->is_empty = false;
}

static void put_word(struct writer *writer, const char *name, const char *word, bool is_quoted) {
    const char *quote = is_quoted || writer->syntax == XML ? "\"" : "";
    begin_field(writer, name);
    put(writer, quote);
    put(writer, word);
    put(writer, quote);
}

static void put_number(struct writer *writer, const char *name, uint64_t value) {
    put_word(writer, name, lw_digits(value, 10, 1).text,
             writer->syntax == SCRIPT && value >> EXACT_BITS);
}

static void put_flag(struct writer *writer, const char *name, bool value) {
    put_word(writer, name, value ? "true" : "false", false);
}

/* NULL for a character that stands for itself. Inside a script element, only "<" can end the text
 * or change how it is read. XML cannot hold the last two characters of the first plane at all. */
static const char *escape_of(enum syntax syntax, uint32_t character) {
    switch (character) {
    case '"':
        return syntax == XML ? "&quot;" : "\\\"";
    case '\\':
        return syntax == XML ? NULL : "\\\\";
    case '&':
        return syntax == XML ? "&amp;" : NULL;
    case '<':
        return syntax == XML ? "&lt;" : "\\u003c";
    case 0xfffe:
        return syntax == XML ? "\\xef\\xbf\\xbe" : "\\\\xef\\\\xbf\\\\xbe";
    case 0xffff:
        return syntax == XML ? "\\xef\\xbf\\xbf" : "\\\\xef\\\\xbf\\\\xbf";
    default:
        return NULL;
    }
}

static void put_text(struct writer *writer, const char *name, struct lw_text text) {
    struct lw_text rest = lw_text_of(lw_printable(writer->map->arena, text));
    const char *unwritten = rest.data;
    begin_field(writer, name);
    put(writer, "\"");
    while (rest.size) {
        const char *start = rest.data;
        const char *escape = escape_of(writer->syntax, lw_take_utf8(&rest));
        if (!escape)
            continue;
        (void)fwrite(unwritten, 1, (size_t)(start - unwritten), writer->stream);
        put(writer, escape);
        unwritten = rest.data;
    }
    put(writer, unwritten);
    put(writer, "\"");
}

static void put_module(struct writer *writer, const char *name, const struct lw_module *module) {
    put_text(writer, name, lw_text_of(lw_module_label(writer->map->arena, module)));
}

/* ---- The walk ---- */

static void put_spaces(struct writer *writer) {
    const struct lw_target *target = writer->map->target;
    if (!target->space_count)
        return;
    begin_list(writer, "spaces");
    for (size_t i = 0; i < target->space_count; i++) {
        begin_object(writer, "space");
        put_text(writer, "name", lw_text_of(target->spaces[i].name));
        put_number(writer, "cell_bits", target->spaces[i].shape.bits);
        put_number(writer, "origin", target->spaces[i].origin);
        put_number(writer, "last", target->spaces[i].last);
        end_object(writer, "space");
    }
    end_list(writer, "spaces");
}

static void put_space_name(struct writer *writer, unsigned space) {
    if (writer->map->target->space_count)
        put_text(writer, "space", lw_text_of(writer->map->target->spaces[space].name));
}

static void put_regions(struct writer *writer) {
    begin_list(writer, "regions");
    for (size_t i = 0; i < writer->map->regions.count; i++) {
        const struct lw_region *region = &writer->map->regions.items[i];
        begin_object(writer, "region");
        put_text(writer, "name", region->name);
        put_space_name(writer, region->space);
        put_number(writer, "origin", region->origin);
        put_number(writer, "length", region->length);
        put_number(writer, "used", region->used);
        end_object(writer, "region");
    }
    end_list(writer, "regions");
}

static void put_symbols(struct writer *writer, struct lw_map_symbols symbols) {
    begin_list(writer, "symbols");
    for (size_t i = 0; i < symbols.count; i++) {
        begin_object(writer, "symbol");
        put_text(writer, "name", symbols.items[i].name);
        put_number(writer, "address", symbols.items[i].address);
        put_number(writer, "size", symbols.items[i].size);
        end_object(writer, "symbol");
    }
    end_list(writer, "symbols");
}

static void put_part(struct writer *writer, const struct lw_map_part *part, bool is_placed) {
    begin_object(writer, "part");
    put_text(writer, "name", part->name);
    put_text(writer, "file", lw_text_of(part->file));
    put_number(writer, "size", part->size);
    if (is_placed) {
        put_number(writer, "address", part->address);
        put_number(writer, "align", lw_max(part->align, 1));
        put_symbols(writer, part->symbols);
    }
    end_object(writer, "part");
}

static void put_section(struct writer *writer, const struct lw_map_output *output) {
    const struct lw_section *section = &output->section;
    begin_object(writer, "section");
    put_number(writer, "id", output->number);
    put_text(writer, "name", section->name);
    put_space_name(writer, section->space);
    put_number(writer, "address", section->address);
    put_number(writer, "load_address", section->address + output->load_shift);
    put_number(writer, "size", section->size);
    put_number(writer, "align", lw_max(section->align, 1));
    put_flag(writer, "loaded", !section->unloaded);
    put_flag(writer, "executable", section->executable);
    put_flag(writer, "writable", section->writable);
    put_flag(writer, "zeroed", section->zeroed);
    put_flag(writer, "per_thread", section->per_thread);
    put_flag(writer, "overlay", output->is_overlay);
    if (output->parent)
        put_number(writer, "parent", output->parent->number);
    begin_list(writer, "parts");
    for (size_t i = 0; i < output->parts.count; i++)
        put_part(writer, &output->parts.items[i], true);
    end_list(writer, "parts");
    end_object(writer, "section");
}

static void put_members(struct writer *writer) {
    begin_list(writer, "members");
    for (size_t i = 0; i < writer->map->members.count; i++) {
        const struct lw_map_member *member = &writer->map->members.items[i];
        begin_object(writer, "member");
        put_number(writer, "id", i);
        put_module(writer, "file", member->module);
        put_text(writer, "symbol", member->symbol);
        if (member->wanted_by)
            put_module(writer, "wanted_by", member->wanted_by);
        if (member->asker)
            put_number(writer, "wanted_by_member", member->asker - 1);
        end_object(writer, "member");
    }
    end_list(writer, "members");
}

static void put_heading(struct writer *writer) {
    static const char *const sources[] = {[LW_MAP_DECLARED] = "declared",
                                          [LW_MAP_SEGMENTS] = "segments",
                                          [LW_MAP_MACHINE] = "machine"};
    const struct lw_map *map = writer->map;
    put_number(writer, "version", MAP_VERSION);
    put_text(writer, "output", lw_text_of(map->output));
    put_text(writer, "target", lw_text_of(map->target->name));
    put_number(writer, "cell_bits", map->target->shape.bits);
    put_number(writer, "radix", map->target->radix);
    put_word(writer, "memory", sources[map->memory], true);
    if (map->has_entry)
        put_number(writer, "entry", map->entry);
}

static void put_map(const struct lw_map *map, FILE *stream, enum syntax syntax) {
    struct writer writer = {.map = map, .stream = stream, .syntax = syntax, .is_empty = true};
    begin_object(&writer, "map");
    put_heading(&writer);
    put_spaces(&writer);
    put_regions(&writer);
    begin_list(&writer, "sections");
    for (size_t i = 0; i < map->outputs.count; i++)
        put_section(&writer, map->outputs.items[i]);
    end_list(&writer, "sections");
    put_symbols(&writer, map->other_symbols);
    put_members(&writer);
    begin_list(&writer, "discarded");
    for (size_t i = 0; i < map->discarded.count; i++)
        put_part(&writer, &map->discarded.items[i], false);
    end_list(&writer, "discarded");
    end_object(&writer, "map");
    put(&writer, "\n");
}

void lw_print_json_map(const struct lw_map *map, FILE *stream) {
    put_map(map, stream, JSON);
}

void lw_print_script_map(const struct lw_map *map, FILE *stream) {
    put_map(map, stream, SCRIPT);
}

void lw_print_xml_map(const struct lw_map *map, FILE *stream) {
    (void)fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n", stream);
    put_map(map, stream, XML);
}
