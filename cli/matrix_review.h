#ifndef CLI_MATRIX_REVIEW_H
#define CLI_MATRIX_REVIEW_H

#include <jansson.h>
#include <stdio.h>

/* Prints the latency levels among the matrix's point records, unless `out` is NULL, and warns if
 * they contradict the topology. */
void matrix_review(const json_t *points, FILE *out);

#endif
