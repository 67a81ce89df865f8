/* What things are called in the generated C.
 *
 * The header's names are made by rule from the description's own, so that a program can rely on
 * them. The rule can give one name to two things, as it does to the field b_c of a format a and the
 * field c of a format a_b, or give a name that C has: a description `size` with a constant MAX. So
 * each name is claimed, and a thing that finds its name taken gets another, with a warning. */
#ifndef GEN_C_NAMES_H
#define GEN_C_NAMES_H

#include "gen/generator.h"

/* A struct and a function may have one name; a macro shares its name with nothing. Instructions
 * that come to the same name are one operation. */
enum c_space { C_ORDINARY, C_TAG, C_MACRO, C_OPERATION };

/* Sets the generator's prefixes from `stem`, and claims the names that every header has. */
void choose_prefixes(struct generator *generator, const char *stem);

/* The header's name for what is declared at `position`: the prefix, '_' and the given text. It may
 * be asked for again. */
const char *public_name(struct generator *generator, enum c_space space,
                        struct lw_position position, const char *format, ...) LW_PRINTF(4, 5);

bool is_public_name(const struct generator *generator, const char *name);

/* The function that gives the name of an enum's value. */
const char *enum_namer(struct generator *generator, const struct declaration *enumeration);

/* A name of the description as a variable or parameter, which hides nothing that the C uses. */
const char *c_variable(const struct generator *generator, const char *name);

#endif
