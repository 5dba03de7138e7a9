/* Threads join and leave outside a sample's time, in every benchmark. A CLH context is allocated as
 * a thread joins and freed as it leaves, so the allocator sees when that happens. */
#include <string.h>

#include "apps/bench/tests.h"
#include "harness/arena.h"
#include "harness/job.h"
#include "harness/sampling/team.h"
#include "locks/bench/tests.h"
#include "mp/bench/tests.h"
#include "platforms/alloc.h"
#include "platforms/machine/memory.h"
#include "tests/unit.h"

enum phase { ENTERING, RUNNING, LEAVING, PHASES };
enum { ROOM_BYTES = 16 << 20 };

static struct {
    enum phase phase;
    size_t calls[PHASES];
    size_t used;
    SY_PADDED char room[ROOM_BYTES];
} seen;

static void *take(size_t bytes)
{
    seen.calls[seen.phase]++;
    assert_true(bytes <= ROOM_BYTES - seen.used);
    seen.used += bytes;
    return seen.room + seen.used - bytes;
}

static void give_back(void *block)
{
    (void)block;
    seen.calls[seen.phase]++;
}

/* A sample that is over as it starts, with a warm-up. */
static void take_part(const struct point *point)
{
    static const sy_allocator counting = {take, give_back};
    static struct histogram histograms[MAX_HISTOGRAMS];
    struct barrier barrier = {.threads = 1};
    sy_atomic_u32 stop;
    sy_store_relaxed(&stop, 1);
    struct worker self = {.stop = &stop,
                          .barrier = &barrier,
                          .scratch = arena_allocate(1, WORKER_SCRATCH_BYTES),
                          .clock = *sy_clock_get(),
                          .histograms = histograms};
    sy_set_allocator(&counting);
    seen.phase = ENTERING;
    point->workload->enter(point->state, &self);
    seen.phase = RUNNING;
    for (int call = 0; call < 2; call++) {
        self.warming_up = call == 0;
        point->workload->run(point->state, &self);
    }
    seen.phase = LEAVING;
    point->workload->leave(point->state, &self);
}

static void run_first_point(struct plan *plan, const struct group *group)
{
    (void)plan;
    const struct point *point = group->points;
    const struct setup setup = {.threads = 1};
    if (group->threads != 1 || group->point_count == 0)
        return;
    arena_open(SY_HOME_LOCAL);
    if (point->workload->open)
        point->workload->open(point->state, &setup);
    point->workload->prepare(point->state, &setup);
    seen.used = 0;
    take_part(point);
    arena_resume();
    if (point->workload->close)
        point->workload->close(point->state);
    arena_close();
}

static void ignore_skip(struct plan *plan, json_t *params, const char *reason)
{
    (void)plan;
    (void)reason;
    json_decref(params);
}

static void assert_only_work_is_timed(const struct test *test)
{
    sy_error error;
    sy_topology *topology = sy_topology_load("core:1 pu:1", NULL, 0, &error);
    struct job job;
    job_open(&job, test);
    assert_true(options_assign(&job.options, "algo", "clh", &error));
    memset(seen.calls, 0, sizeof seen.calls);
    test->plan(&(struct plan){test, &job.options, topology, .take_group = run_first_point,
                              .take_skip = ignore_skip});
    if (seen.calls[ENTERING] == 0 || seen.calls[RUNNING] > 0 || seen.calls[LEAVING] == 0)
        fail_msg("%s %s called the allocator %zu times before, %zu during and %zu after",
                 test->bench, test->name, seen.calls[ENTERING], seen.calls[RUNNING],
                 seen.calls[LEAVING]);
    options_free(&job.options);
    sy_topology_free(topology);
}

TEST(threads_join_and_leave_outside_the_sample)
{
    const struct test *const tests[] = {&locks_throughput, &locks_latency, &locks_uncontended,
                                        &mp_delegation,    &mp_latency,    &apps_counter,
                                        &apps_stack,       &apps_queue,    &apps_pqueue,
                                        &apps_hash,        &apps_list,     &apps_stm};
    for (size_t i = 0; i < SY_COUNT(tests); i++)
        assert_only_work_is_timed(tests[i]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(threads_join_and_leave_outside_the_sample)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
