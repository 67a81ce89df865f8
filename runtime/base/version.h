/* The project's version, stated only here: configure.ac reads it from this file. */
#ifndef LW_BASE_VERSION_H
#define LW_BASE_VERSION_H

#define LW_VERSION "0.1.0"

#endif
