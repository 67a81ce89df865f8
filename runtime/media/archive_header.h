/* The sizes and places in an archive's signature and in a member's header. */
#ifndef LW_MEDIA_ARCHIVE_HEADER_H
#define LW_MEDIA_ARCHIVE_HEADER_H

enum { SIGNATURE_SIZE = 8, HEADER_SIZE = 60, NAME_SIZE = 16, SIZE_AT = 48, END_MARK_AT = 58 };

#endif
