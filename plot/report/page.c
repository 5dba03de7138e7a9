/* The layout of report.html. */
#include <stdlib.h>

#include "analysis/findings/advice.h"
#include "plot/report/contents.h"
#include "plot/report/html.h"
#include "support/files.h"

static void write_test_name(FILE *out, const result_test *test)
{
    html_text(out, test->bench);
    fputc(' ', out);
    html_text(out, test->name);
}

static void write_subsection(FILE *out, const report_plan *plan, const result_machine *machine,
                             report_subsection subsection)
{
    const panel *panels = plan->panels.at;
    bool drawn = false;
    for (size_t first = subsection.first_panel, end = first; first < subsection.end_panel;
         first = end) {
        while (end < subsection.end_panel && panels[end].figure == panels[first].figure)
            end++;
        drawn |= html_figure(out, &panels[first], end - first);
    }
    if (is_shown_in_full(plan, machine))
        html_rows(out, machine, subsection.test, !drawn);
    html_rows_file(out, subsection.test, subsection.table_name);
    html_skips(out, subsection.test);
    html_commands(out, subsection.commands);
}

static void write_findings(FILE *out, finding_list findings, bool secondary)
{
    size_t written = 0;
    for (size_t i = 0; i < findings.count; i++) {
        if (findings.at[i].secondary != secondary)
            continue;
        if (written++ == 0)
            fputs(secondary ? "<dl class=lesser>\n" : "<dl>\n", out);
        html_element(out, "dt", findings.at[i].topic);
        html_element(out, "dd", findings.at[i].text);
        fputc('\n', out);
    }
    fputs(written > 0 ? "</dl>\n" : "", out);
}

static void write_advice(FILE *out, const result_machine *machine)
{
    advice_table table = advice_table_of(machine);
    fputs(table.count > 0 ? "<div class=wide><table class=advice>\n" : "", out);
    for (size_t i = 0; i < table.count; i++) {
        fputs(*table.at[i].cells[ADVICE_CASE] ? "<tr class=first>" : "<tr>", out);
        for (size_t column = 0; column < ADVICE_COLUMNS; column++) {
            bool heads = i == 0 || column == ADVICE_CASE;
            if (*table.at[0].cells[column])
                html_element(out, heads ? "th" : "td", table.at[i].cells[column]);
        }
        fputs("</tr>\n", out);
    }
    fputs(table.count > 0 ? "</table></div>\n" : "", out);
    advice_table_free(table);
}

static void write_summary(FILE *out, const result_machine *machine, finding_list findings)
{
    html_element(out, "h1", machine->name);
    char *size = finding_text(describe_machine_size, machine);
    html_element(out, "p class=size", size);
    free(size);

    fputs("<div class=findings>\n", out);
    write_advice(out, machine);
    write_findings(out, findings, false);
    fputs("</div>\n", out);
    write_findings(out, findings, true);
}

static void write_terms(FILE *out, const result_machine *machine)
{
    fputs("<details><summary>How to read the plots and tables</summary>\n<p>Figures are medians "
          "and whiskers are 95% intervals; two figures tie when "
          "their intervals overlap. Curves stand slightly apart, so that none hides another. ",
          out);
    if (machine->simulated)
        fputs("A simulated interval spans seeds, and says nothing of the model's error. A "
              "simulated sample "
              "gives a thread few turns. That overstates the spread over many locks, and of "
              "algorithms "
              "that serve one cluster at a time, so the advice ignores it there.",
              out);
    else
        fputs("A thin row has under six samples and counts only for want of others. In an unstable "
              "row "
              "most samples were disturbed. The probe is a short ping-pong between the CPUs, timed "
              "around each "
              "sample.",
              out);
    fputs(" An algorithm has one colour and marker throughout. Of a long sweep, some settings are "
          "plotted and the rest are in the table.",
          out);
    if (machine->moving)
        fputs(" Each level of it is a regime, and a plot shows the one that it names.", out);
    if (machine->runs.count > 1)
        fputs(" Where runs repeat a point, a plot has the latest sound row and the table has all.",
              out);
    fputs("</p></details>\n", out);
}

static bool starts_section(subsection_list subsections, size_t index)
{
    return index == 0 ||
           section_of(subsections.at[index].test) != section_of(subsections.at[index - 1].test);
}

static void write_contents(FILE *out, subsection_list subsections, size_t part)
{
    fputs("<nav><dl>\n", out);
    for (size_t i = 0; i < subsections.count; i++) {
        const result_test *test = subsections.at[i].test;
        if (starts_section(subsections, i))
            fprintf(out, "<dt>%s<dd>", section_of(test)->title);
        fprintf(out, "<a href=#test-%zu-%zu>", part + 1, i + 1);
        html_text(out, test->name);
        fputs("</a>\n", out);
    }
    fputs("</dl></nav>\n", out);
}

static void write_sections(FILE *out, const report_plan *plan, size_t part)
{
    subsection_list subsections = plan->parts.at[part];
    for (size_t i = 0; i < subsections.count; i++) {
        const report_section *section = section_of(subsections.at[i].test);
        if (starts_section(subsections, i))
            fprintf(out, "<section><h2>%s</h2><p>%s</p>\n", section->title, section->question);
        fprintf(out, "<section id=test-%zu-%zu><h3>", part + 1, i + 1);
        write_test_name(out, subsections.at[i].test);
        fputs("</h3>\n", out);
        write_subsection(out, plan, &plan->all->machines.at[part], subsections.at[i]);
        fputs("</section>\n", out);
        if (i + 1 == subsections.count || starts_section(subsections, i + 1))
            fputs("</section>\n", out);
    }
}

static void write_part(FILE *out, const report_plan *plan, size_t part)
{
    const result_machine *machine = &plan->all->machines.at[part];
    fprintf(out, "<article id=machine-%zu>\n", part + 1);
    write_summary(out, machine, plan->findings[part]);
    html_machine(out, machine);
    if (!machine->imported_from)
        write_terms(out, machine);
    if (!is_shown_in_full(plan, machine))
        fprintf(out,
                "<p>Only the first %d machines have their plots and tables on this page. For "
                "this one's, run <code>syncscope report</code> on its results alone.</p>\n",
                MOST_MACHINES_IN_FULL);
    write_contents(out, plan->parts.at[part], part);
    write_sections(out, plan, part);
    const result_test *matrix = test_named(machine, "ccbench", "matrix");
    if (!machine->simulated && matrix && matrix->rows.count > 0)
        fputs("<p class=quiet>To count an algorithm's line transfers on a model of this machine, "
              "run <code>syncscope locks --simulate PATH</code> with the path of these results "
              "(docs/simulator.md).</p>\n",
              out);
    fputs("</article>\n", out);
}

static const char *title_of(const results *all)
{
    if (all->machines.count == 1)
        return all->machines.at[0].name;
    size_t simulated = 0;
    for (size_t m = 0; m < all->machines.count; m++)
        simulated += all->machines.at[m].simulated;
    return simulated == 0                     ? "several machines"
           : simulated == all->machines.count ? "several simulated machines"
                                              : "measured and simulated machines";
}

bool report_page_write(const report_plan *plan, const char *folder, sy_error *error)
{
    size_t parts = plan->parts.count;
    string_stream page;
    FILE *out = string_open(&page);
    html_begin_page(out, title_of(plan->all));
    html_side_by_side(out, &plan->comparison, plan->panels.at);
    for (size_t i = 0; i < parts; i++)
        write_part(out, plan, i);
    html_end_page(out);

    char *text = string_close(&page), *path = format_text("%s/report.html", folder);
    bool written = file_replace(path, text, error);
    free(path);
    free(text);
    return written;
}
