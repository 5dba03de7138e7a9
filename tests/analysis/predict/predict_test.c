#include "analysis/predict/predict.h"

#define BENCH "locks"
#include "plot/report/html.h"
#include "tests/fixtures/written_plots.h"

static void add_cost(const char *op, const char *state, const char *where, made_up point)
{
    char *params = format_text("`op`:`%s`,`state`:`%s`,`distance`:%s", op, state, where);
    add_point("ccbench", "latency", params, point);
    free(params);
}

/* No two are alike, so that a sum shows which rows went into it. */
static void add_costs(const char *where)
{
    add_cost("swap", "M", "`local`", (made_up){.median = 5});
    add_cost("store", "M", "`local`", (made_up){.median = 20});
    add_cost("load", "M", where, (made_up){.median = 100, .probe = 90, .threads = 2});
    add_cost("swap", "M", where, (made_up){.median = 110, .probe = 90, .threads = 2});
    add_cost("fai", "M", where, (made_up){.median = 113, .probe = 90, .threads = 2});
    add_cost("store", "M", where, (made_up){.median = 127, .probe = 90, .threads = 2});
    add_cost("store", "S", where, (made_up){.median = 150, .probe = 90, .threads = 2});
}

static void add_time(const char *test, const char *algo, const char *where, made_up point)
{
    char *params = format_text("`algo`:`%s`,`distance`:%s", algo, where);
    point.probe = point.probe > 0 ? point.probe : 90;
    point.threads = 2;
    add_point(strcmp(test, "uncontended") == 0 ? "locks" : "mp", test, params, point);
    free(params);
}

static void add_tuned_run(const char *tuning, int nodes)
{
    fprintf(records.out,
            "{`type`:`run`,`format`:1,`machine`:{`name`:`m`,`l3s`:4,`nodes`:%d},"
            "`tuning`:{`name`:`%s`}}\n",
            nodes, tuning);
}

/* "algo predicted/measured; " for each. */
static const char *predicted(void)
{
    prediction_list all = predictions_of(&load_records()->machines.at[0]);
    string_stream text;
    FILE *out = string_open(&text);
    for (size_t i = 0; i < all.count; i++)
        fprintf(out, "%s %g/%g; ", field_text(all.at[i].row->params, "algo"),
                all.at[i].predicted_ns, all.at[i].measured_ns);
    free(all.at);
    return until_teardown(string_close(&text));
}

TEST(a_prediction_is_the_sum_of_its_steps)
{
    add_tuned_run("generic", 1);
    add_costs("`same-l3`");
    add_cost("store", "S", "`same-l3`,`own_copy`:false",
             (made_up){.median = 900, .probe = 90, .threads = 2, .samples = 99});
    add_time("uncontended", "clh", "`same-l3`", (made_up){.median = 200});
    add_time("uncontended", "mine", "`same-l3`", (made_up){.median = 200});
    add_time("roundtrip", "slot", "`same-l3`", (made_up){.median = 428});
    add_time("oneway", "channel", "`same-l3`", (made_up){.median = 400});
    assert_string_equal(predicted(), "clh 210/200; slot 214/428; channel 460/400; ");
    assert_has(described_by(describe_prediction),
               "2 of 3 lock and message times within 25%; furthest off: slot round trip 2.00 times "
               "the prediction.");
    assert_has(described_by(html_predictions),
               "2 transfers: the tail, then the predecessor's flag");
    assert_has(described_by(html_predictions), "<strong>2.00</strong>");
}

TEST(without_the_right_costs_there_is_no_prediction)
{
    add_tuned_run("my-machine", 1);
    add_costs("`same-l3`");
    add_cost("cas", "M", "`same-l3`", (made_up){.median = 99, .probe = 90, .flag = "thin"});
    add_time("uncontended", "mutex", "`same-l3`", (made_up){.median = 100});
    add_time("uncontended", "tas", "`same-l3`", (made_up){.median = 30, .probe = 20});
    add_time("uncontended", "tas", "`smt`", (made_up){.median = 100});
    add_time("uncontended", "tas", "`same-l3`,`kind`:`0-1`", (made_up){.median = 100});
    add_time("uncontended", "mcs", "`same-l3`", (made_up){.median = 100, .flag = "unstable"});
    add_time("roundtrip", "slot", "`same-l3`", (made_up){.median = 100});
    assert_string_equal(predicted(), "");
    assert_string_equal(described_by(describe_prediction), "");
    assert_string_equal(described_by(html_predictions), "");
}

TEST(a_rarer_regime_serves_if_it_alone_has_costs)
{
    add_run("m", "");
    add_costs("`same-l3`");
    add_time("uncontended", "tas", "`same-l3`", (made_up){.median = 30, .probe = 20});
    add_time("uncontended", "tas", "`same-l3`", (made_up){.median = 105, .samples = 9});
    assert_string_equal(predicted(), "tas 110/105; ");
}

TEST(a_hierarchical_lock_is_counted_by_its_clusters)
{
    for (int nodes = 1; nodes <= 2; nodes++) {
        add_tuned_run("generic", nodes);
        add_costs("`same-node`");
        add_time("uncontended", "cohort", "`same-node`", (made_up){.median = 1});
        assert_string_equal(predicted(), nodes == 1 ? "cohort 118/1; " : "cohort 223/1; ");
    }
}

TEST(a_round_trip_between_kinds_counts_both_ways)
{
    add_run("m", "");
    add_cost("cas", "M", "`same-l3`,`kind`:`0-1`", (made_up){.median = 40, .probe = 90});
    add_cost("cas", "M", "`same-l3`,`kind`:`1-0`", (made_up){.median = 70, .probe = 90});
    add_time("uncontended", "mutex", "`same-l3`,`kind`:`1-0`", (made_up){.median = 1});
    add_time("roundtrip", "pingpong", "`same-l3`,`kind`:`0-1`", (made_up){.median = 1});
    assert_string_equal(predicted(), "mutex 70/1; pingpong 110/1; ");
}

static void add_contest(const char *algo, int threads, int think_ns)
{
    char *params =
        format_text("`algo`:`%s`,`threads`:%d,`locks`:1,`cs_lines`:2,`think_ns`:%d,`wait`:`spin`",
                    algo, threads, think_ns);
    add_point("locks", "throughput", params, (made_up){.median = 2, .probe = 90, .threads = 2});
    free(params);
}

TEST(a_handover_needs_a_fifo_lock_and_one_waiter)
{
    add_run("m", "");
    add_costs("`same-l3`");
    add_contest("clh", 2, 100);
    add_contest("clh", 2, 1000);
    add_contest("clh", 4, 100);
    add_contest("tas", 2, 100);
    assert_string_equal(predicted(), "clh 444/500; ");
    assert_has(described_by(html_predictions), "3 transfers, 1 upgrade: ");
}

TEST(names_stay_text)
{
    add_run("m", "");
    add_costs("`<b>`");
    add_time("uncontended", "tas", "`<b>`", (made_up){.median = 1});
    assert_has(described_by(html_predictions), "&#60;b&#62;");
    assert_lacks(described_by(html_predictions), "<b>");
}

TEST(the_report_has_the_section)
{
    add_run("m", "");
    add_costs("`same-l3`");
    add_time("uncontended", "tas", "`same-l3`", (made_up){.median = 100});
    write_report();
    assert_has(file_text("out/report.html"), "1 transfer: the lock word");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(a_prediction_is_the_sum_of_its_steps),
        SCRATCH_TEST(without_the_right_costs_there_is_no_prediction),
        SCRATCH_TEST(a_rarer_regime_serves_if_it_alone_has_costs),
        SCRATCH_TEST(a_hierarchical_lock_is_counted_by_its_clusters),
        SCRATCH_TEST(a_round_trip_between_kinds_counts_both_ways),
        SCRATCH_TEST(a_handover_needs_a_fifo_lock_and_one_waiter),
        SCRATCH_TEST(names_stay_text),
        SCRATCH_TEST(the_report_has_the_section),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
