/* Host files: inputs are mapped, and outputs appear whole or not at all. */
#ifndef LW_BASE_FILE_H
#define LW_BASE_FILE_H

#include "base/context.h"

struct lw_bytes {
    const uint8_t *data;
    size_t size;
};

/* The most that is read from a pipe or device, which may have no end. */
enum { LW_MOST_STREAM_BYTES = 256 << 20 };

/* Maps a file until the context is freed; a pipe, a device or a small file is read instead. Reports
 * a failure. */
bool lw_map_file(struct lw_context *context, const char *path, struct lw_bytes *bytes);
void lw_unmap_files(struct lw_context *context);

/* A pipe or device counts as a file, but not as an ordinary one. A folder is neither. */
bool lw_is_file(const char *path);
bool lw_is_ordinary_file(const char *path);

/* Whether both paths lead to one ordinary file. Either may be NULL. */
bool lw_is_same_file(const char *first, const char *second);

/* The same for an output, which need not exist yet, and another input or output. */
bool lw_would_overwrite(struct lw_arena *arena, const char *output, const char *other);

/* False, once reported, if both lead to one ordinary file. */
bool lw_spares_input(struct lw_context *context, const char *input, const char *output);

/* The folder part of a path: "." if it has none. */
const char *lw_folder_of(struct lw_arena *arena, const char *path);
/* The rest of it: what follows the last slash. */
const char *lw_file_name_of(const char *path);

/* `name` itself if it is absolute, else `folder/name`. */
const char *lw_join_path(struct lw_arena *arena, const char *folder, const char *name);

/* An output is written under a temporary name and renamed on commit, so that a failure, or a signal
 * that ends the program, leaves an existing file as it was. A device, a pipe or "-" (standard
 * output) receives the finished contents on commit. A symbolic link is followed, and stays. */
struct lw_output_file;

/* Reports a failure and returns NULL. */
struct lw_output_file *lw_output_open(struct lw_context *context, const char *path,
                                      bool executable);

/* Several threads may write at once. The first failure is kept and reported on commit. Bytes that
 * are never written read as zeros. */
void lw_output_write_at(struct lw_output_file *file, uint64_t offset, const void *data,
                        size_t size);

/* Also reserves the space, so calling it first makes the writes and the commit faster. */
void lw_output_resize(struct lw_output_file *file, uint64_t size);

/* A stream for writing the file from start to end instead; commit and discard close it. */
FILE *lw_output_stream(struct lw_output_file *file);

/* A commit that fails has discarded the file. Discarding a file that is finished does nothing. */
bool lw_output_commit(struct lw_context *context, struct lw_output_file *file);
void lw_output_discard(struct lw_output_file *file);

bool lw_write_file(struct lw_context *context, const char *path, struct lw_bytes bytes);

#endif
