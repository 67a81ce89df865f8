/* An archive is a signature and then members, each after a 60-byte header and on an even offset:
 *
 *   name:16  date:12  owner:6  group:6  mode:8  size:10  "`\n"
 *
 * The symbol index and the table of long names are members with reserved names, and come first. A
 * thin archive holds those two, but only the headers of the rest. */
#include "media/archive.h"

#include "base/cells.h"
#include "media/archive_header.h"

#include <inttypes.h>

struct header {
    uint64_t offset;
    struct lw_text name; /* as it stands in the header, or after it for a long BSD name */
    uint64_t start, size;
};

LW_PRINTF(4, 5)
static bool damaged(struct lw_context *context, const struct lw_archive *archive, uint64_t offset,
                    const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *cause = lw_format_list(&context->arena, format, arguments);
    va_end(arguments);
    lw_error(context, archive->path, "damaged archive at offset %" PRIu64 ": %s", offset, cause);
    return false;
}

static bool has_signature(struct lw_bytes bytes, const char *signature) {
    return bytes.size >= SIGNATURE_SIZE && memcmp(bytes.data, signature, SIGNATURE_SIZE) == 0;
}

bool lw_is_archive(struct lw_bytes bytes) {
    return has_signature(bytes, "!<arch>\n") || has_signature(bytes, "!<thin>\n");
}

static struct lw_text text_at(const struct lw_archive *archive, uint64_t offset, uint64_t size) {
    return (struct lw_text){(const char *)archive->bytes.data + offset, (size_t)size};
}

static struct lw_text without_trailing(struct lw_text text, char padding) {
    while (text.size && text.data[text.size - 1] == padding)
        text.size--;
    return text;
}

static struct lw_text after(struct lw_text text, size_t count) {
    return (struct lw_text){text.data + count, text.size - count};
}

static bool check_contents(struct lw_context *context, const struct lw_archive *archive,
                           const struct header *header) {
    uint64_t left = archive->bytes.size - header->start;
    return header->size <= left ||
           damaged(context, archive, header->offset,
                   "the member has %" PRIu64 " bytes, but only %" PRIu64 " are left in the file",
                   header->size, left);
}

/* "#1/N" says that the name is the first N bytes of the contents. */
static bool read_bsd_name(struct lw_context *context, const struct lw_archive *archive,
                          struct header *header) {
    uint64_t length = 0;
    if (!lw_text_starts(header->name, LW_TEXT("#1/")) ||
        !lw_parse_digits(after(header->name, 3), 10, &length))
        return true;
    if (length > header->size)
        return damaged(context, archive, header->offset,
                       "a name of %" PRIu64 " bytes does not fit in a member of %" PRIu64, length,
                       header->size);
    if (!check_contents(context, archive, header))
        return false;
    header->name = without_trailing(text_at(archive, header->start, length), '\0');
    header->start += length;
    header->size -= length;
    return true;
}

static bool read_header(struct lw_context *context, const struct lw_archive *archive,
                        uint64_t offset, struct header *header) {
    *header = (struct header){.offset = offset, .start = offset + HEADER_SIZE};
    if (offset > archive->bytes.size || archive->bytes.size - offset < HEADER_SIZE)
        return damaged(context, archive, offset,
                       "the file ends at %zu, before the end of a member's header",
                       archive->bytes.size);
    if (!lw_text_is(text_at(archive, offset + END_MARK_AT, 2), "`\n"))
        return damaged(context, archive, offset, "no member's header is there");
    struct lw_text size =
        without_trailing(text_at(archive, offset + SIZE_AT, END_MARK_AT - SIZE_AT), ' ');
    if (!lw_parse_digits(size, 10, &header->size))
        return damaged(context, archive, offset, "the member's size '%s' is not a decimal number",
                       lw_printable(&context->arena, size));
    header->name = without_trailing(text_at(archive, offset, NAME_SIZE), ' ');
    return read_bsd_name(context, archive, header);
}

/* The last member's padding is often left out. */
static uint64_t header_after(const struct lw_archive *archive, uint64_t end) {
    return end < archive->bytes.size ? end + end % 2 : end;
}

/* The bytes in each number of an index with that name, or 0 if it is no index. */
static unsigned index_width(struct lw_text name) {
    if (lw_text_is(name, "/SYM64/") || lw_text_starts(name, LW_TEXT("__.SYMDEF_64")))
        return 8;
    return lw_text_is(name, "/") || lw_text_starts(name, LW_TEXT("__.SYMDEF")) ? 4 : 0;
}

bool lw_archive_open(struct lw_context *context, const char *path, struct lw_bytes bytes,
                     struct lw_archive *archive) {
    *archive = (struct lw_archive){.path = path,
                                   .bytes = bytes,
                                   .thin = has_signature(bytes, "!<thin>\n"),
                                   .first_member = SIGNATURE_SIZE};
    if (!lw_is_archive(bytes))
        return lw_error(context, path, "not an archive: it does not start with '!<arch>'");
    while (archive->first_member < bytes.size) {
        struct header header;
        if (!read_header(context, archive, archive->first_member, &header))
            return false;
        unsigned width = index_width(header.name);
        if (!width && !lw_text_is(header.name, "//"))
            break;
        if (!check_contents(context, archive, &header))
            return false;
        if (!width) {
            archive->long_names = text_at(archive, header.start, header.size);
        } else if (!archive->indexed) {
            archive->indexed = true;
            archive->index = (struct lw_bytes){bytes.data + header.start, (size_t)header.size};
            archive->index_width = width;
            archive->bsd_index = header.name.data[0] != '/';
        }
        archive->first_member = header_after(archive, header.start + header.size);
    }
    return true;
}

/* ---- The symbol index ----
 *
 * GNU, big-endian:     count, count offsets, count names that each end in a zero
 * BSD, little-endian:  size, (name's offset, member's offset) pairs of that size, size, names */

struct index {
    const uint8_t *rows;
    size_t count;
    struct lw_text names;
};

static inline uint64_t index_number(const struct lw_archive *archive, const uint8_t *numbers,
                                    size_t which) {
    unsigned width = archive->index_width;
    uint64_t value = width == 4 ? lw_load_little(numbers + which * 4, 4)
                                : lw_load_little(numbers + which * 8, 8);
    return archive->bsd_index ? value : lw_swap_octets(value, width);
}

static uint64_t index_offset(const struct lw_archive *archive) {
    return (uint64_t)(archive->index.data - archive->bytes.data);
}

static bool split_index(struct lw_context *context, const struct lw_archive *archive,
                        struct index *index) {
    size_t width = archive->index_width;
    size_t row_size = archive->bsd_index ? 2 * width : width;
    size_t size = archive->index.size;
    /* The counts and sizes take as much room as one row. */
    if (size < row_size)
        return damaged(context, archive, index_offset(archive),
                       "the symbol index has only %zu bytes", size);
    uint64_t count = index_number(archive, archive->index.data, 0);
    if (archive->bsd_index)
        count /= row_size;
    if (count > size / row_size - 1)
        return damaged(context, archive, index_offset(archive),
                       "the symbol index counts %" PRIu64 " names, but has room for at most %zu",
                       count, size / row_size - 1);
    size_t names_at = ((size_t)count + 1) * row_size;
    *index =
        (struct index){.rows = archive->index.data + width,
                       .count = (size_t)count,
                       .names = {(const char *)archive->index.data + names_at, size - names_at}};
    return true;
}

bool lw_archive_entries(struct lw_context *context, const struct lw_archive *archive,
                        struct lw_archive_entry **entries, size_t *count) {
    *entries = NULL;
    *count = 0;
    struct index index = {0};
    if (archive->index.size && !split_index(context, archive, &index))
        return false;
    struct lw_archive_entry *list =
        LW_NEW_ARRAY(&context->arena, struct lw_archive_entry, index.count);
    uint64_t at = 0;
    for (size_t i = 0; i < index.count; i++) {
        if (archive->bsd_index)
            at = index_number(archive, index.rows, 2 * i);
        const char *end = at < index.names.size
                              ? memchr(index.names.data + at, 0, index.names.size - (size_t)at)
                              : NULL;
        if (!end)
            return damaged(context, archive, index_offset(archive),
                           "name %zu of %zu runs past the end of the symbol index", i + 1,
                           index.count);
        const char *name = index.names.data + at;
        list[i].symbol = (struct lw_text){name, (size_t)(end - name)};
        list[i].member = index_number(archive, index.rows, archive->bsd_index ? 2 * i + 1 : i);
        if (list[i].member < archive->first_member || list[i].member >= archive->bytes.size)
            return damaged(context, archive, index_offset(archive),
                           "the symbol index puts '%s' at offset %" PRIu64
                           ", but the members lie between %" PRIu64 " and %zu",
                           lw_printable(&context->arena, list[i].symbol), list[i].member,
                           archive->first_member, archive->bytes.size);
        at += list[i].symbol.size + 1;
    }
    *entries = list;
    *count = index.count;
    return true;
}

void lw_archive_set_entry(const struct lw_archive *archive, uint8_t *copy, size_t entry,
                          uint64_t member) {
    unsigned width = archive->index_width;
    size_t which = 1 + (archive->bsd_index ? 2 * entry + 1 : entry);
    lw_store_little(copy + index_offset(archive) + which * width, width,
                    archive->bsd_index ? member : lw_swap_octets(member, width));
}

/* ---- Members ---- */

/* "/N" stands for the long name at N. In a thin archive, "/N:M" means the member at offset M of the
 * archive with that name; `inner` is set to M. */
static bool find_name(struct lw_context *context, const struct lw_archive *archive,
                      struct header *header, uint64_t *inner) {
    struct lw_text name = header->name;
    if (lw_text_starts(name, LW_TEXT("/"))) {
        /* GNU ar may leave the last character of a short name's field behind. */
        name = after(name, 1);
        name.size = lw_text_find(name, LW_TEXT(" "));
        size_t colon = lw_text_find(name, LW_TEXT(":"));
        uint64_t at = 0;
        if (!lw_parse_digits((struct lw_text){name.data, colon}, 10, &at) ||
            at >= archive->long_names.size ||
            (colon < name.size && !lw_parse_digits(after(name, colon + 1), 10, inner)))
            return damaged(context, archive, header->offset,
                           "the name '%s' is not in the %zu-byte table of long names",
                           lw_printable(&context->arena, header->name), archive->long_names.size);
        name = after(archive->long_names, (size_t)at);
        name.size = lw_text_find(name, LW_TEXT("\n"));
        name.size = strnlen(name.data, name.size);
    }
    header->name = without_trailing(name, '/');
    return true;
}

static bool read_inner_member(struct lw_context *context, const char *path, uint64_t offset,
                              struct lw_archive_member *member) {
    struct lw_archive inner;
    if (!lw_archive_open(context, path, member->bytes, &inner))
        return false;
    if (inner.thin)
        return lw_error(context, member->name, "a thin archive cannot lie within another");
    uint64_t next = member->next;
    bool found = lw_archive_member(context, &inner, offset, member);
    member->next = next;
    return found;
}

static bool read_thin_member(struct lw_context *context, const struct lw_archive *archive,
                             struct lw_text name, uint64_t inner,
                             struct lw_archive_member *member) {
    struct lw_arena *arena = &context->arena;
    const char *path =
        lw_join_path(arena, lw_folder_of(arena, archive->path), lw_string(arena, name));
    /* A pipe or terminal named in an archive would keep the link waiting for ever. */
    if (!lw_is_ordinary_file(path))
        return lw_error(context, member->name,
                        "the thin archive refers to '%s', which is missing or not an ordinary file",
                        lw_printable(arena, lw_text_of(path)));
    return lw_map_file(context, path, &member->bytes) &&
           (!inner || read_inner_member(context, path, inner, member));
}

bool lw_archive_member(struct lw_context *context, const struct lw_archive *archive,
                       uint64_t offset, struct lw_archive_member *member) {
    struct header header;
    uint64_t inner = 0;
    if (!read_header(context, archive, offset, &header) ||
        !find_name(context, archive, &header, &inner))
        return false;
    member->name = lw_format(&context->arena, "%s(%s)", archive->path,
                             lw_printable(&context->arena, header.name));
    if (archive->thin) {
        member->next = header_after(archive, header.start);
        return read_thin_member(context, archive, header.name, inner, member);
    }
    if (!check_contents(context, archive, &header))
        return false;
    member->bytes = (struct lw_bytes){archive->bytes.data + header.start, (size_t)header.size};
    member->next = header_after(archive, header.start + header.size);
    return true;
}
