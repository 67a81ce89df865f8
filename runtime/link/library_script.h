/* The small linker scripts that stand in for libraries: INPUT, GROUP, AS_NEEDED, OUTPUT_FORMAT. */
#ifndef LW_LINK_LIBRARY_SCRIPT_H
#define LW_LINK_LIBRARY_SCRIPT_H

#include "base/source.h"

struct lw_script_word {
    const char *text;
    struct lw_position position;
};

struct lw_library_script {
    LW_VECTOR(struct lw_script_word) files; /* each a path or "-lNAME" */
    struct lw_script_word format;           /* `text` is NULL if the script names none */
};

/* Whether the file starts as a linker script does. Reports nothing. */
bool lw_is_library_script(struct lw_bytes bytes);

/* Reports a failure, such as a command that only a full linker script may hold. */
bool lw_read_library_script(struct lw_context *context, const char *path, struct lw_bytes bytes,
                            struct lw_library_script *script);

#endif
