/* What the user asked of a link. A zeroed struct holds the defaults, except for `output`. */
#ifndef LW_LINK_OPTIONS_H
#define LW_LINK_OPTIONS_H

#include "media/memory_file.h"

struct lw_strings {
    const char **items;
    size_t count, capacity;
};

/* A file to link, found and mapped: an object or an archive. */
struct lw_input {
    const char *path;
    struct lw_bytes bytes;
    bool whole_archive;
    bool is_library; /* it is searched, though it is no archive */
    bool mapped;     /* its pages are the file's, and can be given back */
};

struct lw_inputs {
    struct lw_input *items;
    size_t count, capacity;
};

/* What the command line says, in its order, where that order decides which members are taken. An
 * archive that is named twice is one input and two steps. */
enum lw_step_kind { LW_STEP_INPUT, LW_STEP_ASSIGNMENT, LW_STEP_BEGIN_GROUP, LW_STEP_END_GROUP };

struct lw_step {
    enum lw_step_kind kind;
    size_t index; /* among the inputs or the assignments */
};

/* --defsym NAME=BASE+OFFSET; `base` is NULL for a plain number. */
struct lw_assignment {
    const char *name;
    const char *base;
    uint64_t offset;
};

enum lw_unresolved { LW_UNRESOLVED_ERROR, LW_UNRESOLVED_WARN, LW_UNRESOLVED_IGNORE };
enum lw_strip { LW_STRIP_NOTHING, LW_STRIP_DEBUG, LW_STRIP_ALL };
enum lw_discard { LW_DISCARD_NONE, LW_DISCARD_TEMPORARY, LW_DISCARD_LOCALS };
enum lw_common_order { LW_COMMONS_AS_GIVEN, LW_COMMONS_DESCENDING, LW_COMMONS_ASCENDING };

enum lw_map_format { LW_MAP_TEXT, LW_MAP_JSON, LW_MAP_XML, LW_MAP_HTML };

struct lw_overlay_options {
    bool has_budget;
    uint64_t budget;
    const char *plan;       /* to follow */
    const char *saved_plan; /* to write */
    const char *profile;
    struct lw_strings pinned, kept, calls;
};

/* --section-start NAME=ADDRESS */
struct lw_section_start {
    const char *name;
    uint64_t address;
};

/* What happens to a section that the script does not mention. */
enum lw_orphans { LW_ORPHANS_PLACE, LW_ORPHANS_WARN, LW_ORPHANS_ERROR };
enum lw_section_order { LW_ORDER_AS_GIVEN, LW_ORDER_BY_NAME, LW_ORDER_BY_ALIGNMENT };

struct lw_script;

struct lw_script_options {
    struct lw_script *script; /* NULL if no script or option has anything to say about layout */
    LW_VECTOR(struct lw_section_start) starts;
    enum lw_orphans orphans;
    enum lw_section_order order;
    bool print_usage;
};

struct lw_link_options {
    const char *output;
    bool has_output;    /* the user named it */
    bool memory_output; /* write `memory_format` instead of the target's own image */
    enum lw_memory_format memory_format;
    bool asks_own_format; /* the user named the target's own */
    unsigned space;       /* that a memory file holds */
    bool has_space;
    const struct lw_medium *medium; /* for the output; NULL for the description's first */
    const char *map;
    enum lw_map_format map_format;
    const char *control;

    struct lw_inputs inputs;
    LW_VECTOR(struct lw_step) steps; /* every group that begins also ends */
    struct lw_strings library_folders;

    const char *entry; /* a symbol or a number */
    struct lw_strings undefined;
    struct lw_strings wrapped;
    LW_VECTOR(struct lw_assignment) assignments;

    bool is_partial; /* -r */
    bool has_image_base;
    uint64_t image_base;
    bool remove_dead;
    bool print_dead;
    bool allow_duplicates;
    bool warn_duplicates; /* even if they are allowed */
    bool warn_common;
    enum lw_common_order sort_common; /* by alignment */
    enum lw_unresolved unresolved;
    enum lw_strip strip;
    enum lw_discard discard;
    bool no_relaxing;
    struct lw_overlay_options overlay;
    struct lw_script_options scripting;
    unsigned threads;

    /* Options that only some loaders know, each as "--NAME[=VALUE]" or "-zKEYWORD". */
    struct lw_strings loader_options;
};

#endif
