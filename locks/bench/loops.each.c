/* The timed loops, with one lock inlined. */
#include <string.h>

#include "field.h"
#include "harness/fail.h"
#include "harness/random.h"
#include "locks/selected.h"

_Static_assert(sizeof(selected_context) <= WORKER_SCRATCH_BYTES, "the lock's context is too large");

static selected_context *open_context(struct worker *self)
{
    int status = lock_context_init(self->scratch);
    if (status != 0)
        fail_run("cannot make a lock's context: %s", strerror(status));
    return self->scratch;
}

SY_INLINE uint64_t contend(const struct lock_field *shared, struct worker *self, bool one_lock)
{
    const struct lock_field field = *shared;
    const sy_atomic_u32 *stop = self->stop;
    selected_context *context = open_context(self);
    uint64_t random = self->random;
    uint64_t operations = 0;
    for (; keep_running(stop); operations++) {
        size_t index = one_lock ? 0 : random_below(&random, field.lock_count);
        selected_lock *lock = (selected_lock *)(field.locks + index * padded_size(sizeof *lock));
        lock_acquire(lock, context);
        critical_section(&field.lines[index]);
        lock_release(lock, context);
        delay_wait(field.think);
    }
    lock_context_destroy(context);
    return operations;
}

static uint64_t run_throughput(void *state, struct worker *self)
{
    const struct lock_field *field = state;
    return field->lock_count == 1 ? contend(field, self, true) : contend(field, self, false);
}

static int init(void *lock, const sy_lock_config *config)
{
    return lock_init(lock, config);
}

static void destroy(void *lock)
{
    lock_destroy(lock);
}

const struct lock_driver SY_JOIN(lock_driver_, SY_LOCK, ) = {
    .summary = LOCK_SUMMARY,
    .traits = LOCK_TRAITS,
    .bytes = sizeof(selected_lock),
    .init = init,
    .destroy = destroy,
    .throughput = {MEASURE_THROUGHPUT, .prepare = field_prepare, .run = run_throughput,
                   .finish = field_finish},
};
