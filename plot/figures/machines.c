/* The plots that hold several machines. Their rows are copies with the parameter "machine". */
#include <math.h>
#include <stdlib.h>

#include "analysis/compare/machines.h"
#include "analysis/findings/ranking.h"
#include "analysis/records/usual_rows.h"

/* Such parameters say which row stands for a machine, and must not part it from the others. */
static const char *const own_params[] = {"algo", "pair", "kind", "kinds", "from", "to", NULL};

static void add_row(row_copies *rows, const usual_machine *usual, const result_row *row)
{
    if (row->flags & ROW_STRAY)
        return;
    result_row copy = *row;
    copy.params = copy.metrics = (field_list){0};
    copy.cpus = "";
    copy.probe_ns = NAN; /* the machine's label names it */
    LIST_ADD(copy.params, (field){"machine", usual->plot_label, NAN});
    for (size_t i = 0; i < row->params.count; i++)
        if (!name_listed(own_params, row->params.at[i].name))
            LIST_ADD(copy.params, row->params.at[i]);
    LIST_ADD(*rows, copy);
}

/* The copy owns the text. */
static field metric_of(const char *name, const result_row *row)
{
    return (field){name, format_text("%.10g", row->median), row->median};
}

static void add_matrix_range(row_copies *rows, const usual_machine *usual)
{
    row_list all = usual_pairs(&usual->machine), pairs = {0};
    for (size_t i = 0; i < all.count; i++)
        if (!(all.at[i]->flags & ROW_STRAY))
            LIST_ADD(pairs, all.at[i]);
    if (pairs.count > 0) {
        result_row middle = *pairs.at[(pairs.count - 1) / 2];
        middle.params = (field_list){0};
        add_row(rows, usual, &middle);
        field_list *metrics = &rows->at[rows->count - 1].metrics;
        LIST_ADD(*metrics, metric_of("pair_nearest", pairs.at[0]));
        LIST_ADD(*metrics, metric_of("pair_median", &middle));
        LIST_ADD(*metrics, metric_of("pair_farthest", pairs.at[pairs.count - 1]));
    }
    free(pairs.at);
    free(all.at);
}

static void add_transfers(row_copies *rows, const usual_machine *usual)
{
    row_copies loads = usual_latencies(usual, "load", "M");
    for (size_t i = 0; i < loads.count; i++)
        add_row(rows, usual, &loads.at[i]);
    free(loads.at);
}

static void add_atomics(row_copies *rows, const usual_machine *usual)
{
    row_list increments = rows_named(&usual->machine, "atomics", "throughput");
    rows_keep(&increments, "op", "fai");
    for (size_t i = 0; i < increments.count; i++)
        add_row(rows, usual, increments.at[i]);
    free(increments.at);
}

static void add_best_locks(row_copies *rows, const usual_machine *usual)
{
    row_list all = rows_named(&usual->machine, "locks", "throughput"), entrants = {0};
    rows_keep(&all, "locks", "1");
    for (size_t i = 0; i < all.count; i++)
        if (may_be_recommended(field_text(all.at[i]->params, "algo")) &&
            !(all.at[i]->flags & ROW_STRAY))
            LIST_ADD(entrants, all.at[i]);
    row_groups settings = rows_group_by_all_but(entrants, NAMES("algo"));
    for (size_t i = 0; i < settings.count; i++) {
        ranking ranked = ranking_of(settings.at[i], "algo");
        if (ranked.rows.count > 0)
            add_row(rows, usual, ranking_choice(&ranked));
        free(ranked.rows.at);
    }
    row_groups_free(settings);
    free(entrants.at);
    free(all.at);
}

#define OVER_THREADS                                                                               \
    .x = {"threads"}, .x_label = "threads", .series = "machine", .y_label = "throughput",          \
    .rows = FITTING_ROWS, .log_x = true, .log_y = true

static const struct {
    void (*add_rows)(row_copies *rows, const usual_machine *usual);
    figure drawn;
} plots[] = {
    {add_matrix_range,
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
    {add_transfers,
     {.bench = "machines",
      .test = "latency",
      .title = "Line transfer by distance",
      .guide = "A load of a line that a CPU at that distance has modified. Lower is better.",
      .kind = FIGURE_BARS,
      .x = {"machine"},
      .series = "distance",
      .y_label = "latency"}},
    {add_atomics,
     {.bench = "machines",
      .test = "atomics",
      .title = "Fetch-and-increment on one line",
      .guide = "All threads increment the same word. Higher is better.",
      OVER_THREADS}},
    {add_best_locks,
     {.bench = "machines",
      .test = "locks",
      .title = "The best lock",
      .guide = "All threads take one lock. Each point is the recommended lock on that machine at "
               "that number of threads, so a curve may pass from one algorithm to another.",
      .limits = {{"cs_lines", KEEP_LOWEST}, {"think_ns", KEEP_ENDS}},
      OVER_THREADS}},
};

static bool has_several_machines(const panel *plot)
{
    row_groups machines = rows_group_by(plot->rows, NAMES("machine"));
    size_t count = machines.count;
    row_groups_free(machines);
    return count > 1;
}

static void add_panels(panel_list *panels, row_list rows, const figure *drawn, json_t *names_taken)
{
    static const result_machine no_one_machine = {.name = ""};
    panel_list made = {0}, lonely = {0};
    panels_add(&made, &no_one_machine, rows, drawn, names_taken);
    for (size_t i = 0; i < made.count; i++) {
        panel_list *list = has_several_machines(&made.at[i]) ? panels : &lonely;
        LIST_ADD(*list, made.at[i]);
    }
    panels_free(lonely);
    free(made.at);
}

row_copies beside_add_panels(panel_list *panels, usual_list machines, json_t *names_taken)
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

void beside_rows_free(row_copies rows)
{
    for (size_t i = 0; i < rows.count; i++) {
        for (size_t m = 0; m < rows.at[i].metrics.count; m++)
            free((char *)rows.at[i].metrics.at[m].text);
        free(rows.at[i].params.at);
        free(rows.at[i].metrics.at);
    }
    free(rows.at);
}
