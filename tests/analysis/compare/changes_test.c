#include "analysis/compare/changes.h"

#include <math.h>

#include "support/random.h"
#include "tests/fixtures/made_up_results.h"

static results *earlier;
static comparison compared;

static void begin_b(void)
{
    load_records();
    results_free(earlier);
    earlier = loaded;
    loaded = NULL;
    add_run("m", "");
}

static void compare(bool on_shared_host)
{
    comparison_free(&compared);
    compared = comparison_of(&earlier->machines.at[0], &load_records()->machines.at[0]);
    comparison_judge(&compared, 0.05, on_shared_host);
}

TEST(points_match_by_parameters_and_regime)
{
    add_run("m", "");
    add_lock("mcs", (made_up){10, .probe = 30});
    add_lock("mcs", (made_up){3, .probe = 240});
    add_lock("clh", (made_up){10, .probe = 30});
    add_lock("tas", (made_up){10, .probe = 30});
    begin_b();
    add_lock("mcs", (made_up){6, .probe = 235});
    add_lock("clh", (made_up){1, .probe = 30, .flag = "thin"});
    add_point("mp", "roundtrip", "", (made_up){.median = 5});
    compare(false);
    assert_int_equal(compared.changes.count, 1);
    const change *mcs = &compared.changes.at[0];
    assert_float_equal(mcs->ratio, 2, 1e-6);
    assert_float_equal(mcs->low, 1.944f, 1e-3);
    assert_float_equal(mcs->high, 2.057f, 1e-3);
    assert_int_equal(mcs->verdict, CHANGE_FASTER);
    const char *const reasons[] = {"not in this regime in the other run",
                                   "no sound row in the other run", "thin", "not in the other run",
                                   "not in the other run"};
    assert_int_equal(compared.unmatched.count, SY_COUNT(reasons));
    for (size_t i = 0; i < SY_COUNT(reasons); i++)
        assert_string_equal(compared.unmatched.at[i].reason, reasons[i]);
}

TEST(rows_from_before_a_switch_match_those_that_ran_the_same_way)
{
    add_text("{`type`:`run`,`format`:1,`machine`:{`name`:`m`},"
             "`tuning`:{`values`:{`SY_SLOT_PREFETCHW`:1}}}\n");
    add_point("mp", "roundtrip", "`stream`:false", (made_up){.median = 1});
    add_point("mp", "roundtrip", "`stream`:true", (made_up){.median = 2});
    add_point("mp", "stream", "`algo`:`ck-ring`", (made_up){.median = 3});
    begin_b();
    add_point("mp", "roundtrip", "`stream`:false,`prefetchw`:false", (made_up){.median = 9});
    add_point("mp", "roundtrip", "`stream`:false,`prefetchw`:true", (made_up){.median = 1});
    add_point("mp", "roundtrip", "`stream`:true,`prefetchw`:false", (made_up){.median = 2});
    add_point("mp", "roundtrip", "`stream`:true,`prefetchw`:true", (made_up){.median = 9});
    add_point("mp", "stream", "`algo`:`ck-ring`,`batch`:1", (made_up){.median = 3});
    add_point("mp", "stream", "`algo`:`ck-ring`,`batch`:256", (made_up){.median = 9});
    compare(false);
    assert_int_equal(compared.changes.count, 3);
    for (size_t i = 0; i < compared.changes.count; i++)
        assert_float_equal(compared.changes.at[i].ratio, 1, 1e-6);
}

TEST(which_way_is_slower_follows_the_unit_or_the_trial)
{
    for (int run = 1; run <= 2; run++) {
        run == 1 ? add_run("m", "") : begin_b();
        add_lock("mcs", (made_up){.median = run});
        add_point("mp", "roundtrip", "", (made_up){.median = run});
        add_point("trial", "score", "`better`:`higher`", (made_up){.median = run});
    }
    compare(false);
    assert_int_equal(compared.changes.at[0].verdict, CHANGE_FASTER);
    assert_int_equal(compared.changes.at[1].verdict, CHANGE_SLOWER);
    assert_int_equal(compared.changes.at[2].verdict, CHANGE_FASTER);
}

static double normal(uint64_t *random)
{
    double sum = -6;
    for (int i = 0; i < 12; i++)
        sum += random_below(random, 1 << 20) / 0x1p20;
    return sum;
}

/* The rows claim 1%, and the runs differ by 2% on top of that. */
static void add_noisy_points(uint64_t *random, double first_speed)
{
    for (int locks = 1; locks <= 200; locks++)
        add_lock("mcs", (made_up){(locks == 1 ? first_speed : 1) * exp(0.017 * normal(random)),
                                  .locks = locks});
}

TEST(noise_passes_among_many_points_and_one_real_slowdown_does_not)
{
    uint64_t random = 1;
    size_t false_alarms = 0, caught = 0;
    for (int turn = 0; turn < 40; turn++) {
        bool slowed = turn % 2;
        add_run("m", "");
        add_noisy_points(&random, 1);
        begin_b();
        add_noisy_points(&random, slowed ? 0.8 : 1);
        compare(false);
        *(slowed ? &caught : &false_alarms) += comparison_count(&compared, CHANGE_SLOWER) > 0;
    }
    assert_in_range(false_alarms, 0, 1);
    assert_int_equal(caught, 20);
}

static void add_paced(double median, double pace_ns)
{
    fprintf(records.out,
            "{`type`:`point`,`bench`:`b`,`test`:`hash`,`params`:{},`unit`:`ns`,`median`:%g,"
            "`ci95`:[%g,%g],`samples`:40,`pace_ns`:%g}\n",
            median, median, median, pace_ns);
}

TEST(a_slower_cpu_excuses_its_share_and_no_more)
{
    const double cases[][3] = {{14, 60, CHANGE_NONE},
                               {15, 40, CHANGE_SLOWER},
                               {15, 30, CHANGE_SLOWER},
                               {16, 60, CHANGE_SLOWER}};
    for (size_t i = 0; i < SY_COUNT(cases); i++) {
        add_run("m", "");
        add_paced(10, 40);
        begin_b();
        add_paced(cases[i][0], cases[i][1]);
        compare(true);
        assert_int_equal(compared.changes.at[0].verdict, (int)cases[i][2]);
    }
}

/* mcs is slower at some of its three points. */
static size_t slower_of(int slowed_points, double clh_speed, bool on_shared_host)
{
    for (int run = 0; run < 2; run++) {
        run == 0 ? add_run("m", "") : begin_b();
        for (int locks = 1; locks <= 3; locks++) {
            add_lock("mcs", (made_up){run && locks <= slowed_points ? 0.8 : 1, .locks = locks});
            add_lock("clh", (made_up){run && locks == 1 ? clh_speed : 1, .locks = locks});
        }
    }
    compare(on_shared_host);
    return comparison_count(&compared, CHANGE_SLOWER);
}

TEST(a_lone_point_is_a_stray_only_on_a_shared_host_that_shows_noise)
{
    assert_int_equal(slower_of(1, 1, true), 1);
    assert_int_equal(slower_of(1, 1.3, false), 1);
    assert_int_equal(slower_of(2, 1.3, true), 2);
    assert_int_equal(slower_of(1, 1.3, true), 0);
    assert_int_equal(comparison_count(&compared, CHANGE_STRAY), 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(points_match_by_parameters_and_regime),
        SCRATCH_TEST(rows_from_before_a_switch_match_those_that_ran_the_same_way),
        SCRATCH_TEST(which_way_is_slower_follows_the_unit_or_the_trial),
        SCRATCH_TEST(noise_passes_among_many_points_and_one_real_slowdown_does_not),
        SCRATCH_TEST(a_slower_cpu_excuses_its_share_and_no_more),
        SCRATCH_TEST(a_lone_point_is_a_stray_only_on_a_shared_host_that_shows_noise),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
