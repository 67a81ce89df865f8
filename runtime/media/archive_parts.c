#include "media/archive_parts.h"

#include "base/cells.h"
#include "media/archive_header.h"

#include <inttypes.h>
#include <stdlib.h>

bool lw_split_archive(struct lw_context *context, const char *path, struct lw_bytes bytes,
                      struct lw_archive_parts *parts) {
    struct lw_archive archive;
    *parts = (struct lw_archive_parts){0};
    if (!lw_archive_open(context, path, bytes, &archive))
        return false;
    parts->thin = archive.thin;
    parts->tables =
        archive.thin ? bytes : (struct lw_bytes){bytes.data, (size_t)archive.first_member};
    for (uint64_t offset = archive.first_member; offset < bytes.size;) {
        struct lw_archive_member member;
        if (!lw_archive_member(context, &archive, offset, &member))
            return false;
        const char *header = (const char *)bytes.data + offset;
        struct lw_archive_part part = {.place = member.name,
                                       .header = {header, SIZE_AT},
                                       .long_name = {header + HEADER_SIZE, 0},
                                       .offset = offset,
                                       .contents = member.bytes};
        while (part.header.size && header[part.header.size - 1] == ' ')
            part.header.size--;
        if (!archive.thin)
            part.long_name.size = (size_t)((const char *)member.bytes.data - part.long_name.data);
        LW_PUSH(&context->arena, &parts->members, part);
        offset = member.next;
    }
    return true;
}

struct move {
    uint64_t from, to;
};

static int compare_moves(const void *first, const void *second) {
    const struct move *a = first;
    const struct move *b = second;
    return (a->from > b->from) - (a->from < b->from);
}

static size_t room_for(const struct lw_archive_part *part) {
    return (size_t)lw_align_up(HEADER_SIZE + part->long_name.size + part->contents.size, 2);
}

static void copy(void *to, const void *from, size_t size) {
    if (size)
        memcpy(to, from, size);
}

static bool put_member(struct lw_context *context, const struct lw_archive_part *part,
                       uint8_t *out) {
    if (part->header.size > SIZE_AT)
        return lw_error(context, part->place,
                        "the member's header has %zu characters, and room for %d",
                        part->header.size, SIZE_AT);
    size_t size = part->long_name.size + part->contents.size;
    out[room_for(part) - 1] = '\n';
    memset(out, ' ', SIZE_AT);
    copy(out, part->header.data, part->header.size);
    copy(out + SIZE_AT, lw_format(&context->arena, "%-10zu`\n", size), HEADER_SIZE - SIZE_AT);
    copy(out + HEADER_SIZE, part->long_name.data, part->long_name.size);
    copy(out + HEADER_SIZE + part->long_name.size, part->contents.data, part->contents.size);
    return true;
}

static bool update_index(struct lw_context *context, const char *place, uint8_t *data, size_t size,
                         struct move *moves, size_t move_count) {
    struct lw_archive archive;
    struct lw_archive_entry *entries = NULL;
    size_t count = 0;
    if (!lw_archive_open(context, place, (struct lw_bytes){data, size}, &archive))
        return false;
    /* The index still speaks of the old archive, which may have been longer. */
    archive.bytes.size = SIZE_MAX;
    if (!lw_archive_entries(context, &archive, &entries, &count))
        return false;
    qsort(moves, move_count, sizeof *moves, compare_moves);
    for (size_t i = 0; i < count; i++) {
        const struct move *move = bsearch(&(struct move){.from = entries[i].member}, moves,
                                          move_count, sizeof *moves, compare_moves);
        if (!move)
            return lw_error(context, place,
                            "the symbol index finds '%s' in a member with offset %" PRIu64
                            ", and there is none\n  to remove a member, use 'ar d'",
                            lw_printable(&context->arena, entries[i].symbol), entries[i].member);
        lw_archive_set_entry(&archive, data, i, move->to);
    }
    return true;
}

bool lw_join_archive(struct lw_context *context, const char *place,
                     const struct lw_archive_parts *parts, struct lw_bytes *bytes) {
    size_t count = parts->members.count;
    if (parts->thin || !count) {
        *bytes = parts->tables;
        return true;
    }
    struct move *moves = LW_NEW_ARRAY(&context->arena, struct move, count);
    size_t size = parts->tables.size;
    for (size_t i = 0; i < count; i++) {
        moves[i] = (struct move){parts->members.items[i].offset, size};
        size += room_for(&parts->members.items[i]);
    }
    uint8_t *data = lw_allocate(&context->arena, size, 1);
    copy(data, parts->tables.data, parts->tables.size);
    for (size_t i = 0; i < count; i++)
        if (!put_member(context, &parts->members.items[i], data + moves[i].to))
            return false;
    *bytes = (struct lw_bytes){data, size};
    return update_index(context, place, data, size, moves, count);
}
