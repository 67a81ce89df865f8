/* What the address sanitizer cannot find out for itself: memory that is ours, but not in use. */
#ifndef LW_BASE_SANITIZER_H
#define LW_BASE_SANITIZER_H

#if defined(__SANITIZE_ADDRESS__)
#define LW_SANITIZED 1
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define LW_SANITIZED 1
#endif
#endif

#ifdef LW_SANITIZED
#include <sanitizer/asan_interface.h>
#define LW_POISON(start, size) __asan_poison_memory_region((start), (size))
#else
#define LW_SANITIZED 0
#define LW_POISON(start, size) ((void)(start), (void)(size))
#endif

#endif
