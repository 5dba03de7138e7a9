/* Counts, times and sizes, as users type them and read them. */
#ifndef SUPPORT_UNITS_H
#define SUPPORT_UNITS_H

#include "support/error.h"
#include "text.h"

#define MICROSECOND UINT64_C(1000)
#define MILLISECOND UINT64_C(1000000)
#define SECOND UINT64_C(1000000000)
#define HOUR (3600 * SECOND)
#define KIB UINT64_C(1024)
#define MIB (1024 * KIB)
#define GIB (1024 * MIB)

enum quantity { QUANTITY_COUNT, QUANTITY_TIME, QUANTITY_BYTES };

/* "12"; "1.5s" or "200ms", giving nanoseconds; "64KiB". Always decimal, whatever the locale. */
bool parse_quantity(enum quantity kind, const char *text, uint64_t *value, sy_error *error);

/* In the largest unit that suits, to four figures, and in a form that parse_quantity reads. Minutes
 * and hours are always whole. */
struct short_text format_quantity(enum quantity kind, uint64_t value);

static inline uint64_t min_u64(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

static inline uint64_t max_u64(uint64_t a, uint64_t b)
{
    return a > b ? a : b;
}

#endif
