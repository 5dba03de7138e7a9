#include "peers/targets.h"

#include "tests/unit.h"

static const struct test test = {.bench = "b", .name = "t"};

static void add_row(json_t *rows, const char *unit, const char *algo, int threads, double probe_ns,
                    double median, double spread)
{
    json_array_append_new(rows, json_pack("{s{ss si} sf ss sf s[ff] s[] s{sf}}", "params", "algo",
                                          algo, "threads", threads, "probe_ns", probe_ns, "unit",
                                          unit, "median", median, "ci95", median / 1.03,
                                          median * 1.04, "flags", "metrics", "spread", spread));
}

static void assert_outcome(const json_t *record, const char *baseline, double ratio,
                           const char *outcome)
{
    assert_string_equal(json_string_value(json_object_get(record, "rival")), baseline);
    assert_float_equal(json_number_value(json_object_get(record, "ratio")), ratio, 1e-6);
    assert_float_equal(
        (json_number_value(json_array_get(json_object_get(record, "ci95"), 1)) / ratio), 1.05,
        1e-3);
    assert_string_equal(json_string_value(json_object_get(record, "verdict")), outcome);
}

TEST(the_baseline_is_the_best_fair_one_of_the_same_cell_and_regime)
{
    json_t *rows = json_array();
    add_row(rows, "Mops/s", "ours", 2, 26, 9.5, 1);
    add_row(rows, "Mops/s", "ours", 2, 100, 4, 1);
    add_row(rows, "Mops/s", "ours", 8, 26, 50, 3);
    add_row(rows, "Mops/s", "ours", 8, 11, 50, 1);
    add_row(rows, "Mops/s", "slow", 2, 26, 5, 1);
    add_row(rows, "Mops/s", "fast", 2, 26, 10, 1);
    add_row(rows, "Mops/s", "greedy", 2, 26, 20, 2.5);
    add_row(rows, "Mops/s", "slow", 2, 100, 5, 1);
    add_row(rows, "Mops/s", "slow", 8, 26, 25, 1);
    json_t *records = ratio_records(&(struct target){&test, "", "ours", NULL, 0.9}, rows);
    assert_int_equal(json_array_size(records), 3);
    assert_outcome(json_array_get(records, 0), "fast", 0.95, "met");
    assert_outcome(json_array_get(records, 1), "slow", 0.8, "missed");
    assert_outcome(json_array_get(records, 2), "slow", 2, "unfair");
    json_decref(records);
    json_decref(rows);
}

TEST(twins_must_be_level_either_way)
{
    const double speeds[] = {97, 99, 101, 103};
    for (size_t i = 0; i < SY_COUNT(speeds); i++) {
        json_t *rows = json_array();
        add_row(rows, "Mops/s", "ours", 2, 26, speeds[i], 1);
        add_row(rows, "Mops/s", "twin", 2, 26, 100, 1);
        json_t *records = ratio_records(&(struct target){&test, "", "ours", "twin", TWINS}, rows);
        assert_outcome(json_array_get(records, 0), "twin", (speeds[i] / 100),
                       i == 1 || i == 2 ? "met" : "missed");
        json_decref(records);
        json_decref(rows);
    }
}

TEST(for_a_time_less_is_better)
{
    json_t *rows = json_array();
    add_row(rows, "ns", "ours", 2, 26, 60, 1);
    add_row(rows, "ns", "slow", 2, 26, 100, 1);
    add_row(rows, "ns", "fast", 2, 26, 50, 1);
    json_t *records = ratio_records(&(struct target){&test, "", "ours", "slow,fast", 1.15}, rows);
    assert_outcome(json_array_get(records, 0), "fast", 1.2, "missed");
    json_decref(records);
    json_decref(rows);
}

TEST(of_several_of_ours_the_best_in_each_regime_counts)
{
    json_t *rows = json_array();
    add_row(rows, "Mops/s", "ttas", 2, 26, 12, 1);
    add_row(rows, "Mops/s", "lcrq", 2, 26, 20, 1);
    add_row(rows, "Mops/s", "tas", 2, 26, 10, 1);
    add_row(rows, "Mops/s", "ttas", 2, 100, 5, 1);
    add_row(rows, "Mops/s", "lcrq", 2, 100, 5, 1);
    add_row(rows, "Mops/s", "tas", 2, 100, 10, 1);
    json_t *records = ratio_records(&(struct target){&test, "", "ttas,lcrq", "tas", 1.1}, rows);
    assert_int_equal(json_array_size(records), 2);
    assert_outcome(json_array_get(records, 0), "tas", 2, "met");
    assert_outcome(json_array_get(records, 1), "tas", 0.5, "missed");
    json_decref(records);
    json_decref(rows);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_baseline_is_the_best_fair_one_of_the_same_cell_and_regime),
        cmocka_unit_test(twins_must_be_level_either_way),
        cmocka_unit_test(for_a_time_less_is_better),
        cmocka_unit_test(of_several_of_ours_the_best_in_each_regime_counts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
