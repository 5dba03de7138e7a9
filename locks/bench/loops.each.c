/* The timed loops, with one lock inlined. */
#include "fixture.h"
#include "harness/stopwatch.h"
#include "locks/selected.h"
#include "support/fail.h"
#include "support/random.h"
#include "uncontended_fixture.h"

struct thread_state {
    selected_context context;
    uint64_t carried_ticks; /* the warm-up's last wait, which may have lasted all the sample */
};

_Static_assert(sizeof(struct thread_state) <= WORKER_SCRATCH_BYTES,
               "the lock's context is too large");

static void enter(void *state, struct worker *self)
{
    (void)state;
    struct thread_state *mine = self->scratch;
    mine->carried_ticks = 0;
    must_succeed(lock_context_init(&mine->context), "make a lock's context");
}

static void leave(void *state, struct worker *self)
{
    (void)state;
    lock_context_destroy(self->scratch);
}

SY_INLINE selected_lock *lock_in(const struct lock_fixture *fixture, size_t index)
{
    return (selected_lock *)(fixture->locks + index * sy_padded_size(sizeof(selected_lock)));
}

/* A wait runs between reads of the clock that the delays make anyway, and is counted while the
 * thread thinks. */
SY_INLINE uint64_t contend(const struct lock_fixture *shared, struct worker *self, bool one_lock,
                           bool has_section)
{
    const struct lock_fixture fixture = *shared;
    const sy_atomic_u32 *stop = self->stop;
    const double ns_per_tick = sy_clock_get()->ns_per_tick;
    struct histogram *waits = self->histograms;
    struct thread_state *mine = self->scratch;
    selected_context *context = &mine->context;
    uint64_t random = self->random;
    uint64_t operations = 0;
    uint64_t waited = mine->carried_ticks;
    if (waited > 0)
        histogram_add_span(waits, ns_per_tick, waited);
    uint64_t asked = sy_ticks();
    for (; keep_running(stop); operations++) {
        size_t index = one_lock ? 0 : random_below(&random, fixture.lock_count);
        selected_lock *lock = lock_in(&fixture, index);
        lock_acquire(lock, context);
        uint64_t acquired = has_section ? delay_wait_ordered(fixture.section) : 0;
        critical_section(&fixture.lines[index]);
        lock_release(lock, context);
        if (delay_is_zero(fixture.timed_think)) {
            delay_wait(fixture.think);
            continue;
        }
        uint64_t released = sy_ticks();
        waited = (has_section ? acquired : released) - asked;
        histogram_add_span(waits, ns_per_tick, waited);
        asked = delay_finish(fixture.timed_think, released);
    }
    mine->carried_ticks = waited;
    return operations;
}

static uint64_t run_throughput(void *state, struct worker *self)
{
    const struct lock_fixture *fixture = state;
    if (fixture->section_ns > 0)
        return contend(fixture, self, false, true);
    return fixture->lock_count == 1 ? contend(fixture, self, true, false)
                                    : contend(fixture, self, false, false);
}

static uint64_t run_latency(void *state, struct worker *self)
{
    const struct lock_fixture fixture = *(struct lock_fixture *)state;
    const sy_clock clock = self->clock;
    selected_context *context = self->scratch;
    uint64_t operations = 0;
    struct stopwatch watch = {0};
    bool running = keep_running(self->stop);
    delay_fall_out_of_step(fixture.think, &self->random);
    for (; running; running = keep_running(self->stop), operations++) {
        size_t index = random_below(&self->random, fixture.lock_count);
        selected_lock *lock = lock_in(&fixture, index);
        uint64_t asked = sy_ticks_ordered();
        lock_acquire(lock, context);
        uint64_t acquired = sy_ticks_ordered();
        delay_wait_ordered(fixture.section);
        critical_section(&fixture.lines[index]);
        uint64_t finished = sy_ticks_ordered();
        lock_release(lock, context);
        uint64_t released = sy_ticks_ordered();
        if (stopwatch_add(&watch, self, released - asked)) {
            histogram_add_ticks(&self->histograms[0], &clock, acquired - asked);
            histogram_add_ticks(&self->histograms[1], &clock, released - finished);
        }
        delay_wait(fixture.think);
    }
    stopwatch_report(&watch, self, 3);
    return operations;
}

static void time_each_lock(struct uncontended_batch *batch, void *context, uint64_t ticks[2])
{
    for (size_t i = 0; i < UNCONTENDED_LOCKS; i++) {
        selected_lock *lock = batch->locks[batch->order[i]];
        uint64_t asked = sy_ticks_ordered();
        lock_acquire(lock, context);
        uint64_t acquired = sy_ticks_ordered();
        lock_release(lock, context);
        uint64_t released = sy_ticks_ordered();
        sy_drain(); /* or the next acquisition would wait for this release's stores */
        ticks[0] += acquired - asked;
        ticks[1] += released - acquired;
    }
}

static uint64_t run_uncontended(void *state, struct worker *self)
{
    return uncontended_run(state, self, time_each_lock, self->scratch);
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
    .throughput = {MEASURE_THROUGHPUT, .histograms = {"wait"}, .prepare = lock_fixture_prepare,
                   .enter = enter, .leave = leave, .run = run_throughput,
                   .finish = lock_fixture_finish},
    .latency = {MEASURE_LATENCY, .histograms = {"acquire", "release"},
                .prepare = lock_fixture_prepare, .enter = enter, .leave = leave, .run = run_latency,
                .finish = lock_fixture_finish},
    .uncontended = {MEASURE_LATENCY,
                    {"release_ns"},
                    .prepare = uncontended_prepare,
                    .enter = enter,
                    .leave = leave,
                    .run = run_uncontended,
                    .finish = uncontended_finish},
};
