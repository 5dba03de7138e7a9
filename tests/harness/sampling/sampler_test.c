#include "harness/sampling/sampler.h"

#include <sched.h>
#include <unistd.h>

#include "harness/arena.h"
#include "harness/job.h"
#include "harness/sampling/branch_predictor.h"
#include "harness/sampling/preemption.h"
#include "harness/sampling/schedule.h"
#include "harness/sampling/thread_result.h"
#include "tests/unit.h"

enum { POINTS = 3, MOST_TURNS = 200 };

static struct {
    size_t count;
    int point[MOST_TURNS];
    void *memory[MOST_TURNS];
    sy_atomic_u64 operations;
    sy_atomic_u32 warm_ups;
    sy_atomic_u32 strays; /* threads on the wrong CPU */
    size_t miscounts;
    const int *cpus;
    size_t threads;
} turns;

static struct sample_set set;
static bool warms_up;
static uint64_t spin_ns; /* of CPU time in each run, followed by a sleep of ten times that */

static void prepare(void *state, const struct setup *setup)
{
    (void)setup;
    turns.point[turns.count] = *(int *)state;
    turns.memory[turns.count++] = arena_allocate(1, 8);
    sy_store_relaxed(&turns.operations, 0);
}

static uint64_t run(void *state, struct worker *self)
{
    (void)state;
    uint64_t operations = 0;
    if (spin_ns > 0) {
        for (uint64_t start = thread_cpu_ns(); thread_cpu_ns() - start < spin_ns;)
            continue;
        usleep((useconds_t)(10 * spin_ns / MICROSECOND));
    }
    for (; keep_running(self->stop); operations++)
        sy_fetch_add_relaxed(&turns.operations, 1);
    sy_fetch_add_relaxed(&turns.warm_ups, self->index == 0 && self->warming_up);
    sy_fetch_add_relaxed(&turns.strays, sched_getcpu() != turns.cpus[self->index]);
    return operations;
}

static bool finish(void *state, struct outcome *outcome, sy_error *error)
{
    (void)error;
    turns.miscounts += outcome->operations != sy_load_relaxed(&turns.operations);
    outcome->metrics[0] = *(int *)state;
    return true;
}

static void take_group(struct plan *plan, const struct group *group)
{
    turns.count = 0;
    sy_store_relaxed(&turns.warm_ups, 0);
    turns.cpus = group->cpus;
    turns.threads = group->threads;
    assert_true(
        sample_group(group, &(struct counter_list){0}, 1, *(uint64_t *)plan->context, &set));
    assert_int_equal(sy_load_relaxed(&turns.strays), 0);
    assert_int_equal(turns.miscounts, 0);
}

static void sample_with(size_t threads_beyond_cpus, uint64_t deadline_ns)
{
    static const struct workload workload = {
        MEASURE_THROUGHPUT, {"point"}, .prepare = prepare, .run = run, .finish = finish};
    const struct test test = {
        "b", "t", .options = (const struct option_spec *const[]){&placement_option, NULL}};
    struct job job;
    sy_error error;
    job_open(&job, &test);
    assert_true(options_assign(&job.options, "duration", "12ms", &error));
    sy_topology *topology = sy_topology_load(NULL, NULL, 0, &error);
    assert_non_null(topology);
    struct plan plan = {&test,      &job.options,           topology, 12 * MILLISECOND,
                        take_group, .context = &deadline_ns};
    struct group *group =
        group_by_placement(&plan, threads_beyond_cpus ? topology->cpu_count + threads_beyond_cpus
                                                      : min_u64(topology->cpu_count, 2));
    group->warms_up = warms_up;
    for (int i = 0; i < POINTS; i++)
        group_add(group, &workload, json_object(), &i, sizeof i);
    group_submit(group);
    sy_topology_free(topology);
    options_free(&job.options);
}

TEST(contenders_rotate_over_the_same_memory)
{
    sample_with(0, UINT64_MAX);
    assert_in_range(set.rounds, 1, 24);
    assert_int_equal(turns.count, set.rounds * POINTS);
    for (size_t turn = 0; turn < turns.count; turn++) {
        size_t round = turn / POINTS;
        assert_int_equal(turns.point[turn], (round + turn) % POINTS);
        assert_ptr_equal(turns.memory[turn], turns.memory[round * POINTS]);
        assert_true(round == 0 || turns.memory[turn] != turns.memory[turn - POINTS]);
        assert_float_equal(set.samples[(size_t)turns.point[turn] * set.stride + round].metrics[0],
                           turns.point[turn], 0);
    }
    sample_set_free(&set);
}

TEST(a_deadline_ends_the_group_after_a_whole_round)
{
    sample_with(0, 1);
    assert_int_equal(set.rounds, 1);
    assert_int_equal(turns.count, POINTS);
    sample_set_free(&set);
}

TEST(the_check_counts_the_warm_up_too)
{
    sample_with(2, UINT64_MAX);
    assert_int_equal(set.rounds, 1);
    sample_set_free(&set);
}

TEST(a_group_may_ask_for_a_warm_up_before_each_sample)
{
    warms_up = true;
    sample_with(0, UINT64_MAX);
    warms_up = false;
    assert_int_equal(sy_load_relaxed(&turns.warm_ups), turns.count);
    sample_set_free(&set);
}

TEST(cpu_time_adds_up_the_spinning_of_all_threads_and_no_sleep)
{
    spin_ns = 5 * MILLISECOND;
    sample_with(0, 1);
    uint64_t spun_ns = turns.threads * spin_ns;
    spin_ns = 0;
    uint64_t least_ns = UINT64_MAX;
    for (size_t point = 0; point < POINTS; point++)
        least_ns = min_u64(least_ns, set.samples[point * set.stride].cpu_ns);
    assert_in_range(least_ns, spun_ns, 5 * spun_ns);
    sample_set_free(&set);
}

TEST(oversubscribed_samples_are_long)
{
    struct schedule crowded =
        schedule_of(&(struct group){.threads = 8, .duration_ns = SECOND, .oversubscribed = true});
    assert_int_equal(crowded.rounds, 5);
    assert_int_equal(crowded.sample_ns, 200 * MILLISECOND);
    assert_true(crowded.warm_up_ns > 0);
    assert_int_equal(schedule_of(&(struct group){.threads = 2, .duration_ns = 6 * SECOND}).rounds,
                     schedule_of(&(struct group){.threads = 2, .duration_ns = 60 * SECOND}).rounds);
    struct schedule roomy = schedule_of(&(struct group){.threads = 8, .duration_ns = SECOND});
    assert_int_equal(roomy.sample_ns, 2 * MILLISECOND);
    assert_int_equal(roomy.warm_up_ns, 0);
}

static struct schedule schedule_for(size_t threads, enum measure measure, uint64_t duration_ns)
{
    struct point point = {.workload = &(struct workload){.measure = measure}};
    return schedule_of(&(struct group){
        .threads = threads, .duration_ns = duration_ns, .points = &point, .point_count = 1});
}

TEST(only_racing_threads_scramble_their_predictors_and_the_plan_allows_for_it)
{
    struct schedule racing = schedule_for(2, MEASURE_THROUGHPUT, SECOND);
    struct schedule in_step = schedule_for(2, MEASURE_PERIOD, SECOND);
    assert_int_equal(racing.scramble_period, 1);
    assert_int_equal(in_step.scramble_period, 0);
    assert_int_equal(schedule_for(1, MEASURE_THROUGHPUT, SECOND).scramble_period, 0);
    assert_int_equal(schedule_for(2, MEASURE_THROUGHPUT, 12 * MILLISECOND).scramble_period, 4);
    struct group crowd = {
        .threads = 8,
        .duration_ns = SECOND,
        .oversubscribed = true,
        .point_count = 1,
        .points = &(struct point){.workload = &(struct workload){.measure = MEASURE_THROUGHPUT}}};
    assert_int_equal(schedule_of(&crowd).scramble_period, 0);
    assert_int_equal(racing.scaled_ns - in_step.scaled_ns,
                     racing.rounds * branch_predictor_scramble_ns);
}

TEST(an_operation_that_spans_the_end_of_the_warm_up_counts)
{
    /* Two threads hold one lock for 100 ns each in turn, from 1000 ns on. */
    const struct thread_result each[] = {
        {.start_ns = 1100, .end_ns = 1300, .operations = 1, .warm_up_operations = 5},
        {.start_ns = 1200, .end_ns = 1400, .operations = 1, .warm_up_operations = 5}};
    struct sample sample = {.tallies = (uint64_t[2]){0}};
    thread_results_add_up((struct thread_results){each, 2, .warm_since_ns = 1000},
                          &(struct workload){.measure = MEASURE_THROUGHPUT}, &sample);
    assert_float_equal(sample.value, 10, 1e-6);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(contenders_rotate_over_the_same_memory),
        cmocka_unit_test(an_operation_that_spans_the_end_of_the_warm_up_counts),
        cmocka_unit_test(a_deadline_ends_the_group_after_a_whole_round),
        cmocka_unit_test(the_check_counts_the_warm_up_too),
        cmocka_unit_test(a_group_may_ask_for_a_warm_up_before_each_sample),
        cmocka_unit_test(cpu_time_adds_up_the_spinning_of_all_threads_and_no_sleep),
        cmocka_unit_test(oversubscribed_samples_are_long),
        cmocka_unit_test(only_racing_threads_scramble_their_predictors_and_the_plan_allows_for_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
