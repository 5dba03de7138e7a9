/* Truths planted in made-up records, which the advice must find. */
#include "analysis/findings/advice.h"

#include "analysis/compare/changes.h"
#include "plot/figures/panels.h"
#include "tests/fixtures/made_up_results.h"

static const int sections_ns[] = {0, 1000, 20000};

/* With a negative length, as release 0.1.0 wrote it. */
static void add_at(const char *bench, int section_ns, const char *algo, made_up point)
{
    point.threads = point.threads ? point.threads : 2;
    const char *section = until_teardown(format_text(",`section_ns`:%d", section_ns));
    const char *params = until_teardown(
        format_text("`algo`:`%s`,`threads`:%d,`locks`:%d,`think_ns`:%d%s", algo, point.threads,
                    point.locks ? point.locks : 1, section_ns > 0 ? section_ns / 2 : 100,
                    section_ns < 0 ? "" : section));
    add_point(bench, strcmp(bench, "mp") == 0 ? "delegation" : "throughput", params, point);
}

static void start_with_mutex(void)
{
    add_run("m", "");
    add_lock("mutex", (made_up){.median = 10, .cpu_ns = 100, .wait_ns = 50e3});
}

/* The table of the records so far, with a bar after each cell. */
static const char *advice(void)
{
    advice_table table = advice_table_of(&load_records()->machines.at[0]);
    string_stream text;
    FILE *out = string_open(&text);
    for (size_t i = 0; i < table.count; i++)
        for (size_t column = 0; column < ADVICE_COLUMNS; column++)
            fprintf(out, "%s%c", table.at[i].cells[column], column == ADVICE_REMARK ? '\n' : '|');
    advice_table_free(table);
    return until_teardown(string_close(&text));
}

/* Within 3% of the truth, which is further than the rows' intervals reach. */
static double measured(double truth, unsigned *seed)
{
    return truth * (0.97 + 0.06 * rand_r(seed) / RAND_MAX);
}

TEST(a_slowed_lock_loses_and_the_gain_is_the_planted_one)
{
    start_with_mutex();
    add_lock("adaptive", (made_up){.median = 20 * 0.85});
    add_lock("mcs", (made_up){.median = 20, .cpu_ns = 80, .wait_ns = 2000});
    add_lock("none", (made_up){.median = 90});
    add_lock("array", (made_up){.median = 60, .flag = "thin"});
    assert_has(advice(), "High contention|~0|mcs|2.00x|0.800x|2.00 us (50.0 us)|\n");
    assert_has(described_by(describe_advice_notes), "Use mcs only where each thread has a CPU.");
    assert_has(described_by(describe_advice_settings), "(2 threads on 1 lock, 1 not ranked)");
}

TEST(twins_get_the_same_advice_in_every_survey)
{
    for (unsigned survey = 0, seed = 1; survey < 50; survey++) {
        start_with_mutex();
        add_lock("mcs", (made_up){.median = measured(20, &seed)});
        add_lock("clh", (made_up){.median = measured(20, &seed)});
        const char *table = advice();
        assert_has(table, "|clh|");
        assert_has(table, "|1 more as good\n");
    }
}

TEST(the_mutex_is_kept_where_nothing_is_better)
{
    for (unsigned survey = 0, seed = 2; survey < 50; survey++) {
        add_run("m", "");
        for (const char *const *algo = NAMES("mutex", "adaptive", "nsync", "tas"); *algo; algo++)
            add_lock(*algo, (made_up){.median = measured(10, &seed)});
        assert_has(advice(), "|keep mutex|1.00x|||best other ");
    }
    start_with_mutex();
    add_lock("tas", (made_up){.median = 11.5});
    assert_has(advice(), "keep mutex");
    assert_has(described_by(describe_passed_over), "too little for a spinlock");
}

TEST(ties_go_to_the_sleeping_the_cheaper_and_the_neighbours_lock)
{
    start_with_mutex();
    add_lock("tas", (made_up){.median = 21});
    add_lock("adaptive", (made_up){.median = 20});
    assert_has(advice(), "|adaptive|");
    start_with_mutex();
    add_lock("tas", (made_up){.median = 21, .cpu_ns = 100});
    add_lock("ttas", (made_up){.median = 20, .cpu_ns = 60});
    assert_has(advice(), "|ttas|");
    start_with_mutex();
    add_lock("tas", (made_up){.median = 21});
    add_lock("ticket", (made_up){.median = 20});
    add_lock("mutex", (made_up){.median = 10, .locks = 512});
    add_lock("ticket", (made_up){.median = 20, .locks = 512});
    assert_has(advice(), "High contention|~0|ticket|");
}

TEST(a_tie_goes_to_the_lock_that_does_no_harm_at_another_length)
{
    add_run("m", "");
    for (int i = 0; i < 2; i++) {
        add_at("locks", sections_ns[i], "mutex", (made_up){.median = 10});
        add_at("locks", sections_ns[i], "clh", (made_up){.median = i ? 20 : 6});
        add_at("locks", sections_ns[i], "ttas", (made_up){.median = i ? 20 : 10});
    }
    assert_has(advice(), "|1 us|ttas|");
}

TEST(drift_in_mid_survey_makes_no_winner)
{
    /* The CPUs moved closer, and only one lock has many samples from then. */
    add_run("m", "");
    add_lock("mutex", (made_up){.median = 10, .probe = 100});
    add_lock("adaptive", (made_up){.median = 10, .probe = 100});
    add_lock("mcs", (made_up){.median = 40, .probe = 20, .samples = 200});
    assert_has(advice(), "keep mutex");
    assert_has(described_by(describe_advice_settings), "probe 100 ns, 1 not ranked");
    assert_has(described_by(describe_regimes), "20.0 ns (71%), 100 ns (29%)");
    /* The machine slowed down, which shows as passes that disagree. */
    add_run("m", "");
    add_lock("mutex", (made_up){.median = 10, .width = 0.2});
    add_lock("adaptive", (made_up){.median = 13, .width = 0.2});
    assert_has(advice(), "keep mutex");
    assert_has(described_by(describe_passed_over),
               "1.30 times the speed of mutex (within the noise)");
}

static void assert_drawback(made_up flawed, const char *words)
{
    flawed.median = 14;
    start_with_mutex();
    add_lock("tas", flawed);
    assert_has(advice(), "keep mutex");
    assert_has(described_by(describe_passed_over), words);
    flawed.median = 80;
    start_with_mutex();
    add_lock("tas", flawed);
    const char *table = advice();
    assert_has(table, "|tas|8.00x|");
    assert_has(table, words);
}

TEST(a_drawback_must_be_paid_for_and_is_said)
{
    assert_drawback((made_up){.cpu_ns = 200}, "more CPU");
    assert_drawback((made_up){.wait_ns = 4e6}, "long waits");
    assert_drawback((made_up){.spread = 3}, "unfair");
}

TEST(what_the_mutex_does_too_costs_nothing)
{
    made_up point = {.median = 5, .spread = 4, .wait_ns = 8e6, .flag = "oversubscribed"};
    add_run("m", "");
    add_lock("mutex", point);
    point.median = 7;
    add_lock("adaptive", point);
    add_lock("mcs", (made_up){.median = 0.01, .flag = "oversubscribed"});
    assert_has(advice(), "Threads > CPUs|~0|adaptive|1.40x||8.00 ms (8.00 ms)|unfair\n");
}

TEST(a_peer_is_advised_only_where_it_clearly_wins)
{
    add_run("m", "");
    for (int i = 0; i < 2; i++) {
        add_at("locks", sections_ns[i], "mutex", (made_up){.median = 10});
        add_at("locks", sections_ns[i], "mcs", (made_up){.median = 20});
        add_at("locks", sections_ns[i], "ck-mcs", (made_up){.median = i ? 30 : 21});
    }
    const char *table = advice();
    assert_has(table, "|~0|mcs|2.00x|");
    assert_has(table, "|1 us|ck-mcs|3.00x|");
    assert_has(described_by(describe_advice_notes), "ck-mcs is from Concurrency Kit.");
}

TEST(a_sleeping_peer_is_named_and_needs_no_cpu_of_its_own)
{
    const char *const peers[][2] = {{"abseil", "abseil is from Google's Abseil"},
                                    {"tbb", "tbb is from oneTBB."},
                                    {"mutex-spin", "mutex-spin is from glibc"}};
    for (size_t i = 0; i < SY_COUNT(peers); i++) {
        start_with_mutex();
        add_lock(peers[i][0], (made_up){.median = 30});
        assert_has(advice(), peers[i][0]);
        const char *notes = described_by(describe_advice_notes);
        assert_has(notes, peers[i][1]);
        assert_null(strstr(notes, "only where each thread has a CPU"));
    }
}

TEST(a_case_has_most_threads_and_then_most_locks)
{
    add_run("m", "");
    for (int locks = 32; locks <= 512; locks *= 16) {
        for (int threads = 2; threads <= 64; threads *= 32) {
            add_lock("mutex", (made_up){.median = 1, .threads = threads, .locks = locks});
            add_lock("tas",
                     (made_up){.median = threads + locks, .threads = threads, .locks = locks});
        }
    }
    assert_has(advice(), "Low contention|~0|tas|576x|");
}

TEST(single_samples_give_an_answer_and_no_clear_win)
{
    add_run("m", "");
    made_up once = {.median = 10, .samples = 1, .passes = 1, .flag = "thin"};
    for (int i = 0; i < 2; i++) {
        once.median = 10;
        add_at("locks", sections_ns[i], "mutex", once);
        add_at("mp", sections_ns[i], "mutex", once);
        once.median = i ? 20 : 12;
        add_at("locks", sections_ns[i], "adaptive", once);
        add_at("mp", sections_ns[i], "qd", once);
    }
    const char *table = advice();
    assert_has(table, "|~0|keep mutex|1.00x|||few samples");
    assert_has(table, "|1 us|maybe adaptive|2.00x|||few samples");
    assert_has(described_by(describe_advice_notes), "This advice rests on few samples");
    assert_has(described_by(describe_delegation), "of ~0; it may win at 2 threads");
    assert_has(described_by(describe_delegation), "This rests on few samples.");
}

TEST(delegation_starts_to_pay_where_it_was_planted)
{
    unsigned seed = 3;
    add_run("m", "");
    for (int i = 0; i < 3; i++) {
        for (int threads = 2; threads <= 32; threads *= 2) {
            double truth = i < 2 && threads >= 8 << i ? 20 - 5 * i : 10;
            made_up point = {.median = measured(10, &seed), .threads = threads, .cpu_ns = 100};
            add_at("mp", sections_ns[i], "adaptive", point);
            point.median = measured(truth, &seed);
            point.cpu_ns = 300;
            add_at("mp", sections_ns[i], "server", point);
        }
    }
    assert_has(
        described_by(describe_delegation),
        "starts to win at 8 threads with sections of ~0; it starts to win at 16 threads with "
        "sections of 1 us; it never clearly beats the best lock at 2 to 32 threads with "
        "sections of 20 us: at best, server gets");
    assert_has(described_by(describe_delegation), "It takes 3.00 times the CPU.");
}

TEST(delegation_must_beat_a_lock_in_its_own_benchmark_too)
{
    add_run("m", "");
    add_at("mp", -1, "adaptive", (made_up){.median = 5});
    add_at("mp", -1, "oyama", (made_up){.median = 7});
    add_at("locks", -1, "adaptive", (made_up){.median = 8});
    add_at("locks", -1, "tas", (made_up){.median = 30, .locks = 512});
    add_at("locks", -1, "tas", (made_up){.median = 30, .threads = 4});
    assert_has(described_by(describe_delegation), "never clearly beats");
    assert_has(described_by(describe_delegation), "the best lock, adaptive, 8.00");
}

TEST(a_row_without_a_section_is_the_point_with_0)
{
    add_run("old", "");
    add_at("locks", -1, "mcs", (made_up){.median = 10});
    add_run("new", "");
    add_at("locks", 1000, "mcs", (made_up){.median = 1});
    add_at("locks", 0, "mcs", (made_up){.median = 20});
    const results *all = load_records();
    comparison compared = comparison_of(&all->machines.at[0], &all->machines.at[1]);
    assert_int_equal(compared.changes.count, 1);
    assert_true(compared.changes.at[0].ratio == 2);
    comparison_free(&compared);
}

TEST(only_the_figure_by_section_has_long_sections)
{
    add_run("m", "");
    for (int i = 0; i < 3; i++) {
        add_at("locks", sections_ns[i], "mutex", (made_up){.median = 8 >> i});
        add_at("locks", sections_ns[i], "mcs", (made_up){.median = 32 >> i});
        add_at("locks", sections_ns[i], "tas", (made_up){.median = 16 >> i});
        add_at("locks", sections_ns[i], "clh", (made_up){.median = 1});
    }
    const result_machine *machine = &load_records()->machines.at[0];
    row_list rows = rows_of_machine(machine);
    json_t *names = json_object();
    panel_list panels = {0};
    for (const figure *drawn = lock_figures; drawn->bench; drawn++)
        if (figure_is_for(drawn, &machine->tests.at[0]))
            panels_add(&panels, machine, rows, drawn, names);
    assert_in_range(panels.count, 2, 4);
    const panel *by_section = must_exist(panels.at);
    assert_int_equal(by_section->rows.count, 9);
    assert_true(by_section->rows.at[7]->median == 4);
    for (size_t p = 1; p < panels.count; p++)
        for (size_t i = 0; i < panels.at[p].rows.count; i++)
            assert_true(row_section_ns(panels.at[p].rows.at[i]) == 0);
    panels_free(panels);
    json_decref(names);
    free(rows.at);
}

TEST(on_many_cores_the_findings_name_the_threads_and_the_fair_contenders)
{
    add_run("m", "");
    add_at("locks", 0, "mutex", (made_up){.median = 1, .threads = 256, .cpu_ns = 100});
    add_at("locks", 0, "cohort", (made_up){.median = 2, .threads = 256, .cpu_ns = 5000});
    add_at("locks", 0, "cohort-unfair",
           (made_up){.median = 2.1, .threads = 256, .cpu_ns = 5000, .spread = 800});
    add_at("locks", 0, "mutex", (made_up){.median = 9, .threads = 256, .locks = 32});
    add_at("locks", 0, "mcs", (made_up){.median = 19, .threads = 256, .locks = 32});
    add_at("mp", 0, "mutex", (made_up){.median = 1, .threads = 255});
    add_at("mp", 0, "qd", (made_up){.median = 1.5, .threads = 255});
    const result_machine *machine = &load_records()->machines.at[0];
    assert_null(strstr(until_teardown(finding_text(describe_advice_settings, machine)), "Low"));
    assert_has(until_teardown(finding_text(describe_advice_notes, machine)), "for 256 threads");
    assert_has(until_teardown(finding_text(describe_passed_over, machine)),
               "cohort has 2.00 times the speed of mutex (more CPU)");
    assert_has(until_teardown(finding_text(describe_delegation, machine)), "never clearly beats");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(a_slowed_lock_loses_and_the_gain_is_the_planted_one),
        SCRATCH_TEST(twins_get_the_same_advice_in_every_survey),
        SCRATCH_TEST(the_mutex_is_kept_where_nothing_is_better),
        SCRATCH_TEST(ties_go_to_the_sleeping_the_cheaper_and_the_neighbours_lock),
        SCRATCH_TEST(a_tie_goes_to_the_lock_that_does_no_harm_at_another_length),
        SCRATCH_TEST(drift_in_mid_survey_makes_no_winner),
        SCRATCH_TEST(a_drawback_must_be_paid_for_and_is_said),
        SCRATCH_TEST(what_the_mutex_does_too_costs_nothing),
        SCRATCH_TEST(a_peer_is_advised_only_where_it_clearly_wins),
        SCRATCH_TEST(a_sleeping_peer_is_named_and_needs_no_cpu_of_its_own),
        SCRATCH_TEST(a_case_has_most_threads_and_then_most_locks),
        SCRATCH_TEST(single_samples_give_an_answer_and_no_clear_win),
        SCRATCH_TEST(delegation_starts_to_pay_where_it_was_planted),
        SCRATCH_TEST(delegation_must_beat_a_lock_in_its_own_benchmark_too),
        SCRATCH_TEST(a_row_without_a_section_is_the_point_with_0),
        SCRATCH_TEST(only_the_figure_by_section_has_long_sections),
        SCRATCH_TEST(on_many_cores_the_findings_name_the_threads_and_the_fair_contenders),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
