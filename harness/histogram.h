/* Counts of latencies, in buckets that are at most 1/16 of their value wide. */
#ifndef HARNESS_HISTOGRAM_H
#define HARNESS_HISTOGRAM_H

#include "platforms/clock.h"

enum {
    HISTOGRAM_FINE_BITS = 4,
    HISTOGRAM_VALUE_BITS = 36, /* about a minute; more goes in the last bucket */
    HISTOGRAM_BUCKETS = (HISTOGRAM_VALUE_BITS - HISTOGRAM_FINE_BITS + 1) << HISTOGRAM_FINE_BITS,
};

struct histogram {
    uint64_t max_ns;
    uint64_t counts[HISTOGRAM_BUCKETS];
};

SY_INLINE size_t histogram_bucket(uint64_t ns)
{
    unsigned shift =
        (unsigned)(63 - HISTOGRAM_FINE_BITS - __builtin_clzll(ns | 1 << HISTOGRAM_FINE_BITS));
    uint64_t bucket = ((uint64_t)shift << HISTOGRAM_FINE_BITS) + (ns >> shift);
    return bucket < HISTOGRAM_BUCKETS ? (size_t)bucket : HISTOGRAM_BUCKETS - 1;
}

SY_INLINE void histogram_add(struct histogram *histogram, uint64_t ns)
{
    histogram->counts[histogram_bucket(ns)]++;
    if (ns > histogram->max_ns)
        histogram->max_ns = ns;
}

/* For the gap between two sy_ticks_ordered(). */
SY_INLINE void histogram_add_ticks(struct histogram *histogram, const sy_clock *clock,
                                   uint64_t ticks)
{
    double ns = ((double)(int64_t)ticks - clock->read_ticks) * clock->ns_per_tick;
    histogram_add(histogram, ns > 0 ? (uint64_t)(int64_t)ns : 0);
}

/* For the gap between two sy_ticks(), which may have run out of order. */
SY_INLINE void histogram_add_span(struct histogram *histogram, double ns_per_tick, uint64_t ticks)
{
    int64_t ns = (int64_t)((double)(int64_t)ticks * ns_per_tick);
    histogram_add(histogram, ns > 0 ? (uint64_t)ns : 0);
}

uint64_t histogram_count(const struct histogram *histogram);
void histogram_merge(struct histogram *into, const struct histogram *from);

/* The middle of the bucket that holds that part of the values; for 1, the exact maximum. */
double histogram_quantile(const struct histogram *histogram, double part);

/* What a row shows of each histogram, as metrics named HISTOGRAM_SUFFIX. */
enum { QUANTILES = 4 };
extern const struct quantile {
    const char *suffix;
    double part;
} shown_quantiles[QUANTILES];

#endif
