/* The paper's latencies among the machines' own: a table for each operation, nearest first. */
#include <stdlib.h>
#include <string.h>

#include "analysis/compare/machines.h"
#include "analysis/records/model.h"
#include "plot/report/html.h"

enum { STATES = 5 };

static const char *const states[STATES][2] = {
    {"M", "Modified"}, {"O", "Owned"}, {"E", "Exclusive"}, {"S", "Shared"}, {"I", "Invalid"}};

static const char *const operations[][2] = {{"load", "Load"},
                                            {"store", "Store"},
                                            {"cas", "Compare-and-swap"},
                                            {"fai", "Fetch-and-increment"},
                                            {"tas", "Test-and-set"},
                                            {"swap", "Swap"}};

/* One machine at one distance, or else one of the paper's columns. */
typedef struct {
    const char *distance, *kind;
    size_t distance_number, index;
    const usual_machine *usual;
    result_row rows[STATES]; /* without a unit where there is none */
    size_t column;
} entry;

typedef LIST_OF(entry) entry_list;

/* The Opteron, in the first column, has every state that the paper gives for an operation. */
static bool is_published(const char *op, size_t state)
{
    return ssync_cycles(op, states[state][0], 0) > 0;
}

static entry *entry_for(entry_list *entries, const usual_machine *usual, const result_row *row)
{
    const char *distance = field_text(row->params, "distance");
    const char *kind = field_text(row->params, "kind");
    for (size_t i = entries->count; i > 0 && entries->at[i - 1].usual == usual; i--)
        if (strcmp(entries->at[i - 1].distance, distance) == 0 &&
            strcmp(entries->at[i - 1].kind, kind) == 0)
            return &entries->at[i - 1];
    LIST_ADD(*entries, (entry){distance, kind, .usual = usual});
    return &entries->at[entries->count - 1];
}

static int nearest_first(const void *a, const void *b)
{
    const entry *left = a, *right = b;
    if (left->distance_number != right->distance_number)
        return left->distance_number < right->distance_number ? -1 : 1;
    return (left->index > right->index) - (left->index < right->index);
}

static entry_list entries_of(usual_list machines, const char *op)
{
    entry_list entries = {0};
    for (size_t m = 0; m < machines.count; m++) {
        for (size_t s = 0; s < STATES; s++) {
            row_copies own = usual_latencies(&machines.at[m], op, states[s][0]);
            for (size_t i = 0; is_published(op, s) && i < own.count; i++)
                entry_for(&entries, &machines.at[m], &own.at[i])->rows[s] = own.at[i];
            free(own.at);
        }
    }
    for (size_t c = 0; c < SSYNC_COLUMNS; c++)
        LIST_ADD(entries, (entry){ssync_columns[c].distance, "", .column = c});
    json_t *numbers = must_exist(json_object());
    for (size_t i = 0; i < entries.count; i++) {
        entries.at[i].distance_number = value_number(numbers, "distance", entries.at[i].distance);
        entries.at[i].index = i;
    }
    json_decref(numbers);
    qsort(entries.at, entries.count, sizeof *entries.at, nearest_first);
    return entries;
}

static void write_own_figure(FILE *out, const result_row *row)
{
    string_stream stream;
    usual_describe_doubts(string_open(&stream), row);
    char *figure_text = usual_figure(row), *doubts = string_close(&stream);
    html_element(out, "b", figure_text);
    if (*doubts)
        html_element(out, "small", doubts);
    free(figure_text);
    free(doubts);
}

static void write_entry(FILE *out, const entry *line, const char *op)
{
    const ssync_column *column = &ssync_columns[line->column];
    fputs(line->usual ? "<tr class=own><th>" : "<tr><th>", out);
    if (line->usual)
        html_text(out, line->usual->plot_label);
    else
        fprintf(out, "%s, %s", column->platform, column->hops);
    fputs("</th><td>", out);
    html_text(out, line->distance);
    fputs(*line->kind ? ", kind " : "", out);
    html_text(out, line->kind);
    fputs("</td>", out);
    for (size_t s = 0; s < STATES; s++) {
        if (!is_published(op, s))
            continue;
        int cycles = line->usual ? 0 : ssync_cycles(op, states[s][0], line->column);
        fputs("<td>", out);
        if (line->rows[s].unit)
            write_own_figure(out, &line->rows[s]);
        else if (cycles > 0)
            fprintf(out, "%s ns<small>%d cycles</small>", rounded(cycles / column->ghz).text,
                    cycles);
        fputs("</td>", out);
    }
    fputs("</tr>\n", out);
}

/* Returns whether any machine has a figure in it. */
static bool write_operation(FILE *out, usual_list machines, size_t index)
{
    const char *op = operations[index][0];
    fprintf(out,
            "<details%s><summary>%s</summary>\n<div class=beside tabindex=0><table>\n"
            "<tr><th></th><th>distance</th>",
            index == 0 ? " open" : "", operations[index][1]);
    for (size_t s = 0; s < STATES; s++)
        if (is_published(op, s))
            html_element(out, "th", states[s][1]);
    fputs("</tr>\n", out);
    entry_list entries = entries_of(machines, op);
    for (size_t i = 0; i < entries.count; i++)
        write_entry(out, &entries.at[i], op);
    fputs("</table></div></details>\n", out);
    free(entries.at);
    return entries.count > SSYNC_COLUMNS;
}

void html_ssync_tables(FILE *out, usual_list machines)
{
    fputs(
        "<section id=paper><h2>Beside the SSYNC paper</h2>\n"
        "<p>The shaded rows are from these results. The others are Table 2 of Tudor David, Rachid "
        "Guerraoui and Vasileios Trigonakis, <cite>Everything You Always Wanted to Know About "
        "Synchronization but Were Afraid to Ask</cite>, SOSP 2013. It gives cycles, which are "
        "turned into time by the clocks in its Table 1: 2.1 GHz for the AMD Opteron 6172, 2.13 "
        "GHz for the Intel Xeon E7-8867L, and 1.2 GHz for the Sun Niagara 2 and the Tilera "
        "TILE-Gx36.</p>\n",
        out);
    bool any_own = false;
    for (size_t i = 0; i < SY_COUNT(operations); i++)
        any_own |= write_operation(out, machines, i);
    if (!any_own)
        fputs("<p>These results have no matching row: <code>syncscope ccbench latency</code> "
              "measures them, on two or more CPUs.</p>\n",
              out);
    fputs("<p class=quiet>The distance of a row of the paper's is the nearest of syncscope's "
          "classes. The methods differ: the paper's figures are means, while syncscope's are "
          "medians over batches of lines, and its store includes a fence. For Shared and Owned "
          "lines the requester has no copy, which takes three CPUs. A star marks a figure from "
          "another regime than the machine's usual one.</p>\n</section>\n",
          out);
}
