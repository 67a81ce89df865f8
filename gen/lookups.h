/* The names that the tools look for in a description, checked against those that it has. */
#ifndef GEN_LOOKUPS_H
#define GEN_LOOKUPS_H

#include "gen/generator.h"

/* Notes a property's name that is given to a new one, or that is asked for. */
void note_property(struct generator *generator, const struct expr *name, bool made);

/* Call it once the description is translated. It only warns, as a description may be of use without
 * the tool that wants the name. */
void check_lookups(struct generator *generator);

/* Reports each name that the loader's C takes from the header, and that the header lacks. */
void check_loader_header(struct generator *generator, enum lw_severity severity);

#endif
