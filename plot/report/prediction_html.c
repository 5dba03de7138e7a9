/* The report's section that sets prediction beside measurement. */
#include <math.h>
#include <stdlib.h>

#include "analysis/predict/predict.h"
#include "plot/report/html.h"

enum { MOST_ROWS_UNFOLDED = 20, MOST_ROWS = 5000 };

static void write_setting(FILE *out, const result_machine *machine, const prediction *made)
{
    fputs("<td>", out);
    html_text(out, made->distance.text);
    for (const char *const *name = NAMES("kind", "kinds", "cs_lines", "think_ns"); *name; name++) {
        if (!field_find(made->row->params, *name))
            continue;
        fprintf(out, ", %s ", *name);
        html_text(out, field_text(made->row->params, *name));
    }
    if (machine->moving && !isnan(made->row->probe_ns))
        fprintf(out, ", probe %s ns", rounded(made->row->probe_ns).text);
    fputs("</td>", out);
}

static void write_row(FILE *out, const result_machine *machine, const prediction *made)
{
    fputs("<tr>", out);
    html_element(out, "td", field_text(made->row->params, "algo"));
    write_setting(out, machine, made);
    fprintf(out, "<td class=n>%s</td><td class=n>%s</td>", rounded(made->predicted_ns).text,
            rounded(made->measured_ns).text);
    bool holds = prediction_holds(made);
    fprintf(out, "<td class=n>%s%.2f%s</td><td style=\"white-space: normal; min-width: 18rem\">",
            holds ? "" : "<strong>", prediction_ratio(made), holds ? "" : "</strong>");
    prediction_explain(out, made);
    fputs("</td></tr>\n", out);
}

static void write_table(FILE *out, const result_machine *machine, const prediction *first,
                        size_t count)
{
    size_t held = 0;
    for (size_t i = 0; i < count; i++)
        held += prediction_holds(&first[i]);
    fprintf(out, "<details%s><summary>%s (%s %s): %zu of %zu within %d%%</summary>\n",
            count <= MOST_ROWS_UNFOLDED ? " open" : "", first->test->title, first->test->bench,
            first->test->test, held, count, PREDICTION_TOLERANCE_PERCENT);
    fputs("<div class=wide><table>\n<tr><th>algo</th><th>where</th><th class=n>predicted (ns)</th>"
          "<th class=n>measured (ns)</th><th class=n>ratio</th><th>count</th></tr>\n",
          out);
    for (size_t i = 0; i < count && i < MOST_ROWS; i++)
        write_row(out, machine, &first[i]);
    fputs("</table></div>", out);
    if (count > MOST_ROWS)
        fprintf(out, "<p class=quiet>These are the first %d.</p>", MOST_ROWS);
    fputs("</details>\n", out);
}

static void write_guide(FILE *out)
{
    fprintf(out,
            "<p>Each prediction counts what the algorithm must wait for, and prices it by this "
            "machine's <code>ccbench latency</code>; nothing is fitted. A <em>transfer</em> "
            "fetches a line that the other CPU wrote, and an <em>upgrade</em> removes the other's "
            "copy before a write. The ratio is measured over predicted, in bold if more than %d%% "
            "off. Below 1, the CPU overlaps steps or needs no upgrade. Above 1, polling takes the "
            "line away too early, or there is work that is not counted.</p>\n",
            PREDICTION_TOLERANCE_PERCENT);
}

void html_predictions(FILE *out, const result_machine *machine)
{
    prediction_list all = predictions_of(machine);
    if (all.count == 0)
        return;
    fputs("<section class=prediction><h2>Why the numbers are what they are</h2>\n", out);
    write_guide(out);
    for (size_t first = 0, end = 0; first < all.count; first = end) {
        while (end < all.count && all.at[end].test == all.at[first].test)
            end++;
        write_table(out, machine, &all.at[first], end - first);
    }
    fputs("</section>\n", out);
    free(all.at);
}
