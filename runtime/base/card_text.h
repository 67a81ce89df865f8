/* Text from the days of cards. */
#ifndef LW_BASE_CARD_TEXT_H
#define LW_BASE_CARD_TEXT_H

#include "base/source.h"

enum { LW_CARD_COLUMNS = 80, LW_CTRL_Z = 0x1a };

/* For a language that was punched on cards. Cuts a file without line ends into cards, and drops
 * sequence numbers and the blanks that end a card. Old manuals print a slash through O or through
 * zero: `slashed` is the one that the language's manual means, or 0 if that is not known.
 * Reports a deck that is too large, and returns NULL. */
const struct lw_source *lw_source_as_cards(struct lw_context *context,
                                           const struct lw_source *source, char slashed);

/* lw_source_decode uses these. EBCDIC without line ends is taken as cards. */
bool lw_is_ebcdic_text(struct lw_bytes bytes);
struct lw_bytes lw_ebcdic_to_utf8(struct lw_arena *arena, struct lw_bytes bytes);

#endif
