/* The plots that hold several machines. */
#include <stdlib.h>

#include "plot/figures/panels.h"

#define OVER_THREADS                                                                               \
    .x = {"threads"}, .x_label = "threads", .series = "machine", .y_label = "throughput",          \
    .rows = FITTING_ROWS, .log_x = true, .log_y = true

static const struct {
    machine_rows_adder *add_rows;
    figure drawn;
} plots[] = {
    {machines_add_matrix_range,
     {.bench = "machines",
      .test = "matrix",
      .title = "Latency between CPUs",
      .guide = "The one-way time between each machine's nearest, median and farthest pair of CPUs. "
               "The longer the line, the more it matters where threads are placed.",
      .kind = FIGURE_METRICS,
      .x = {"machine"},
      .metric = "pair_nearest",
      .metrics = {"pair_nearest", "pair_median", "pair_farthest"},
      .y_label = "one way (ns)",
      .log_y = true}},
    {machines_add_transfers,
     {.bench = "machines",
      .test = "latency",
      .title = "Line transfer by distance",
      .guide = "A load of a line that a CPU at that distance has modified. Lower is better.",
      .kind = FIGURE_BARS,
      .x = {"machine"},
      .series = "distance",
      .y_label = "latency"}},
    {machines_add_atomics,
     {.bench = "machines",
      .test = "atomics",
      .title = "Fetch-and-increment on one line",
      .guide = "All threads increment the same word. Higher is better.",
      OVER_THREADS}},
    {machines_add_best_locks,
     {.bench = "machines",
      .test = "locks",
      .title = "The best lock",
      .guide = "All threads take one lock. Each point is our fastest fair lock on that machine at "
               "that number of threads, so a curve may pass from one algorithm to another.",
      .limits = {{"cs_lines", KEEP_LOWEST}, {"think_ns", KEEP_ENDS}},
      OVER_THREADS}},
};

static void add_panels(panel_list *panels, row_list rows, const figure *drawn, json_t *names_taken)
{
    static const result_machine no_one_machine = {.name = ""};
    panel_list made = {0}, lonely = {0};
    panels_add(&made, &no_one_machine, rows, drawn, names_taken);
    for (size_t i = 0; i < made.count; i++) {
        panel_list *list = rows_count_values(made.at[i].rows, "machine") > 1 ? panels : &lonely;
        LIST_ADD(*list, made.at[i]);
    }
    panels_free(lonely);
    free(made.at);
}

row_copies machines_add_panels(panel_list *panels, usual_list machines, json_t *names_taken)
{
    row_copies copies = {0};
    size_t ends[SY_COUNT(plots)];
    for (size_t p = 0; p < SY_COUNT(plots); p++) {
        for (size_t m = 0; m < machines.count; m++)
            plots[p].add_rows(&copies, &machines.at[m]);
        ends[p] = copies.count;
    }
    /* Only now have the copies stopped moving. */
    for (size_t p = 0, i = 0; p < SY_COUNT(plots); p++) {
        row_list rows = {0};
        for (; i < ends[p]; i++)
            LIST_ADD(rows, &copies.at[i]);
        add_panels(panels, rows, &plots[p].drawn, names_taken);
        free(rows.at);
    }
    return copies;
}
