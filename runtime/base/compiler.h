/* The few compiler extensions that the project uses, each with a plain C11 fallback. */
#ifndef LW_BASE_COMPILER_H
#define LW_BASE_COMPILER_H

#if defined(__GNUC__)
#define LW_PRINTF(format_index, first_argument)                                                    \
    __attribute__((format(printf, format_index, first_argument)))
/* For functions that are only fast once their constant arguments have been folded in. */
#define LW_INLINE static inline __attribute__((always_inline, unused))
#define LW_NEVER_INLINE __attribute__((noinline))
#define LW_COLD __attribute__((cold))
#define LW_UNUSED __attribute__((unused))
#define LW_UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define LW_PREFETCH(address) __builtin_prefetch(address)
#else
#define LW_PRINTF(format_index, first_argument)
#define LW_INLINE static inline
#define LW_NEVER_INLINE
#define LW_COLD
#define LW_UNUSED
#define LW_UNLIKELY(condition) (condition)
#define LW_PREFETCH(address) ((void)(address))
#endif

/* The place may lie outside the array, so it is not worked out as a pointer. */
/* NOLINTNEXTLINE(performance-no-int-to-ptr) */
#define LW_PREFETCH_AHEAD(start, bytes) LW_PREFETCH((const void *)((uintptr_t)(start) + (bytes)))

#define LW_COUNT(array) (sizeof(array) / sizeof((array)[0]))

enum lw_exit_status { LW_EXIT_DONE = 0, LW_EXIT_FAILED = 1, LW_EXIT_USAGE = 2 };

#endif
