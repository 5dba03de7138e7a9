/* One row for each point of a test, from the machine's usual regime or from its median pair. */
#ifndef ANALYSIS_RECORDS_USUAL_ROWS_H
#define ANALYSIS_RECORDS_USUAL_ROWS_H

#include "analysis/records/model.h"

/* One row for each value of `params`, from the most frequent regime, the lowest median first. */
row_list usual_rows_by(const result_machine *machine, row_list rows, const char *const *params);

/* The matrix, a row for each pair of CPUs, the nearest first. */
row_list usual_pairs(const result_machine *machine);

/* One figure for a point that was measured on several pairs of CPUs. */
typedef struct {
    result_row row;     /* the median pair's, with an interval that spans those of all */
    double least, most; /* of the pairs' medians */
    size_t pairs;
} pair_summary;

/* `rows` are of one point, and at least one. Of an even number of pairs it takes the lower middle
 * one. Thin or unstable pairs count only where there is no sound one. */
pair_summary median_pair(row_list rows);

#endif
