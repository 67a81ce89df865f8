/* Decks as the default loader needs them, when a linker script stands in for the linkage editor. */
#ifndef LW_LOADERS_CDC6000_PLAIN_H
#define LW_LOADERS_CDC6000_PLAIN_H

#include "link/link.h"

bool lw_cdc_make_plain(struct lw_link *link);

#endif
