#include "analysis/compare/machines.h"

#include "analysis/compare/ssync_table.h"

beside_part beside_plan(const results *all, panel_list *panels, json_t *names_taken)
{
    beside_part part = {.with_paper = all->with_paper, .first_panel = panels->count};
    if (all->machines.count > 1 || all->with_paper)
        part.machines = usual_machines(all);
    if (all->machines.count > 1)
        part.rows = beside_add_panels(panels, part.machines, names_taken);
    part.end_panel = panels->count;
    return part;
}

static void write_figures(FILE *out, const beside_part *part, const panel *panels,
                          figure_writer *write)
{
    fputs("<div class=together>\n", out);
    for (size_t first = part->first_panel, end = first; first < part->end_panel; first = end) {
        while (end < part->end_panel && panels[end].figure == panels[first].figure)
            end++;
        fputs("<div>", out);
        write(out, &panels[first], end - first);
        fputs("</div>\n", out);
    }
    fputs("</div>\n<p class=quiet>A plot holds the machines that were measured with the same "
          "settings, each in its usual regime alone.</p>\n",
          out);
}

void beside_write(FILE *out, const beside_part *part, const panel *panels, figure_writer *write)
{
    if (part->machines.count == 0)
        return;
    fputs("<article id=beside>\n", out);
    if (part->machines.count > 1) {
        fputs("<h1 id=side-by-side>Side by side</h1>\n", out);
        beside_write_table(out, part->machines);
    }
    if (part->end_panel > part->first_panel)
        write_figures(out, part, panels, write);
    if (part->with_paper)
        ssync_write(out, part->machines);
    fputs("</article>\n", out);
}

void beside_free(beside_part part)
{
    beside_rows_free(part.rows);
    usual_machines_free(part.machines);
}
