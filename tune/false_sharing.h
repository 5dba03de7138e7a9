/* False sharing between two threads, by the gap between two words. */
#ifndef TUNE_FALSE_SHARING_H
#define TUNE_FALSE_SHARING_H

#include "harness/workload.h"

enum { WIDEST_GAP = 2048 };

struct gap {
    size_t bytes;
    sy_atomic_u64 *words[2]; /* made anew for each sample */
};

/* Each thread increments a word of its own. That is slow while they share a line. */
extern const struct workload gap_own_words;

/* One thread increments a word of its own, and now and then one that the other polls. The poller's
 * misses are what sets off a prefetcher that fetches lines in pairs. */
extern const struct workload gap_word_beside;

#endif
