#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "plot/report/html.h"
#include "plot/report/rows_csv.h"

enum { MOST_ROWS = 1000, MOST_ROWS_UNFOLDED = 16, MOST_SKIPS_NAMED = 40 };
enum { MOST_COMMANDS = 200, MOST_COMMANDS_UNFOLDED = 6 };

static void write_run(FILE *out, const result_machine *machine, size_t index)
{
    const result_run *run = &machine->runs.at[index];
    fputs("<li>", out);
    html_element(out, "code", run->command);
    if (!run->finished)
        fputs(" <strong>unfinished</strong>", out);
    string_stream stream;
    FILE *facts = string_open(&stream);
    fprintf(facts, " version %s, seed %s, tuning %s", run->version, run->seed, run->tuning);
    for (size_t i = 0; i < run->machine.count; i++) {
        const field *fact = &run->machine.at[i];
        if (strncmp(fact->name, "clock.", 6) != 0 &&
            strcmp(fact->text, field_text(machine->runs.at[0].machine, fact->name)) != 0)
            fprintf(facts, ", %s %s", fact->name, fact->text);
    }
    char *text = string_close(&stream);
    html_element(out, "span class=quiet", text);
    free(text);
    fputs("</li>\n", out);
}

void html_machine(FILE *out, const result_machine *machine)
{
    field_list facts = machine->runs.at[0].machine;
    fputs("<details><summary>The machine and the runs</summary>\n<dl class=quiet>\n", out);
    for (size_t i = 0; i < facts.count; i++) {
        html_element(out, "dt", facts.at[i].name);
        html_element(out, "dd", facts.at[i].text);
        fputc('\n', out);
    }
    fputs("</dl>\n<ol>\n", out);
    for (size_t i = 0; i < machine->runs.count && !machine->imported_from; i++)
        write_run(out, machine, i);
    fputs("</ol></details>\n", out);
}

typedef struct {
    column_names params, metrics;
    bool probe, run;
    bool sampled; /* an imported row is a bare mean */
} table_columns;

static void write_header(FILE *out, const table_columns *columns)
{
    fputs("<tr>", out);
    for (size_t i = 0; i < columns->params.count; i++)
        html_element(out, "th", columns->params.at[i]);
    fputs(columns->sampled ? "<th class=n>median</th><th class=n>95% interval</th>"
                           : "<th class=n>mean</th>",
          out);
    for (size_t i = 0; i < columns->metrics.count; i++)
        html_element(out, "th class=n", columns->metrics.at[i]);
    if (columns->probe)
        fputs("<th class=n>probe (ns)</th><th class=n>share</th>", out);
    if (columns->sampled)
        fputs("<th class=n>samples</th>", out);
    fprintf(out, "<th>flags</th><th>CPUs</th>%s</tr>\n",
            columns->run ? "<th class=n>run</th>" : "");
}

static void write_number(FILE *out, double value)
{
    fprintf(out, "<td class=n>%s</td>", isnan(value) ? "" : rounded(value).text);
}

static void write_row(FILE *out, const table_columns *columns, const result_row *row)
{
    fputs(row->flags & (ROW_THIN | ROW_UNSTABLE) ? "<tr class=doubtful>" : "<tr>", out);
    for (size_t i = 0; i < columns->params.count; i++)
        html_element(out, "td", field_text(row->params, columns->params.at[i]));
    fprintf(out, "<td class=n>%s ", rounded(row->median).text);
    html_text(out, row->unit);
    fputs("</td>", out);
    if (columns->sampled)
        fprintf(out, "<td class=n>%s to %s</td>", rounded(row->low).text, rounded(row->high).text);
    for (size_t i = 0; i < columns->metrics.count; i++) {
        const field *metric = field_find(row->metrics, columns->metrics.at[i]);
        if (metric && isnan(metric->number))
            html_element(out, "td class=n", metric->text);
        else
            write_number(out, metric ? metric->number : NAN);
    }
    if (columns->probe) {
        write_number(out, row->probe_ns);
        if (isnan(row->share))
            fputs("<td></td>", out);
        else
            fprintf(out, "<td class=n>%.0f%%</td>", 100 * row->share);
    }
    if (columns->sampled)
        fprintf(out, "<td class=n>%.0f</td>", row->samples);
    html_element(out, "td", row->flag_names);
    html_element(out, "td", *row->cpus ? row->cpus : "unpinned");
    if (columns->run)
        fprintf(out, "<td class=n>%zu</td>", row->run + 1);
    fputs("</tr>\n", out);
}

void html_rows(FILE *out, const result_machine *machine, const result_test *test, bool unfolded)
{
    size_t count = test->rows.count, shown = count < MOST_ROWS ? count : MOST_ROWS;
    if (count == 0)
        return;
    table_columns columns = {.run = machine->runs.count > 1,
                             .sampled = !(test->rows.at[0].flags & ROW_IMPORTED)};
    for (size_t i = 0; i < shown; i++) {
        column_names_add(&columns.params, test->rows.at[i].params);
        column_names_add(&columns.metrics, test->rows.at[i].metrics);
        columns.probe |= !isnan(test->rows.at[i].probe_ns);
    }
    fprintf(out,
            "<details%s><summary>Table: ", unfolded || count <= MOST_ROWS_UNFOLDED ? " open" : "");
    if (shown < count)
        fprintf(out, "the first %zu of ", shown);
    fprintf(out, "%zu row%s%s</summary>\n<div class=wide><table>\n", count, plural((double)count),
            !machine->simulated ? ""
            : columns.sampled   ? ", simulated"
                                : ", given to the simulator");
    write_header(out, &columns);
    for (size_t i = 0; i < shown; i++)
        write_row(out, &columns, &test->rows.at[i]);
    fputs("</table></div></details>\n", out);
    free(columns.params.at);
    free(columns.metrics.at);
}

void html_rows_file(FILE *out, const result_test *test, const char *name)
{
    if (test->rows.count > MOST_ROWS)
        fprintf(out,
                "<p class=quiet>All %zu rows are in <a href=tables/%s.csv>tables/%s.csv</a>, in "
                "the folder where this page was written.</p>\n",
                test->rows.count, name, name);
}

void html_commands(FILE *out, text_list commands)
{
    if (commands.count == 0)
        return;
    fprintf(out, "<details%s><summary>To repeat it",
            commands.count <= MOST_COMMANDS_UNFOLDED ? " open" : "");
    if (commands.count > MOST_COMMANDS)
        fprintf(out, ": the first %d of %zu commands", MOST_COMMANDS, commands.count);
    fputs("</summary>\n", out);
    for (size_t i = 0; i < commands.count && i < MOST_COMMANDS; i++) {
        html_element(out, "pre class=repeat", commands.at[i]);
        fputc('\n', out);
    }
    fputs("</details>\n", out);
}

typedef LIST_OF(const result_skip *) skip_list;

static void write_skips_of_one_reason(FILE *out, skip_list skips)
{
    fprintf(out, "<details><summary>Skipped %zu case%s: ", skips.count,
            plural((double)skips.count));
    html_text(out, skips.at[0]->reason);
    fputs("</summary>\n<ul class=quiet>\n", out);
    for (size_t s = 0; s < skips.count && s < MOST_SKIPS_NAMED; s++) {
        field_list params = skips.at[s]->params;
        fputs(params.count ? "<li>" : "<li>the whole test", out);
        for (size_t i = 0; i < params.count; i++) {
            fputs(i ? ", " : "", out);
            html_text(out, params.at[i].name);
            fputc(' ', out);
            html_text(out, params.at[i].text);
        }
        fputs("</li>\n", out);
    }
    if (skips.count > MOST_SKIPS_NAMED)
        fprintf(out, "<li>and %zu more</li>\n", skips.count - MOST_SKIPS_NAMED);
    fputs("</ul></details>\n", out);
}

void html_skips(FILE *out, const result_test *test)
{
    LIST_OF(skip_list) reasons = {0};
    json_t *seen = must_exist(json_object());
    for (size_t i = 0; i < test->skips.count; i++) {
        size_t reason = key_number(seen, test->skips.at[i].reason);
        while (reasons.count <= reason)
            LIST_ADD(reasons, (skip_list){0});
        LIST_ADD(reasons.at[reason], &test->skips.at[i]);
    }
    for (size_t i = 0; i < reasons.count; i++) {
        if (reasons.at[i].count > 0)
            write_skips_of_one_reason(out, reasons.at[i]);
        free(reasons.at[i].at);
    }
    free(reasons.at);
    json_decref(seen);
}
