/* Files that are removed if the program ends, by a signal or by exit, before it has dealt with
 * them. Only output.c needs this. */
#ifndef LW_BASE_TEMPORARY_H
#define LW_BASE_TEMPORARY_H

#include <stdbool.h>

struct lw_temporary;

/* Creates an empty file in `folder`. NULL, with errno set, if that fails. */
struct lw_temporary *lw_temporary_create(const char *folder, bool executable, int *descriptor);

/* Both end the life of `temporary`. A rename returns 0, or removes the file and returns errno. */
int lw_temporary_rename(struct lw_temporary *temporary, const char *path);
void lw_temporary_remove(struct lw_temporary *temporary);

#endif
