#include "analysis/compare/machines.h"
#include "plot/report/html.h"
#include "plot/report/report.h"
#include "tests/fixtures/made_up_results.h"

static void add_latency(const char *op, const char *more, made_up point)
{
    point.threads = 2;
    add_point("ccbench", "latency", until_teardown(format_text("`op`:`%s`,%s", op, more)), point);
}

static void add_transfer(const char *distance, made_up point)
{
    add_latency("load", until_teardown(format_text("`state`:`M`,`distance`:`%s`", distance)),
                point);
}

typedef void part_writer(FILE *out, usual_list machines);

static const char *written_by(part_writer *write)
{
    usual_list machines = usual_machines(loaded ? loaded : load_records());
    string_stream text;
    write(string_open(&text), machines);
    usual_machines_free(machines);
    return until_teardown(string_close(&text));
}

static const char *printed(void)
{
    string_stream text;
    machines_print(string_open(&text), loaded ? loaded : load_records());
    return until_teardown(string_close(&text));
}

static const char *page(void)
{
    sy_error error;
    assert_true(report_write(loaded ? loaded : load_records(), "out", &error));
    return file_text("out/report.html");
}

TEST(each_machine_has_a_column_and_distances_line_up)
{
    add_run("A", ",`cpu_order`:[0,1]");
    add_transfer("remote-1", (made_up){.median = 140});
    add_lock("tas", (made_up){.median = 9, .spread = 50});
    add_lock("mcs", (made_up){.median = 5});
    add_lock("clh", (made_up){.median = 4.99});
    add_run("B", "");
    add_transfer("remote-1", (made_up){.median = 90});
    add_transfer("same-l3", (made_up){.median = 30});
    add_point("mp", "roundtrip", "`algo`:`pingpong`,`distance`:`smt`", (made_up){.median = 10});
    add_point("mp", "roundtrip", "`algo`:`channel`,`distance`:`smt`", (made_up){.median = 40});
    add_point("mp", "roundtrip", "`algo`:`slot`,`distance`:`smt`", (made_up){.median = 20});
    const char *table = written_by(html_machines_table);
    assert_has(table, "<th>Line transfer, same-l3</th><td></td><td><b>30.0 ns</b></td></tr>\n<tr>"
                      "<th>Line transfer, remote-1</th><td><b>140 ns</b></td><td><b>90.0 ns</b>");
    assert_has(table, "<b>5.00 Mops/s</b><div>mcs and clh tie</div><small>2 threads, 1 lock<");
    assert_has(table, "<th>Round trip, smt</th><td></td><td><b>20.0 ns</b><div>slot</div>");
    assert_lacks(table, "RAM");
    assert_string_equal(printed(), "\nSide by side  Size    Lock, high contention\n"
                                   "1. A          2 CPUs  mcs (tie) 5.00 Mops/s, 2 threads\n"
                                   "2. B          -       -\n");
}

TEST(a_machine_stays_in_its_usual_regime_and_strays_are_marked)
{
    add_run("Moving", "");
    add_transfer("same-l3", (made_up){.median = 130, .probe = 100, .samples = 900});
    add_transfer("same-l3", (made_up){.median = 33, .probe = 26});
    add_lock("mcs", (made_up){.median = 4, .probe = 100, .samples = 10});
    add_lock("tas", (made_up){.median = 3, .probe = 100, .samples = 10});
    add_lock("mcs", (made_up){.median = 16, .probe = 26});
    add_lock("tas", (made_up){.median = 17, .probe = 26});
    add_transfer("same-node", (made_up){.median = 44, .probe = 26});
    add_run("Steady", ",`hypervisor`:`kvm`");
    add_transfer("same-l3", (made_up){.median = 55, .probe = 50});
    const char *table = written_by(html_machines_table);
    assert_has(table, "<b>probe 100 ns</b><small>the most frequent");
    assert_has(table, "<b>probe 50.0 ns</b><small>steady");
    assert_has(table, "<b>130 ns</b>");
    assert_has(table, "<b>4.00 Mops/s</b><div>mcs</div>");
    assert_has(table, "<b>44.0 ns*</b><small>probe 26.0 ns</small>");
    assert_has(table, "* Measured only in another regime");

    assert_has(page(), "Side by side");
    const char *script = file_text("out/plots/machines-latency.gp");
    assert_has(script, "1. Moving, probe 100 ns");
    assert_lacks(script, "same-node");
}

static void add_lock_run(const char *name, int lines)
{
    add_run(name, "");
    for (int i = 0; i < 2; i++)
        add_point("locks", "throughput",
                  until_teardown(format_text("`algo`:`%s`,`threads`:2,`locks`:1,`cs_lines`:%d",
                                             i ? "mcs" : "tas", lines)),
                  (made_up){.median = 1 + i});
}

TEST(settings_that_differ_are_named_and_share_no_plot)
{
    add_lock_run("A", 1);
    add_lock_run("B", 8);
    const char *text = page();
    assert_has(text, "1 lock, cs_lines 1<");
    assert_has(text, "1 lock, cs_lines 8<");
    assert_lacks(text, "machines-locks");
}

TEST(a_fleet_has_a_row_for_each_host_and_names_stay_text)
{
    for (int i = 0; i < 9; i++)
        add_lock_run(until_teardown(format_text("%s %d", AWKWARD_NAME, i)), 1);
    const char *table = written_by(html_machines_table);
    assert_has(table, "<tr><th></th><th>Lock, high contention</th></tr>");
    assert_has(table, "<tr><th>9.&nbsp;<a href=#machine-9>");
    assert_lacks(table, "<script>");
    assert_lacks(printed(), "\033");
}

TEST(what_all_share_is_said_once)
{
    add_run("a (Model)", ",`cpu_order`:[0,1],`kernel`:`6.1`");
    add_run("b (Model)", ",`cpu_order`:[0,1],`kernel`:`6.2`");
    const char *table = written_by(html_machines_table);
    assert_has(table, "<p>The same for all. Size: 2 CPUs.</p>");
    assert_lacks(table, "<th>Size");
    assert_has(table, "<th>Kernel</th><td><b>6.1</b></td><td><b>6.2</b>");
    assert_has(printed(), "\n2. b          2 CPUs\n");
}

TEST(one_machine_has_no_side_by_side_part)
{
    add_lock_run("A", 1);
    assert_string_equal(printed(), "");
    assert_lacks(page(), "id=beside");
}

TEST(the_papers_figures_stand_among_the_runs_at_each_distance)
{
    add_run("A", "");
    add_transfer("local", (made_up){.median = 1.5});
    add_transfer("remote-1", (made_up){.median = 140});
    add_latency("fai", "`state`:`S`,`distance`:`smt`,`own_copy`:true", (made_up){.median = 777});
    add_latency("fai", "`state`:`S`,`distance`:`smt`,`own_copy`:false", (made_up){.median = 888});
    const char *text = written_by(html_ssync_tables);
    assert_has(text, "Trigonakis");
    assert_has(text, "<td>remote-1</td><td><b>140 ns</b></td><td></td><td></td><td></td><td></td>"
                     "</tr>\n<tr><th>Opteron, one hop</th><td>remote-1</td><td>81.9 ns<small>172 "
                     "cycles");
    assert_has(text, "<th>Xeon, two hops</th><td>remote-2</td><td>188 ns<small>400 cycles</small>"
                     "</td><td></td><td>180 ns<small>383 cycles");
    assert_has(text, "<td>smt</td><td></td><td><b>888 ns</b></td></tr>\n<tr><th>Niagara, same core"
                     "</th><td>smt</td><td>90.0 ns<small>108 cycles");
    assert_lacks(text, "777");
    assert_lacks(text, "1.50 ns");
    assert_lacks(text, "no matching row");
}

TEST(the_paper_comes_on_request_even_without_a_match)
{
    add_lock_run("A", 1);
    assert_lacks(page(), "SOSP");
    loaded->with_paper = true;
    assert_has(page(), "no matching row");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(each_machine_has_a_column_and_distances_line_up),
        SCRATCH_TEST(a_machine_stays_in_its_usual_regime_and_strays_are_marked),
        SCRATCH_TEST(settings_that_differ_are_named_and_share_no_plot),
        SCRATCH_TEST(a_fleet_has_a_row_for_each_host_and_names_stay_text),
        SCRATCH_TEST(what_all_share_is_said_once),
        SCRATCH_TEST(one_machine_has_no_side_by_side_part),
        SCRATCH_TEST(the_papers_figures_stand_among_the_runs_at_each_distance),
        SCRATCH_TEST(the_paper_comes_on_request_even_without_a_match),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
