#ifndef CLI_MATRIX_SUMMARY_H
#define CLI_MATRIX_SUMMARY_H

#include "analysis/findings/latency_levels.h"
#include "harness/run.h"

/* Only the cells are kept: a thousand CPUs make half a million records. */
struct matrix {
    cell_list cells;
    json_t *names; /* one copy of each that the cells point to */
};

struct listener matrix_listen(struct matrix *matrix);

/* Prints the latency levels, unless `out` is NULL, and warns if they contradict the topology.
 * Frees the cells. */
void matrix_summarize(struct matrix *matrix, FILE *out);

#endif
