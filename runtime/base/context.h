/* What nearly every function needs: somewhere to allocate and somewhere to report.
 *
 * A context belongs to one thread. Messages read "PLACE: error: TEXT"; further lines of TEXT start
 * with two spaces. Pass users' names through lw_printable, so that they stay on one line. */
#ifndef LW_BASE_CONTEXT_H
#define LW_BASE_CONTEXT_H

#include "base/text.h"
#include "base/vector.h"

#include <stdio.h>

enum lw_severity { LW_WARNING, LW_ERROR };

/* Messages past this many are counted but not shown. */
enum { LW_SHOWN_ERRORS = 50, LW_SHOWN_WARNINGS = 1000 };

struct lw_message {
    enum lw_severity severity;
    size_t order;
    const char *place;
    const char *text;
};

struct lw_context {
    struct lw_arena arena;
    struct lw_arena scratch; /* reset after each file is read or written */
    const char *program;     /* stands as the place of a message that has none */
    FILE *stream;            /* NULL holds the messages back in `held` */
    LW_VECTOR(struct lw_message) held;
    size_t order; /* stamped on held messages */
    size_t errors, warnings;
    bool fatal_warnings;
    unsigned worker; /* which thread of a parallel loop this is; 0 outside one */
    struct lw_mapping *mappings;
    struct lw_draft *draft; /* room that the object readers use again for each module */
};

/* A context that reports to standard error. */
struct lw_context lw_context_make(const char *program);
void lw_context_free(struct lw_context *context);

/* `place` may be NULL. lw_error returns false, so that `return lw_error(...)` reports and fails. */
bool lw_error(struct lw_context *context, const char *place, const char *format, ...)
    LW_PRINTF(3, 4) LW_COLD;
void lw_warning(struct lw_context *context, const char *place, const char *format, ...)
    LW_PRINTF(3, 4) LW_COLD;
void lw_report(struct lw_context *context, enum lw_severity severity, const char *place,
               const char *text);

/* Whether the next message would only be counted, so that it need not be worded. */
bool lw_would_hide(const struct lw_context *context, enum lw_severity severity);

#endif
