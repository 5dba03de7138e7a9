/* Two threads bounce a line with compare-and-swap: the least that it costs to cross between CPUs.
 */
#ifndef HARNESS_SAMPLING_PINGPONG_H
#define HARNESS_SAMPLING_PINGPONG_H

#include "platforms/atomic.h"

enum { PINGPONG_LINES = 16 };

/* Zeroed before the first use, and left so. Spaced so that no prefetcher links the lines, which
 * also spreads them over the cache's slices. */
struct pingpong_table {
    bool sleeps; /* for threads that share a CPU, where a spinner would hold up the other side */
    struct {
        SY_PADDED sy_atomic_u32 ball;
        char gap[4096];
    } lines[PINGPONG_LINES];
};

/* One thread calls each. Returns the one-way time in nanoseconds, over all the lines. */
double pingpong_serve(struct pingpong_table *table);
void pingpong_return(struct pingpong_table *table);

/* How many times each side sends a line in one call. */
uint64_t pingpong_hits(void);

#endif
