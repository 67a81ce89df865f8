/* The interface for programs that read and write files through a generated target. The manual's
 * library.md lists the part of these headers that every later release keeps. */
#ifndef LW_LINKWRIGHT_H
#define LW_LINKWRIGHT_H

#include "base/file.h"
#include "base/version.h"
#include "media/archive.h"
#include "object/read.h"
#include "object/view.h"
#include "object/write.h"

#endif
