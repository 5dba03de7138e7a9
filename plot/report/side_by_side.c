#include "plot/report/contents.h"

#include "plot/report/html.h"

side_by_side side_by_side_plan(const results *all, panel_list *panels, json_t *names_taken)
{
    side_by_side part = {.with_paper = all->with_paper, .first_panel = panels->count};
    if (all->machines.count > 1 || all->with_paper)
        part.machines = usual_machines(all);
    if (all->machines.count > 1)
        part.rows = machines_add_panels(panels, part.machines, names_taken);
    part.end_panel = panels->count;
    return part;
}

static void write_figures(FILE *out, const side_by_side *part, const panel *panels)
{
    fputs("<div class=together>\n", out);
    for (size_t first = part->first_panel, end = first; first < part->end_panel; first = end) {
        while (end < part->end_panel && panels[end].figure == panels[first].figure)
            end++;
        fputs("<div>", out);
        html_figure(out, &panels[first], end - first);
        fputs("</div>\n", out);
    }
    fputs("</div>\n<p class=quiet>A plot holds the machines that were measured with the same "
          "settings, each in its usual regime alone.</p>\n",
          out);
}

void html_side_by_side(FILE *out, const side_by_side *part, const panel *panels)
{
    if (part->machines.count == 0)
        return;
    fputs("<article id=beside>\n", out);
    if (part->machines.count > 1) {
        fputs("<h1 id=side-by-side>Side by side</h1>\n", out);
        html_machines_table(out, part->machines);
    }
    if (part->end_panel > part->first_panel)
        write_figures(out, part, panels);
    if (part->with_paper)
        html_ssync_tables(out, part->machines);
    fputs("</article>\n", out);
}

void side_by_side_free(side_by_side part)
{
    machines_rows_free(part.rows);
    usual_machines_free(part.machines);
}
