/* All that a program needs to read and write files through a generated target. Each target has a
 * header of its own too, which declares NAME_target. */
#ifndef LW_LINKWRIGHT_H
#define LW_LINKWRIGHT_H

#include "base/file.h"
#include "base/version.h"
#include "media/archive.h"
#include "object/read.h"
#include "object/view.h"
#include "object/write.h"

#endif
