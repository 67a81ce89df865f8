/* The LINKLIB that is supplied. It is kept as assembly source inside the linker, so that it needs
 * no file wherever the linker is installed or generated. Each deck is its lines, and then NULL. */
#ifndef LW_LOADERS_CDC6000_LINKLIB_H
#define LW_LOADERS_CDC6000_LINKLIB_H

#include <stddef.h>

extern const char *const lw_cdc_xloader_source[];
extern const char *const lw_cdc_system_source[];
extern const char *const lw_cdc_print_source[];
extern const char *const lw_cdc_start_source[];
extern const char *const lw_cdc_main_source[];

#endif
