/* Findings on the machine's size, and on the structure that its matrix shows. */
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

void describe_latency_levels(FILE *out, const result_machine *machine)
{
    cell_list cells = sound_cells(machine);
    latency_level_list levels = latency_levels_find(cells);
    if (cells.count > 1)
        latency_levels_describe(out, levels);
    free(levels.at);
    free(cells.at);
}

static void describe_inferred_topology(FILE *out, field_list facts)
{
    double caches = field_number(facts, "l3s"), nodes = field_number(facts, "nodes");
    if (caches > 0 && nodes > 0)
        fprintf(out,
                "The simulated machine has %g shared cache%s and %g node%s. They are inferred from "
                "the matrix, and the real one's may differ.",
                caches, plural(caches), nodes, plural(nodes));
}

void describe_topology(FILE *out, const result_machine *machine)
{
    if (machine->simulated) {
        describe_inferred_topology(out, machine->runs.at[0].machine);
        return;
    }
    cell_list cells = sound_cells(machine);
    latency_level_list levels = latency_levels_find(cells);
    latency_levels_check(out, levels, cells);
    free(levels.at);
    free(cells.at);
}

void describe_machine_size(FILE *out, const result_machine *machine)
{
    static const char *const counts[][2] = {
        {"cores", "core"}, {"packages", "package"}, {"nodes", "node"}};
    size_t cpus = machine->cpu_order.count;
    if (cpus > 0)
        fprintf(out, "%zu CPU%s", cpus, plural((double)cpus));
    /* A matrix shows no packages, and its nodes are a guess. */
    for (size_t i = 0; i < (machine->simulated ? 1 : SY_COUNT(counts)); i++) {
        double count = field_number(machine->runs.at[0].machine, counts[i][0]);
        if (count > 0)
            fprintf(out, "%s%g %s%s", ftell(out) ? ", " : "", count, counts[i][1], plural(count));
    }
}
