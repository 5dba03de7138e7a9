/* Passes, on a workload that reports planted values. */
#include "harness/passes/passes.h"

#include "harness/options/command_line.h"
#include "harness/sampling/schedule.h"
#include "support/random.h"
#include "tests/unit.h"

enum { PASSES = 12, POINTS = 40 };

/* Each point's level is drawn anew for each pass, and its samples hardly scatter around that. */
static struct {
    uint64_t random;
    double level[POINTS];
} planted;

static double uniform(void)
{
    return (double)random_below(&planted.random, 2001) / 1000 - 1;
}

static uint64_t run_planted(void *state, struct worker *self)
{
    self->latency_ns = planted.level[*(size_t *)state] + uniform() / 100;
    return 1;
}

static void plan_planted(struct plan *plan)
{
    static const struct workload workload = {MEASURE_LATENCY, .run = run_planted};
    struct group *group = group_by_placement(plan, 1);
    for (size_t i = 0; i < POINTS; i++)
        group_add(group, &workload, json_pack("{sI}", "point", (json_int_t)i), &i, sizeof i);
    group_submit(group);
}

static json_t *rows_after(uint32_t count, double drift, double step)
{
    const struct test test = {
        "b", "t", "", OPTION_TABLE(&placement_option), 3 * MILLISECOND, plan_planted};
    struct job jobs[2];
    job_open(&jobs[0], &test);
    job_open(&jobs[1], &test);
    options_declare(&jobs[0].options, run_options);
    struct run run;
    run_open(&run, &jobs[0].options);
    json_t *rows = json_array();
    run.style = PRINT_NOTHING;
    run.listener = listener_keeping(rows);
    struct passes passes;
    passes_open(&passes, &run, count);
    struct pass_job *job = passes_add(&passes, &jobs[0]);
    assert_int_equal(passes_add(&passes, &jobs[1])->points, 0); /* the first has them all */

    planted.random = 1;
    for (uint32_t number = 1; number <= count; number++) {
        for (size_t i = 0; i < POINTS; i++)
            planted.level[i] = 100 + drift * uniform() + (number > count / 2 ? step : 0);
        pass_measure(job, (struct pass){number, .stretch = 1});
    }
    passes_finish(&passes);
    passes_close(&passes);
    run_free(&run);
    options_free(&jobs[0].options);
    options_free(&jobs[1].options);
    assert_int_equal(json_array_size(rows), POINTS);
    return rows;
}

/* Frees the rows. */
static size_t intervals_that_hold(json_t *rows, double low, double high)
{
    size_t held = 0;
    size_t i;
    json_t *row;
    json_array_foreach (rows, i, row) {
        json_t *ci95 = json_object_get(row, "ci95");
        held += json_number_value(json_array_get(ci95, 0)) <= low &&
                json_number_value(json_array_get(ci95, 1)) >= high;
    }
    json_decref(rows);
    return held;
}

TEST(intervals_from_passes_hold_a_value_that_drifts)
{
    assert_in_range(intervals_that_hold(rows_after(PASSES, 10, 0), 100, 100), 0.85 * POINTS,
                    POINTS);
    assert_in_range(intervals_that_hold(rows_after(1, 10, 0), 100, 100), 0, 2);
}

TEST(a_step_in_mid_run_lies_within_the_interval)
{
    assert_in_range(intervals_that_hold(rows_after(PASSES, 0, 20), 101, 119), 0.9 * POINTS, POINTS);
}

TEST(a_steady_machine_gets_narrow_intervals)
{
    assert_int_equal(intervals_that_hold(rows_after(PASSES, 0, 0), 100, 103), 0);
}

TEST(the_passes_share_out_every_round_and_the_first_has_some)
{
    struct plan plan = {.has_passes = true};
    struct point point = {&(struct workload){.measure = MEASURE_THROUGHPUT}, .params = NULL};
    for (uint32_t passes = 1; passes <= 20; passes++) {
        for (uint64_t duration_ms = 1; duration_ms < 500; duration_ms += 7) {
            struct group group = {&plan,
                                  .threads = 1,
                                  .points = &point,
                                  .point_count = 1,
                                  .duration_ns = duration_ms * MILLISECOND,
                                  .setup_ns = duration_ms % 3 * 10 * MILLISECOND};
            size_t rounds = 0;
            for (uint32_t number = 1; number <= passes; number++) {
                rounds += share_of(&group, (struct pass){number, .stretch = 1}, passes).rounds;
                assert_true(rounds > 0);
            }
            assert_int_equal(rounds, schedule_of(&group).rounds);
        }
    }
}

TEST(an_interval_of_few_values_holds_the_median_19_times_in_20)
{
    enum { TRIES = 2000 };
    planted.random = 1;
    for (size_t count = 2; count <= 24; count++) {
        size_t held = 0;
        for (int try = 0; try < TRIES; try++) {
            double values[24];
            for (size_t i = 0; i < count; i++)
                values[i] = 100 + uniform() + uniform() + uniform() + uniform();
            struct interval found = stats_independent_interval(values, count);
            held += found.low <= 100 && found.high >= 100;
        }
        assert_in_range(held, 0.935 * TRIES, 0.998 * TRIES);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(intervals_from_passes_hold_a_value_that_drifts),
        cmocka_unit_test(a_step_in_mid_run_lies_within_the_interval),
        cmocka_unit_test(a_steady_machine_gets_narrow_intervals),
        cmocka_unit_test(the_passes_share_out_every_round_and_the_first_has_some),
        cmocka_unit_test(an_interval_of_few_values_holds_the_median_19_times_in_20),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
