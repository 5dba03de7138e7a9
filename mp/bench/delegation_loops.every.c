/* The delegation benchmarks' timed loops, with one executor inlined. */
#include "delegation_fixture.h"

#include "executors_selected.h"
#include "harness/stopwatch.h"
#include "support/fail.h"

/* A result that does not grow is another request's, or an old one. */
SY_INLINE uint64_t call_and_check(selected_executor *executor, selected_client *client,
                                  uint64_t work, uint64_t previous)
{
    uint64_t result = 0;
    executor_call(executor, client, delegation_section, &work, sizeof work, &result);
    if (SY_UNLIKELY(result <= previous))
        fail_run("check failed: a call through %s returned a stale result", EXECUTOR_SUMMARY);
    return result;
}

SY_INLINE uint64_t request_all(const struct delegation_fixture *fixture, struct worker *self,
                               selected_client *client, bool detached)
{
    const sy_atomic_u32 *stop = self->stop;
    selected_executor *executor = executor_in(&fixture->executors, 0);
    struct delay think = fixture->think;
    uint64_t work = delegation_argument(fixture);
    uint64_t result = 0;
    uint64_t operations = 0;
    for (; keep_running(stop); operations++) {
        if (detached)
            executor_post(executor, client, delegation_section, &work, sizeof work);
        else
            result = call_and_check(executor, client, work, result);
        delay_wait(think);
    }
    return operations;
}

static uint64_t run_throughput(void *state, struct worker *self)
{
    const struct delegation_fixture *fixture = state;
    if (executors_serve(&fixture->executors, self))
        return 0;
    selected_client *client = self->context;
    return fixture->detached ? request_all(fixture, self, client, true)
                             : request_all(fixture, self, client, false);
}

static uint64_t run_latency(void *state, struct worker *self)
{
    const struct delegation_fixture *fixture = state;
    if (executors_serve(&fixture->executors, self))
        return 0;
    const sy_clock clock = self->clock;
    selected_client *client = self->context;
    /* The first call may wait for the server to start, so it is not timed. */
    uint64_t result = call_and_check(executor_in(&fixture->executors, 0), client,
                                     delegation_argument(fixture), 0);
    uint64_t operations = 1;
    struct stopwatch watch = {0};
    /* One client times a call even if it comes late, or the sample could read zero. */
    bool running =
        keep_running(self->stop) || self->index == executors_servers(&fixture->executors);
    delay_fall_out_of_step(fixture->think, &self->random);
    uint64_t start = sy_ticks_ordered();
    for (; running; running = keep_running(self->stop), operations++) {
        uint64_t asked = sy_ticks_ordered();
        result = call_and_check(executor_in(&fixture->executors, 0), client,
                                delegation_argument(fixture), result);
        uint64_t ticks = sy_ticks_ordered() - asked;
        if (stopwatch_add(&watch, self, ticks))
            histogram_add_ticks(&self->histograms[0], &clock, ticks);
        else
            start += ticks; /* nor does it count in the share */
        delay_wait(fixture->think);
    }
    if (!self->warming_up) {
        sy_fetch_add_relaxed(&fixture->ticks->in_all, sy_ticks_ordered() - start);
        sy_fetch_add_relaxed(&fixture->ticks->in_calls, watch.ticks);
    }
    stopwatch_report(&watch, self, 1);
    return operations;
}

const struct delegation_workloads SY_JOIN(delegation_workloads_, EXECUTOR_ID, ) = {
    .throughput = {MEASURE_THROUGHPUT, .prepare = delegation_prepare, .enter = delegation_enter,
                   .leave = delegation_leave, .run = run_throughput, .finish = delegation_finish},
    .latency = {MEASURE_LATENCY, .metrics = {"section_share"}, .histograms = {"call"},
                .prepare = delegation_prepare, .enter = delegation_enter, .leave = delegation_leave,
                .run = run_latency, .finish = delegation_finish_timed},
    .round_trip = {MEASURE_PERIOD, .prepare = delegation_prepare, .enter = delegation_enter,
                   .leave = delegation_leave, .run = run_throughput, .finish = delegation_finish},
};
