/* Writes an image of octets without ever holding it. Each thread relocates a chunk into a buffer of
 * its own, hashes it and hands it to the system: no page of the output is faulted in. One thread
 * first runs the description's writer, and the others start on each section as soon as that has
 * placed it. */
#include "base/hash.h"
#include "link/passes.h"
#include "object/write.h"

#include <pthread.h>
#include <sys/mman.h>
#include <unistd.h>

enum { LITERAL_CHUNK = 256 << 10, WORTH_RELEASING = 128 << 10 };

/* Either a chunk to relocate, or bytes that the description wrote. */
struct stretch {
    struct lw_chunk chunk;
    const void *bytes;
    uint64_t offset, size;
};

struct stream {
    struct lw_extents extents; /* first, so that it leads back here */
    struct lw_link *link;
    const struct lw_file_kind *kind;
    struct lw_output_file *file;
    struct lw_context *planner;

    pthread_mutex_t lock; /* guards all that follows */
    pthread_cond_t more;
    LW_VECTOR(struct stretch) stretches;
    size_t taken;
    bool planned;
    uint64_t *fingerprint; /* sums, since the stretches are done in no fixed order */
    size_t fingerprint_words;
};

static void queue_extent(struct lw_extents *extents, const struct lw_extent *extent) {
    struct stream *stream = (struct stream *)extents;
    struct lw_arena *arena = &stream->planner->arena;
    struct lw_chunks chunks = {0};
    if (extent->section)
        lw_cut_output(arena, extent->section->output, &chunks);
    pthread_mutex_lock(&stream->lock);
    for (size_t i = 0; i < chunks.count; i++)
        LW_PUSH(arena, &stream->stretches,
                (struct stretch){chunks.items[i], NULL, extent->offset + chunks.items[i].offset,
                                 chunks.items[i].size});
    for (uint64_t done = 0; !extent->section && done < extent->cells.count; done += LITERAL_CHUNK)
        LW_PUSH(arena, &stream->stretches,
                (struct stretch){.bytes = (const char *)extent->cells.data + done,
                                 .offset = extent->offset + done,
                                 .size = lw_min(LITERAL_CHUNK, extent->cells.count - done)});
    pthread_cond_broadcast(&stream->more);
    pthread_mutex_unlock(&stream->lock);
}

static bool set_file_size(struct stream *stream) {
    const struct lw_link *link = stream->link;
    uint64_t size = 0;
    for (size_t i = 0; i < stream->extents.count; i++) {
        const struct lw_extent *extent = &stream->extents.items[i];
        if (extent->offset < size)
            return lw_error(stream->planner, link->options->output,
                            "two parts of the file overlap at offset %s",
                            lw_number_text(&stream->planner->arena, (int64_t)extent->offset,
                                           link->target->radix));
        size = extent->offset + extent->cells.count;
    }
    lw_output_resize(stream->file, size);
    return true;
}

static void plan(struct stream *stream, struct lw_context *context) {
    stream->planner = context;
    if (lw_plan_file(context, stream->kind, stream->link->image, true, &stream->extents) &&
        set_file_size(stream))
        for (size_t i = 0; i < stream->extents.count; i++)
            if (!stream->extents.items[i].section)
                queue_extent(&stream->extents, &stream->extents.items[i]);
    pthread_mutex_lock(&stream->lock);
    stream->planned = true;
    pthread_cond_broadcast(&stream->more);
    pthread_mutex_unlock(&stream->lock);
}

/* Pages of a mapped input come back if they are touched again, so letting them go is always safe.
 */
static void release_pages(const struct lw_input *input, const void *data, uint64_t size) {
    uintptr_t offset = (uintptr_t)data - (uintptr_t)input->bytes.data;
    if (size < WORTH_RELEASING || offset > input->bytes.size || size > input->bytes.size - offset)
        return;
    uint64_t page = (uint64_t)sysconf(_SC_PAGESIZE);
    uint64_t start = lw_align_up(offset, page);
    uint64_t end = (offset + size) / page * page;
    if (start < end)
        (void)madvise((void *)(input->bytes.data + start), end - start, MADV_DONTNEED);
}

/* Large sections and their fixups would otherwise count as memory in use to the end, and then be
 * unmapped by one thread. */
static void release_parts(const struct lw_chunk *chunk) {
    for (size_t i = chunk->first; i < chunk->end; i++) {
        const struct lw_section *part = chunk->output->parts.items[i];
        uint64_t records = part->decoder ? (part->end_bit - part->first_bit) / 8 : 0;
        const struct lw_input *input =
            lw_max(part->filled, records) >= WORTH_RELEASING ? part->module->origin : NULL;
        if (!input || !input->mapped)
            continue;
        release_pages(input, part->cells, part->filled);
        if (records)
            release_pages(input, (const char *)part->module->input.data + part->first_bit / 8,
                          records);
    }
}

/* At its exit, the program would unmap all the rest with one thread. */
static void release_input(void *inputs, size_t item, struct lw_context *context) {
    const struct lw_input *input = (const struct lw_input *)inputs + item;
    (void)context;
    if (input->mapped)
        release_pages(input, input->bytes.data, input->bytes.size);
}

/* Returns its hash, if the image has a fingerprint. */
static uint64_t write_stretch(const struct stream *stream, const struct stretch *stretch,
                              struct lw_context *context) {
    const void *bytes = stretch->bytes;
    if (!bytes) {
        struct lw_link_worker *worker = lw_worker_of(stream->link, context);
        LW_RESERVE(&context->arena, &worker->buffer, stretch->size + 1);
        lw_relocate_chunk(stream->link, context, &stretch->chunk, worker->buffer.items);
        release_parts(&stretch->chunk);
        bytes = worker->buffer.items;
    }
    lw_output_write_at(stream->file, stretch->offset, bytes, stretch->size);
    return stream->fingerprint_words ? lw_hash_long(bytes, stretch->size, stretch->offset) : 0;
}

static void write_stretches(void *argument, size_t item, struct lw_context *context) {
    struct stream *stream = argument;
    if (item == 0)
        plan(stream, context);
    pthread_mutex_lock(&stream->lock);
    while (stream->taken < stream->stretches.count || !stream->planned) {
        if (stream->taken == stream->stretches.count) {
            pthread_cond_wait(&stream->more, &stream->lock);
            continue;
        }
        struct stretch stretch = stream->stretches.items[stream->taken++];
        context->order = stream->taken;
        pthread_mutex_unlock(&stream->lock);
        uint64_t hash = write_stretch(stream, &stretch, context);
        pthread_mutex_lock(&stream->lock);
        for (size_t i = 0; i < stream->fingerprint_words; i++)
            stream->fingerprint[i] += lw_hash(&i, 0, hash + i);
    }
    pthread_mutex_unlock(&stream->lock);
}

static void write_fingerprint(const struct stream *stream) {
    const struct lw_link *link = stream->link;
    const struct lw_section *section = link->fingerprint_section;
    uint8_t *bytes =
        lw_allocate(&link->context->arena, stream->fingerprint_words, sizeof(uint64_t));
    for (size_t i = 0; i < stream->fingerprint_words; i++)
        lw_store_little(bytes + i * sizeof(uint64_t), sizeof(uint64_t), stream->fingerprint[i]);
    for (size_t i = 0; i < stream->extents.count; i++) {
        const struct lw_extent *extent = &stream->extents.items[i];
        if (extent->section && extent->section->output == section->output)
            lw_output_write_at(stream->file,
                               extent->offset + section->offset + link->fingerprint.offset, bytes,
                               link->fingerprint.size);
    }
}

/* The room for the sections is taken at once, which makes writing them cheaper. */
static struct lw_output_file *open_output(struct lw_link *link, const struct lw_file_kind *kind) {
    uint64_t size = 0;
    for (size_t i = 0; i < link->outputs.count; i++) {
        const struct lw_output *output = link->outputs.items[i];
        if (!output->section.zeroed && !lw_check_output_size(link, output))
            return NULL;
        size += output->section.zeroed ? 0 : output->section.size;
    }
    struct lw_output_file *file =
        lw_output_open(link->context, link->options->output, kind->executable);
    if (file)
        lw_output_resize(file, size);
    return file;
}

bool lw_stream_image(struct lw_link *link, const struct lw_file_kind *kind) {
    struct stream stream = {.extents.on_placed = queue_extent,
                            .link = link,
                            .kind = kind,
                            .file = open_output(link, kind)};
    if (!stream.file)
        return false;
    if (link->fingerprint_section)
        stream.fingerprint_words = lw_align_up(link->fingerprint.size, 8) / 8;
    stream.fingerprint = LW_NEW_ARRAY(&link->context->arena, uint64_t, stream.fingerprint_words);
    pthread_mutex_init(&stream.lock, NULL);
    pthread_cond_init(&stream.more, NULL);
    bool done = lw_parallel_for(link->pool, lw_pool_size(link->pool), write_stretches, &stream);
    pthread_cond_destroy(&stream.more);
    pthread_mutex_destroy(&stream.lock);
    if (!lw_report_missing(link) || !done) {
        lw_output_discard(stream.file);
        return false;
    }
    if (link->fingerprint_section)
        write_fingerprint(&stream);
    lw_parallel_for(link->pool, link->options->inputs.count, release_input,
                    link->options->inputs.items);
    return lw_output_commit(link->context, stream.file);
}
