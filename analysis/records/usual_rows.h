/* One row for each point of a test, from the machine's usual regime. */
#ifndef ANALYSIS_RECORDS_USUAL_ROWS_H
#define ANALYSIS_RECORDS_USUAL_ROWS_H

#include "analysis/records/model.h"

/* One row for each value of `params`, from the most frequent regime, the lowest median first. */
row_list usual_rows_by(const result_machine *machine, row_list rows, const char *const *params);

/* The matrix, a row for each pair of CPUs, the nearest first. */
row_list usual_pairs(const result_machine *machine);

#endif
