#include "analysis/records/usual_rows.h"

#include <stdlib.h>

#include "analysis/records/regimes.h"

static int by_median(const void *a, const void *b)
{
    const result_row *left = *(const result_row *const *)a, *right = *(const result_row *const *)b;
    if (left->median != right->median)
        return left->median < right->median ? -1 : 1;
    return (left > right) - (left < right);
}

row_list usual_rows_by(const result_machine *machine, row_list rows, const char *const *params)
{
    regime_split split = regimes_split(machine, rows);
    row_groups points = rows_group_by(split.usual, params);
    row_list picked = {0};
    for (size_t i = 0; i < points.count; i++)
        LIST_ADD(picked, rows_pick(points.at[i]));
    if (picked.count > 1)
        qsort(picked.at, picked.count, sizeof *picked.at, by_median);
    row_groups_free(points);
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
