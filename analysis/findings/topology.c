/* Findings on the structure that the matrix shows. */
#include <stdlib.h>

#include "analysis/findings/latency_levels.h"
#include "analysis/findings/topics.h"
#include "analysis/records/usual_rows.h"

static bool is_cpu(double number)
{
    return number >= 0 && number <= INT32_MAX;
}

static cell_list sound_cells(const result_machine *machine)
{
    row_list pairs = usual_pairs(machine);
    cell_list cells = {0};
    for (size_t i = 0; i < pairs.count; i++) {
        const result_row *row = pairs.at[i];
        double from = field_number(row->params, "from"), to = field_number(row->params, "to");
        if (is_cpu(from) && is_cpu(to) && row->median > 0 &&
            !(row->flags & (ROW_THIN | ROW_UNSTABLE)))
            LIST_ADD(cells, (matrix_cell){(int)from, (int)to, row->median,
                                          field_text(row->params, "distance"),
                                          field_text(row->params, "kind")});
    }
    free(pairs.at);
    return cells;
}

void say_tiers(FILE *out, const result_machine *machine)
{
    cell_list cells = sound_cells(machine);
    tier_list tiers = tiers_find(cells);
    if (cells.count > 1)
        tiers_say(out, tiers);
    free(tiers.at);
    free(cells.at);
}

void say_topology(FILE *out, const result_machine *machine)
{
    cell_list cells = sound_cells(machine);
    tier_list tiers = tiers_find(cells);
    tiers_say_contradictions(out, tiers, cells);
    free(tiers.at);
    free(cells.at);
}
