/* The containers of tape images: how blocks of bytes are told apart in a host file. */
#ifndef LW_MEDIA_CONTAINER_H
#define LW_MEDIA_CONTAINER_H

#include "base/file.h"

/* A tape mark has no bytes. */
struct lw_frames {
    struct lw_bytes bytes;
    size_t number; /* from 1, counting marks and labels too */
    size_t offset; /* of the bytes in the host file */
};

struct lw_reel {
    struct lw_frames *items;
    size_t count, capacity;
};

struct lw_image_bytes {
    uint8_t *items;
    size_t count, capacity;
};

struct lw_container {
    /* Appends views of the file's blocks, until there are too many. Reports a failure. */
    bool (*read)(struct lw_context *context, const char *path, struct lw_bytes bytes,
                 struct lw_reel *reel);
    void (*append)(struct lw_arena *arena, struct lw_image_bytes *image, struct lw_bytes block);
    size_t longest_block;
    uint8_t spare_bits; /* those of a seven-track frame's byte that may be set, but hold no data */
};

extern const struct lw_container lw_container_simh, lw_container_p7b, lw_container_mti;

/* The container's `read`, for a file that is not too large and has not too many blocks. */
bool lw_read_reel(struct lw_context *context, const struct lw_container *container,
                  const char *path, struct lw_bytes bytes, struct lw_reel *reel);

/* "PATH: block 3, offset 512" */
const char *lw_frames_place(struct lw_arena *arena, const char *path, struct lw_frames frames);

#endif
