/* Locks that are free, and were last held by this CPU or by another. */
#ifndef LOCKS_BENCH_UNCONTENDED_H
#define LOCKS_BENCH_UNCONTENDED_H

#include "registry.h"

enum { RELAY_LOCKS = 32, RELAY_KEPT_BATCHES = 512 };

struct relay_batch {
    void *locks[RELAY_LOCKS]; /* each on a page of its own */
    SY_PADDED uint32_t order[RELAY_LOCKS];
    SY_PADDED size_t batches;
    double acquire_ns[RELAY_KEPT_BATCHES];
    double release_ns[RELAY_KEPT_BATCHES];
};

struct relay {
    const struct lock_driver *driver;
    size_t previous_holder; /* a thread index; thread 0 is the one that is timed */
    struct relay_batch *batch;
};

/* Takes and releases each lock in `order`, and adds the ticks that each half took. */
typedef void relay_pass(struct relay_batch *batch, void *context, uint64_t ticks[2]);

void relay_prepare(void *relay, const struct stage *stage);
uint64_t relay_run(struct relay *relay, struct worker *self, relay_pass *pass, void *context);
bool relay_finish(void *relay, struct outcome *outcome, sy_error *error);

#endif
