/* Intel hex and S-records are laid out as objcopy does it, which every programmer accepts: 16 bytes
 * a record, the narrowest addresses that will do, and CRLF. */
#include "media/memory_file.h"

#include <inttypes.h>
#include <strings.h>

enum { RECORD_DATA = 16, MOST_RECORD_BYTES = RECORD_DATA + 6 };

enum ihex_type {
    IHEX_DATA,
    IHEX_END,
    IHEX_SEGMENT,
    IHEX_SEGMENT_START,
    IHEX_LINEAR,
    IHEX_LINEAR_START
};

/* The highest address that segment records reach. */
enum { IHEX_SEGMENTED = 0xfffff };

static const char *const format_names[] = {[LW_MEMORY_BINARY] = "binary",
                                           [LW_MEMORY_IHEX] = "ihex",
                                           [LW_MEMORY_SREC] = "srec",
                                           [LW_MEMORY_MEMH] = "memh"};

struct block {
    uint64_t address; /* in bytes, from the start of the file if that is binary */
    struct lw_bytes bytes;
};

/* Memory as the formats that count in bytes see it. */
struct image {
    LW_VECTOR(struct block) blocks;
    uint64_t entry;   /* 0 if there is none */
    uint64_t highest; /* of all its addresses, the entry included */
};

bool lw_memory_format_named(const char *name, enum lw_memory_format *format) {
    for (unsigned i = 0; i < LW_COUNT(format_names); i++) {
        if (strcasecmp(name, format_names[i]) == 0) {
            *format = (enum lw_memory_format)i;
            return true;
        }
    }
    return false;
}

/* ---- Records ---- */

struct record {
    uint8_t bytes[MOST_RECORD_BYTES];
    size_t size;
};

static void add_number(struct record *record, uint64_t value, unsigned size) {
    while (size--)
        record->bytes[record->size++] = (uint8_t)(value >> 8 * size);
}

static void add_bytes(struct record *record, struct lw_bytes data) {
    for (size_t i = 0; i < data.size; i++)
        record->bytes[record->size++] = data.data[i];
}

/* Ends the record with the byte that brings its sum to `total`. */
static void put_record(FILE *stream, const char *mark, struct record *record, uint8_t total) {
    for (size_t i = 0; i < record->size; i++)
        total = (uint8_t)(total - record->bytes[i]);
    add_number(record, total, 1);
    char digits[2 * MOST_RECORD_BYTES + 1] = "";
    for (size_t i = 0; i < 2 * record->size; i++)
        digits[i] = "0123456789ABCDEF"[record->bytes[i / 2] >> (i % 2 ? 0 : 4) & 15];
    (void)fprintf(stream, "%s%s\r\n", mark, digits);
}

/* Takes a record's worth of data, and at most `most` bytes, from the front of a block. */
static struct lw_bytes take_data(struct block *block, size_t most) {
    struct lw_bytes data = {block->bytes.data, most < RECORD_DATA ? most : RECORD_DATA};
    if (data.size > block->bytes.size)
        data.size = block->bytes.size;
    block->address += data.size;
    block->bytes = (struct lw_bytes){data.data + data.size, block->bytes.size - data.size};
    return data;
}

/* ---- Intel hex ---- */

static void put_ihex(FILE *stream, enum ihex_type type, uint64_t offset, struct lw_bytes data) {
    struct record record = {0};
    add_number(&record, data.size, 1);
    add_number(&record, offset, 2);
    add_number(&record, type, 1);
    add_bytes(&record, data);
    put_record(stream, ":", &record, 0);
}

static void put_ihex_number(FILE *stream, enum ihex_type type, uint64_t value, unsigned size) {
    struct record number = {0};
    add_number(&number, value, size);
    put_ihex(stream, type, 0, (struct lw_bytes){number.bytes, number.size});
}

static void change_ihex_base(FILE *stream, uint64_t old_base, uint64_t base) {
    if (base <= IHEX_SEGMENTED) {
        put_ihex_number(stream, IHEX_SEGMENT, base >> 4, 2);
        return;
    }
    /* Some readers add the two kinds of base together. */
    if (old_base && old_base <= IHEX_SEGMENTED)
        put_ihex_number(stream, IHEX_SEGMENT, 0, 2);
    put_ihex_number(stream, IHEX_LINEAR, base >> 16, 2);
}

static void write_ihex(FILE *stream, const struct image *image) {
    uint64_t base = 0;
    for (size_t i = 0; i < image->blocks.count; i++) {
        for (struct block block = image->blocks.items[i]; block.bytes.size;) {
            size_t offset = block.address & 0xffff;
            if (block.address - offset != base)
                change_ihex_base(stream, base, block.address - offset);
            base = block.address - offset;
            put_ihex(stream, IHEX_DATA, offset, take_data(&block, 0x10000 - offset));
        }
    }
    uint64_t entry = image->entry;
    if (entry > IHEX_SEGMENTED)
        put_ihex_number(stream, IHEX_LINEAR_START, entry, 4);
    else if (entry)
        put_ihex_number(stream, IHEX_SEGMENT_START, (entry & 0xf0000) << 12 | (entry & 0xffff), 4);
    put_ihex(stream, IHEX_END, 0, (struct lw_bytes){0});
}

/* ---- S-records ---- */

static void put_srec(FILE *stream, unsigned type, uint64_t address, unsigned address_size,
                     struct lw_bytes data) {
    const char mark[] = {'S', (char)('0' + type), '\0'};
    struct record record = {0};
    add_number(&record, address_size + data.size + 1, 1);
    add_number(&record, address, address_size);
    add_bytes(&record, data);
    put_record(stream, mark, &record, 0xff);
}

/* S1, S2 and S3 hold data at addresses of 2, 3 and 4 bytes; S9, S8 and S7 end such files. The
 * header S0 is left empty, so that a file's contents do not depend on its name. */
static void write_srec(FILE *stream, const struct image *image) {
    unsigned address_size = 2;
    while (image->highest > lw_mask(8 * address_size))
        address_size++;
    put_srec(stream, 0, 0, 2, (struct lw_bytes){0});
    for (size_t i = 0; i < image->blocks.count; i++) {
        for (struct block block = image->blocks.items[i]; block.bytes.size;) {
            uint64_t address = block.address;
            put_srec(stream, address_size - 1, address, address_size,
                     take_data(&block, RECORD_DATA));
        }
    }
    put_srec(stream, 11 - address_size, image->entry, address_size, (struct lw_bytes){0});
}

/* ---- The formats together ---- */

static void write_memh(FILE *stream, const struct lw_memory *memory) {
    int digits = (int)(lw_cell_width(memory->shape) + 3) / 4;
    const struct lw_memory_run *previous = NULL;
    for (size_t i = 0; i < memory->run_count; i++) {
        const struct lw_memory_run *run = &memory->runs[i];
        if (!run->cells.count)
            continue;
        if (!previous || previous->address + previous->cells.count != run->address)
            (void)fprintf(stream, "@%" PRIx64 "\n", run->address);
        for (uint64_t cell = 0; cell < run->cells.count; cell++)
            (void)fprintf(stream, "%0*" PRIx64 "\n", digits,
                          lw_cell_get(run->cells.data, memory->shape, cell));
        previous = run;
    }
}

static bool out_of_reach(struct lw_context *context, const char *path, enum lw_memory_format format,
                         uint64_t address, uint64_t first, uint64_t last) {
    return lw_error(context, path,
                    "the address 0x%" PRIx64 " does not fit in this %s file, which can hold "
                    "0x%" PRIx64 " to 0x%" PRIx64,
                    address, format_names[format], first, last);
}

/* ihex and srec reach 4 GiB. A binary file is held to the same length: a longer one can only come
 * from a stray address, and would fill the disk with zeros. */
static bool make_image(struct lw_context *context, const char *path, enum lw_memory_format format,
                       const struct lw_memory *memory, struct image *image) {
    unsigned octets = lw_cell_octets(memory->shape);
    uint64_t reach = (UINT64_C(1) << 32) / octets;
    uint64_t origin = 0;
    bool has_entry = memory->has_entry && format != LW_MEMORY_BINARY;
    if (has_entry && memory->entry < reach)
        image->highest = image->entry = memory->entry * octets;
    for (size_t i = 0; i < memory->run_count; i++) {
        const struct lw_memory_run *run = &memory->runs[i];
        if (!run->cells.count)
            continue;
        if (format == LW_MEMORY_BINARY && !image->blocks.count)
            origin = run->address;
        uint64_t start = run->address - origin;
        if (start >= reach || run->cells.count > reach - start)
            return out_of_reach(context, path, format, run->address + run->cells.count - 1, origin,
                                origin + reach - 1);
        struct block block = {
            start * octets,
            lw_cells_to_octets(&context->arena, run->cells, memory->shape, memory->shape.little)};
        LW_PUSH(&context->arena, &image->blocks, block);
        if (block.address + block.bytes.size - 1 > image->highest)
            image->highest = block.address + block.bytes.size - 1;
    }
    /* A program may be stored low and run high, and a programmer needs only its contents. */
    if (has_entry && memory->entry >= reach)
        lw_warning(context, path,
                   "the entry point 0x%" PRIx64 " does not fit in this %s file, and is left out",
                   memory->entry, format_names[format]);
    return true;
}

static void write_binary(struct lw_output_file *file, const struct image *image) {
    for (size_t i = 0; i < image->blocks.count; i++) {
        const struct block *block = &image->blocks.items[i];
        lw_output_write_at(file, block->address, block->bytes.data, block->bytes.size);
    }
}

bool lw_write_memory_file(struct lw_context *context, const char *path,
                          enum lw_memory_format format, const struct lw_memory *memory) {
    struct image image = {0};
    if (format != LW_MEMORY_MEMH && !make_image(context, path, format, memory, &image))
        return false;
    struct lw_output_file *file = lw_output_open(context, path, false);
    if (!file)
        return false;
    switch (format) {
    case LW_MEMORY_BINARY:
        write_binary(file, &image);
        break;
    case LW_MEMORY_IHEX:
        write_ihex(lw_output_stream(file), &image);
        break;
    case LW_MEMORY_SREC:
        write_srec(lw_output_stream(file), &image);
        break;
    case LW_MEMORY_MEMH:
        write_memh(lw_output_stream(file), memory);
        break;
    }
    return lw_output_commit(context, file);
}
