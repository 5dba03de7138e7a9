/* Chooses the rows that stand for each machine in the plots that hold several. */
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

void machines_add_matrix_range(row_copies *rows, const usual_machine *usual)
{
    row_list pairs = usual_pairs(&usual->machine);
    rows_drop_flagged(&pairs, ROW_STRAY);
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
}

void machines_add_transfers(row_copies *rows, const usual_machine *usual)
{
    row_copies loads = usual_latencies(usual, "load", "M");
    for (size_t i = 0; i < loads.count; i++)
        add_row(rows, usual, &loads.at[i]);
    free(loads.at);
}

void machines_add_atomics(row_copies *rows, const usual_machine *usual)
{
    row_list increments = rows_named(&usual->machine, "atomics", "throughput");
    rows_keep(&increments, "op", "fai");
    for (size_t i = 0; i < increments.count; i++)
        add_row(rows, usual, increments.at[i]);
    free(increments.at);
}

void machines_add_best_locks(row_copies *rows, const usual_machine *usual)
{
    row_list all = rows_named(&usual->machine, "locks", "throughput"), entrants = {0};
    rows_keep(&all, "locks", "1");
    for (size_t i = 0; i < all.count; i++)
        if (may_be_recommended(field_text(all.at[i]->params, "algo")) &&
            row_section_ns(all.at[i]) == 0 && !(all.at[i]->flags & ROW_STRAY))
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

void machines_rows_free(row_copies rows)
{
    for (size_t i = 0; i < rows.count; i++) {
        for (size_t m = 0; m < rows.at[i].metrics.count; m++)
            free((char *)rows.at[i].metrics.at[m].text);
        free(rows.at[i].params.at);
        free(rows.at[i].metrics.at);
    }
    free(rows.at);
}
