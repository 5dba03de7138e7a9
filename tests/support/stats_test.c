#include "support/stats.h"

#include <stdlib.h>

#include "support/random.h"
#include "tests/unit.h"

static double uniform(uint64_t *random)
{
    return (double)(random_next(random) >> 11) / (double)(UINT64_C(1) << 53);
}

TEST(median_of_known_values)
{
    assert_float_equal(stats_median((double[]){7}, 1), 7, 0);
    assert_float_equal(stats_median((double[]){9, 1, 5}, 3), 5, 0);
    assert_float_equal(stats_median((double[]){4, 1, 1000, 2}, 4), 3, 0);
    assert_float_equal(stats_median((double[]){2, 2, 2, 2}, 4), 2, 0);
}

static int ascending(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

TEST(median_agrees_with_sorting)
{
    uint64_t random = 1;
    double values[60];
    for (size_t trial = 0; trial < 2000; trial++) {
        size_t count = 1 + trial % SY_COUNT(values);
        for (size_t i = 0; i < count; i++)
            values[i] = random_below(&random, trial % 2 ? 5 : 1000);
        double median = stats_median(values, count);
        qsort(values, count, sizeof *values, ascending);
        assert_float_equal(median, (values[(count - 1) / 2] + values[count / 2]) / 2, 0);
    }
}

TEST(interval_of_equal_values_is_a_point)
{
    struct interval one = stats_median_interval((double[]){3}, 1, 1);
    struct interval many = stats_median_interval((double[]){3, 3, 3, 3, 3, 3, 3, 3, 3}, 9, 1);
    assert_true(one.low == 3 && one.high == 3 && many.low == 3 && many.high == 3);
}

/* Series around 0 in which each value keeps `memory` of the one before. */
static void try_intervals(size_t count, double memory, double *coverage, double *mean_width)
{
    enum { TRIALS = 400 };
    uint64_t random = 2;
    double values[200];
    *coverage = *mean_width = 0;
    for (unsigned trial = 0; trial < TRIALS; trial++) {
        double level = 0;
        for (size_t i = 0; i < 20 + count; i++) {
            level = memory * level + uniform(&random) - 0.5;
            values[i % count] = level;
        }
        struct interval found = stats_median_interval(values, count, trial);
        *coverage += (found.low <= 0 && 0 <= found.high) / (double)TRIALS;
        *mean_width += (found.high - found.low) / TRIALS;
    }
}

TEST(interval_covers_the_true_median)
{
    double coverage;
    double width;
    const size_t counts[] = {6, 10, 24};
    for (size_t i = 0; i < SY_COUNT(counts); i++) {
        try_intervals(counts[i], 0, &coverage, &width);
        assert_in_range((unsigned)(100 * coverage), 94, 99);
    }
    try_intervals(100, 0, &coverage, &width);
    assert_in_range((unsigned)(100 * coverage), 94, 99);
    assert_float_equal(width, 0.2, 0.04); /* 2 * 1.96 * 0.5 / sqrt(100) */
}

/* Resampling single values would cover about 70% here. */
TEST(interval_allows_for_correlation)
{
    double coverage;
    double width;
    try_intervals(200, 0.7, &coverage, &width);
    assert_in_range((unsigned)(100 * coverage), 87, 99);
}

TEST(quiet_mean_drops_interrupts_and_sees_between_clock_steps)
{
    assert_float_equal(stats_quiet_mean((double[]){10, 11, 900, 12}, 4, 0), 11, 1e-9);
    assert_float_equal(stats_quiet_mean((double[]){0, 0, 0, 40, 4000}, 5, 80), 10, 1e-9);
}

TEST(fairness_of_known_totals)
{
    assert_float_equal(stats_spread((uint64_t[]){99, 300, 150}, 3), 3, 1e-9);
    assert_float_equal(stats_spread((uint64_t[]){0, 50}, 2), 50, 1e-9);
    assert_float_equal(stats_jain((uint64_t[]){5, 5, 5}, 3), 1, 1e-9);
    assert_float_equal(stats_jain((uint64_t[]){8, 0, 0, 0}, 4), 0.25, 1e-9);
    assert_float_equal(stats_jain((uint64_t[]){1, 3}, 2), 0.8, 1e-9);
}

TEST(critical_values_match_the_tables)
{
    assert_float_equal(student_critical(0.05, 1), 12.706, 0.001);
    assert_float_equal(student_critical(0.05, 2), 4.303, 0.001);
    assert_float_equal(student_critical(0.05, 9), 2.262, 0.001);
    assert_float_equal(student_critical(0.001, 10), 4.587, 0.001);
    assert_float_equal(student_critical(0.05, 1000), 1.962, 0.001);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(median_of_known_values),
        cmocka_unit_test(median_agrees_with_sorting),
        cmocka_unit_test(interval_of_equal_values_is_a_point),
        cmocka_unit_test(interval_covers_the_true_median),
        cmocka_unit_test(interval_allows_for_correlation),
        cmocka_unit_test(quiet_mean_drops_interrupts_and_sees_between_clock_steps),
        cmocka_unit_test(fairness_of_known_totals),
        cmocka_unit_test(critical_values_match_the_tables),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
