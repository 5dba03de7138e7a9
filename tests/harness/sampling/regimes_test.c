#include "harness/sampling/regimes.h"

#include <string.h>

#include "harness/output/rows.h"
#include "support/random.h"
#include "tests/unit.h"

static size_t add_level(double *probes, size_t count, size_t added, double level, uint64_t *random)
{
    for (size_t i = 0; i < added; i++)
        probes[count++] = level * (0.92 + random_below(random, 1601) / 10000.0);
    return count;
}

TEST(finds_three_levels_at_any_scale)
{
    const double scales[] = {0.3, 1, 17};
    for (size_t i = 0; i < SY_COUNT(scales); i++) {
        uint64_t random = i;
        double probes[300];
        size_t count = add_level(probes, 0, 20, 11 * scales[i], &random);
        count = add_level(probes, count, 200, 26 * scales[i], &random);
        count = add_level(probes, count, 80, 105 * scales[i], &random);
        struct regimes found = regimes_find(probes, count);
        assert_int_equal(found.count, 3);
        assert_float_equal((found.level_ns[0] / scales[i]), 26, 1);
        assert_float_equal((found.level_ns[1] / scales[i]), 105, 4);
        assert_float_equal((found.level_ns[2] / scales[i]), 11, 0.6);
        assert_int_equal(regime_of(&found, probes[0]), 2);
        assert_int_equal(regime_of(&found, probes[count - 1]), 1);
    }
}

TEST(noise_is_one_level_and_nothing_is_none)
{
    uint64_t random = 1;
    double probes[500];
    assert_int_equal(regimes_find(probes, add_level(probes, 0, 500, 60, &random)).count, 1);
    assert_int_equal(regimes_find(probes, 0).count, 0);
}

TEST(strays_between_two_levels_do_not_join_them)
{
    uint64_t random = 1;
    double probes[220];
    size_t count = add_level(probes, add_level(probes, 0, 120, 26, &random), 80, 100, &random);
    for (int stray = 29; stray < 95; stray += 4)
        probes[count++] = stray;
    struct regimes found = regimes_find(probes, count);
    assert_float_equal(found.level_ns[0], 26, 1);
    assert_float_equal(found.level_ns[1], 100, 4);
}

enum { ROUNDS = 20 };

static struct sample samples[2 * ROUNDS];
static uint64_t tallies[] = {299, 600};

static void fill(size_t from, size_t to, struct sample sample)
{
    sample.tallies = tallies;
    while (from < to)
        samples[from++] = sample;
}

static json_t *rows_of_two_points(bool oversubscribed, uint64_t sample_ns)
{
    static const struct workload workload = {.measure = MEASURE_THROUGHPUT};
    json_t *params = json_object();
    struct plan plan = {.test = &(struct test){.bench = "b", .name = "t"}};
    struct point points[] = {{&workload, params, NULL, NULL, 0},
                             {&workload, params, NULL, NULL, 0}};
    struct group group = {&plan, (int[]){0, 1}, 2, points, 2, .oversubscribed = oversubscribed};
    json_t *rows =
        rows_of(&group, &(struct sample_set){samples, ROUNDS, ROUNDS, sample_ns, NULL, 0},
                &(struct counter_list){0});
    json_decref(params);
    return rows;
}

static double number(const json_t *rows, size_t row, const char *field)
{
    return json_number_value(json_object_get(json_array_get(rows, row), field));
}

static void assert_row(const json_t *rows, size_t row, double probe_ns, double median, double count,
                       const char *flags)
{
    assert_float_equal(number(rows, row, "probe_ns"), probe_ns, 0);
    assert_float_equal(number(rows, row, "median"), median, 0);
    assert_float_equal(number(rows, row, "samples"), count, 0);
    assert_float_equal(number(rows, row, "share"), count / ROUNDS, 1e-9);
    char text[100] = "";
    json_dumpb(json_object_get(json_array_get(rows, row), "flags"), text, sizeof text - 1,
               JSON_COMPACT);
    assert_string_equal(text, flags);
}

TEST(each_regime_gets_a_row_without_the_samples_set_aside)
{
    fill(0, 12, (struct sample){.value = 40, .probe_ns = 26});
    fill(12, 14, (struct sample){.value = 999, .probe_ns = 60, .moved = true});
    fill(14, 19, (struct sample){.value = 8, .probe_ns = 100});
    fill(19, 20, (struct sample){.value = 1, .probe_ns = 100, .preempted = true});
    fill(20, 28, (struct sample){.value = 30, .probe_ns = 27});
    fill(28, 34, (struct sample){.value = 6, .probe_ns = 100});
    fill(34, 40, (struct sample){.value = 6, .probe_ns = 100, .preempted = true});
    json_t *rows = rows_of_two_points(false, MILLISECOND);
    assert_int_equal(json_array_size(rows), 4);
    assert_row(rows, 0, 26, 40, 12, "[]");
    assert_row(rows, 1, 100, 8, 5, "[\"thin\"]");
    assert_row(rows, 2, 26, 30, 8, "[]");
    assert_row(rows, 3, 100, 6, 6, "[]");
    assert_float_equal(number(rows, 0, "set_aside"), 3, 0);
    json_t *metrics = json_object_get(json_array_get(rows, 0), "metrics");
    assert_float_equal(json_number_value(json_object_get(metrics, "spread")), 7200.0 / 3589, 1e-6);
    json_decref(rows);
}

TEST(a_point_with_most_samples_set_aside_is_unstable)
{
    fill(0, 9, (struct sample){.value = 40, .probe_ns = 26});
    fill(9, 20, (struct sample){.value = 20, .probe_ns = 60, .moved = true});
    fill(20, 40, (struct sample){.value = 30, .probe_ns = 26});
    json_t *rows = rows_of_two_points(true, 50 * MILLISECOND);
    assert_int_equal(json_array_size(rows), 2);
    assert_row(rows, 0, 60, 20, 20, "[\"oversubscribed\",\"short\",\"unstable\"]");
    assert_row(rows, 1, 26, 30, 20, "[\"oversubscribed\",\"short\"]");
    json_decref(rows);
}

TEST(no_progress_is_a_skip_and_not_a_zero)
{
    fill(0, 20, (struct sample){.idle = true});
    fill(20, 40, (struct sample){.value = 5});
    json_t *rows = rows_of_two_points(true, MILLISECOND);
    assert_string_equal(json_string_value(json_object_get(json_array_get(rows, 0), "type")),
                        "skip");
    assert_float_equal(number(rows, 1, "median"), 5, 0);
    json_decref(rows);
}

TEST(without_a_probe_there_is_one_row)
{
    fill(0, 40, (struct sample){.value = 5});
    json_t *rows = rows_of_two_points(false, MILLISECOND);
    assert_int_equal(json_array_size(rows), 2);
    assert_true(json_is_null(json_object_get(json_array_get(rows, 1), "probe_ns")));
    json_decref(rows);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(finds_three_levels_at_any_scale),
        cmocka_unit_test(noise_is_one_level_and_nothing_is_none),
        cmocka_unit_test(strays_between_two_levels_do_not_join_them),
        cmocka_unit_test(each_regime_gets_a_row_without_the_samples_set_aside),
        cmocka_unit_test(a_point_with_most_samples_set_aside_is_unstable),
        cmocka_unit_test(no_progress_is_a_skip_and_not_a_zero),
        cmocka_unit_test(without_a_probe_there_is_one_row),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
