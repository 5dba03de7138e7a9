#include "analysis/records/usual_rows.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>

#include "analysis/records/regimes.h"

static int by_median(const void *a, const void *b)
{
    const result_row *left = *(const result_row *const *)a, *right = *(const result_row *const *)b;
    if (left->median != right->median)
        return left->median < right->median ? -1 : 1;
    return (left > right) - (left < right);
}

static row_list picks_by_median(row_list rows, const char *const *params)
{
    row_groups points = rows_group_by(rows, params);
    row_list picked = {0};
    for (size_t i = 0; i < points.count; i++)
        LIST_ADD(picked, rows_pick(points.at[i]));
    if (picked.count > 1)
        qsort(picked.at, picked.count, sizeof *picked.at, by_median);
    row_groups_free(points);
    return picked;
}

row_list usual_rows_by(const result_machine *machine, row_list rows, const char *const *params)
{
    regime_split split = regimes_split(machine, rows);
    row_list picked = picks_by_median(split.usual, params);
    regime_split_free(split);
    return picked;
}

row_list usual_pairs(const result_machine *machine)
{
    row_list rows = rows_named(machine, "ccbench", "matrix");
    row_list pairs = usual_rows_by(machine, rows, NAMES("from", "to"));
    free(rows.at);
    return pairs;
}

pair_summary median_pair(row_list rows)
{
    unsigned doubts = ROW_THIN | ROW_UNSTABLE, fewest = rows_pick(rows)->flags & doubts;
    row_list picks = picks_by_median(rows, NAMES("pair"));
    LIST_KEEP_IF(picks, i, (picks.at[i]->flags & doubts) == fewest);
    assert(picks.at && picks.count > 0);
    pair_summary summary = {*picks.at[(picks.count - 1) / 2], picks.at[0]->median,
                            picks.at[picks.count - 1]->median, picks.count};
    for (size_t i = 0; i < picks.count; i++) {
        summary.row.low = fmin(summary.row.low, picks.at[i]->low);
        summary.row.high = fmax(summary.row.high, picks.at[i]->high);
    }
    free(picks.at);
    return summary;
}
