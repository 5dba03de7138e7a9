/* Locks that are free, and were last held by this CPU or by another. */
#ifndef LOCKS_BENCH_UNCONTENDED_FIXTURE_H
#define LOCKS_BENCH_UNCONTENDED_FIXTURE_H

#include "registry.h"

enum { UNCONTENDED_LOCKS = 32, UNCONTENDED_KEPT_BATCHES = 512 };

struct uncontended_batch {
    void *locks[UNCONTENDED_LOCKS]; /* each on a page of its own */
    SY_PADDED uint32_t order[UNCONTENDED_LOCKS];
    SY_PADDED size_t batches;
    double acquire_ns[UNCONTENDED_KEPT_BATCHES];
    double release_ns[UNCONTENDED_KEPT_BATCHES];
};

struct uncontended_fixture {
    const struct lock_driver *driver;
    size_t previous_holder; /* a thread index; thread 0 is the one that is timed */
    struct uncontended_batch *batch;
};

/* Takes and releases each lock in `order`, and adds the ticks that each half took. */
typedef void uncontended_pass(struct uncontended_batch *batch, void *context, uint64_t ticks[2]);

void uncontended_prepare(void *fixture, const struct setup *setup);
uint64_t uncontended_run(struct uncontended_fixture *fixture, struct worker *self,
                         uncontended_pass *pass, void *context);
bool uncontended_finish(void *fixture, struct outcome *outcome, sy_error *error);

#endif
