/* The shell's wildcards, as patterns in a script have them: *, ?, [...] and \ . A wildcard matches
 * "/" and a leading dot too. */
#ifndef LW_SCRIPT_GLOB_H
#define LW_SCRIPT_GLOB_H

#include "base/text.h"

bool lw_glob_matches(struct lw_text pattern, struct lw_text name);

/* For the path of a module, which is "ARCHIVE(MEMBER)" if it came from one. The pattern may be
 * "ARCHIVE:MEMBER", "ARCHIVE:" or ":FILE". Else it is for a file or a member or, with
 * `whole_archives`, for an archive too. */
bool lw_glob_matches_file(const char *pattern, const char *path, bool whole_archives);

#endif
