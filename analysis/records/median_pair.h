/* One figure for a point that was measured on several pairs of CPUs. */
#ifndef ANALYSIS_RECORDS_MEDIAN_PAIR_H
#define ANALYSIS_RECORDS_MEDIAN_PAIR_H

#include "analysis/records/model.h"

typedef struct {
    result_row row;     /* the median pair's, with an interval that spans those of all */
    double least, most; /* of the pairs' medians */
    size_t pairs;
} pair_summary;

/* `rows` are of one point, and at least one. Of an even number of pairs it takes the lower middle
 * one. Thin or unstable pairs count only where there is no sound one. */
pair_summary median_pair(row_list rows);

#endif
