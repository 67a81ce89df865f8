/* Text that a person wrote, and messages that point into it. Every text input is read here. */
#ifndef LW_BASE_SOURCE_H
#define LW_BASE_SOURCE_H

#include "base/file.h"

/* `text` is UTF-8 with a zero after it and none inside. Every line ends in "\n". */
struct lw_source {
    const char *path;
    struct lw_text text;
    const uint32_t *lines_before; /* an index for lw_position_line, or NULL */
};

enum { LW_MOST_TEXT_BYTES = 1 << 30 };

struct lw_position {
    const struct lw_source *source;
    size_t offset;
};

/* Accepts a byte-order mark, UTF-16, Latin-1, EBCDIC, CRLF or CR line ends, a missing last newline
 * and a final Ctrl-Z. Reports a failure, such as a binary file, and returns NULL. */
const struct lw_source *lw_source_load(struct lw_context *context, const char *path);
const struct lw_source *lw_source_decode(struct lw_context *context, const char *path,
                                         struct lw_bytes bytes);

/* For text that is already in the plain form. It is not copied. */
const struct lw_source *lw_source_of(struct lw_arena *arena, const char *path, struct lw_text text);

size_t lw_position_line(struct lw_position position);

/* "FILE:LINE:COLUMN", with columns counted in characters from 1. */
const char *lw_position_text(struct lw_arena *arena, struct lw_position position);

/* The message's first line is followed by the source line and a caret. lw_error_at returns false.
 */
bool lw_error_at(struct lw_context *context, struct lw_position position, const char *format, ...)
    LW_PRINTF(3, 4);
void lw_report_at(struct lw_context *context, enum lw_severity severity,
                  struct lw_position position, const char *text);

#endif
