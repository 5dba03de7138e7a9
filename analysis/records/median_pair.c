#include "analysis/records/median_pair.h"

#include <math.h>
#include <stdlib.h>

static int by_median(const void *a, const void *b)
{
    const result_row *left = *(const result_row *const *)a, *right = *(const result_row *const *)b;
    return (left->median > right->median) - (left->median < right->median);
}

pair_summary median_pair(row_list rows)
{
    unsigned doubts = ROW_THIN | ROW_UNSTABLE, fewest = rows_pick(rows)->flags & doubts;
    row_groups pairs = rows_group_by(rows, NAMES("pair"));
    const result_row **picks = must_exist(calloc(pairs.count, sizeof *picks));
    size_t count = 0;
    for (size_t i = 0; i < pairs.count; i++) {
        picks[count] = rows_pick(pairs.at[i]);
        count += (picks[count]->flags & doubts) == fewest;
    }
    qsort(picks, count, sizeof *picks, by_median);
    pair_summary summary = {*picks[(count - 1) / 2], picks[0]->median, picks[count - 1]->median,
                            count};
    for (size_t i = 0; i < count; i++) {
        summary.row.low = fmin(summary.row.low, picks[i]->low);
        summary.row.high = fmax(summary.row.high, picks[i]->high);
    }
    free(picks);
    row_groups_free(pairs);
    return summary;
}
