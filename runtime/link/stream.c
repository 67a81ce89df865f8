/* Writes an image of octets without ever holding it. Each thread relocates a chunk into a buffer of
 * its own, hashes it and hands it to the system: no page of the output is faulted in. */
#include "base/hash.h"
#include "link/passes.h"
#include "object/write.h"

enum { LITERAL_CHUNK = 1 << 20 };

/* Either a chunk to relocate, or bytes that the description wrote. */
struct stretch {
    struct lw_chunk chunk;
    const void *bytes;
    uint64_t offset, size;
};

struct stream {
    struct lw_link *link;
    struct lw_output_file *file;
    LW_VECTOR(struct stretch) stretches;
    uint64_t *hashes;
    uint64_t size;
};

static bool add_extent(struct stream *stream, const struct lw_extent *extent) {
    struct lw_link *link = stream->link;
    struct lw_arena *arena = &link->context->arena;
    if (extent->offset < stream->size)
        return lw_error(link->context, link->options->output,
                        "two parts of the file overlap at offset %s",
                        lw_number_text(arena, (int64_t)extent->offset, link->target->radix));
    stream->size = extent->offset + extent->cells.count;
    if (extent->section) {
        struct lw_chunks chunks = {0};
        if (!lw_check_output_size(link, extent->section->output))
            return false;
        lw_cut_output(arena, extent->section->output, &chunks);
        for (const struct lw_chunk *chunk = chunks.items; chunk < chunks.items + chunks.count;
             chunk++)
            LW_PUSH(arena, &stream->stretches,
                    (struct stretch){*chunk, NULL, extent->offset + chunk->offset, chunk->size});
        return true;
    }
    for (uint64_t done = 0; done < extent->cells.count; done += LITERAL_CHUNK)
        LW_PUSH(arena, &stream->stretches,
                (struct stretch){.bytes = (const char *)extent->cells.data + done,
                                 .offset = extent->offset + done,
                                 .size = lw_min(LITERAL_CHUNK, extent->cells.count - done)});
    return true;
}

static void write_stretch(void *argument, size_t item, struct lw_context *context) {
    const struct stream *stream = argument;
    const struct stretch *stretch = &stream->stretches.items[item];
    const void *bytes = stretch->bytes;
    if (!bytes) {
        struct lw_link_worker *worker = lw_worker_of(stream->link, context);
        LW_RESERVE(&context->arena, &worker->buffer, stretch->size + 1);
        lw_relocate_chunk(stream->link, context, &stretch->chunk, worker->buffer.items);
        bytes = worker->buffer.items;
    }
    if (stream->link->fingerprint_section)
        stream->hashes[item] = lw_hash(bytes, stretch->size, stretch->offset);
    lw_output_write_at(stream->file, stretch->offset, bytes, stretch->size);
}

static void write_fingerprint(const struct stream *stream, const struct lw_extents *extents) {
    const struct lw_link *link = stream->link;
    const struct lw_section *section = link->fingerprint_section;
    uint8_t *bytes =
        lw_allocate(&link->context->arena, link->fingerprint.size + sizeof(uint64_t), 1);
    for (uint64_t done = 0; done < link->fingerprint.size; done += sizeof(uint64_t))
        lw_store_little(bytes + done, sizeof(uint64_t),
                        lw_hash(stream->hashes, stream->stretches.count * sizeof(uint64_t), done));
    for (const struct lw_extent *extent = extents->items; extent < extents->items + extents->count;
         extent++)
        if (extent->section && extent->section->output == section->output)
            lw_output_write_at(stream->file,
                               extent->offset + section->offset + link->fingerprint.offset, bytes,
                               link->fingerprint.size);
}

bool lw_stream_image(struct lw_link *link, const struct lw_file_kind *kind) {
    struct lw_context *context = link->context;
    struct lw_extents extents = {0};
    struct stream stream = {.link = link};
    if (!lw_plan_file(context, kind, link->image, true, &extents))
        return false;
    for (size_t i = 0; i < extents.count; i++)
        if (!add_extent(&stream, &extents.items[i]))
            return false;
    stream.hashes = LW_NEW_ARRAY(&context->arena, uint64_t, stream.stretches.count);
    stream.file = lw_output_open(context, link->options->output, kind->executable);
    if (!stream.file)
        return false;
    lw_output_resize(stream.file, stream.size);
    bool done = lw_parallel_for(link->pool, stream.stretches.count, write_stretch, &stream);
    if (!lw_report_missing(link) || !done) {
        lw_output_discard(stream.file);
        return false;
    }
    if (link->fingerprint_section)
        write_fingerprint(&stream, &extents);
    return lw_output_commit(context, stream.file);
}
