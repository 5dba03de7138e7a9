/* Every lock in this build, by index or name, with its timed loops. */
#ifndef LOCKS_BENCH_REGISTRY_H
#define LOCKS_BENCH_REGISTRY_H

#include "harness/options/options.h"
#include "harness/workload.h"
#include "locks/lock.h"

enum lock_origin { LOCK_OWN, LOCK_PEER, LOCK_CONTROL };

/* What loops.each.c makes of one lock's header. */
struct lock_driver {
    const char *summary;
    unsigned traits;
    size_t bytes;
    int (*init)(void *lock, const sy_lock_config *config);
    void (*destroy)(void *lock);
    struct workload throughput;
    struct workload latency;
    struct workload uncontended;
};

struct lock_entry {
    const char *name;
    enum lock_origin origin;
    const struct lock_driver *driver;
};

/* NULL past the last. */
const struct lock_entry *lock_at(size_t index);
const char *lock_name(size_t index);
const char *own_lock_name(size_t index); /* ours and the user's, which come first */

#endif
