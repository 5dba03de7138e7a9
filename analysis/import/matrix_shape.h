/* Works out which cell of a matrix's text is which pair of CPUs. */
#ifndef ANALYSIS_IMPORT_MATRIX_SHAPE_H
#define ANALYSIS_IMPORT_MATRIX_SHAPE_H

#include "analysis/import/matrix_text.h"

typedef struct {
    int from, to;
    double ns;
} pair_latency;

/* The caller frees both lists, also after a failure. */
typedef struct {
    LIST_OF(int) cpus;
    LIST_OF(pair_latency) pairs;
} latency_matrix;

/* The text has a row at least. It is a lower triangle, or a square less its diagonal. */
bool matrix_from_text(const matrix_text *text, const char *path, latency_matrix *matrix,
                      sy_error *error);

#endif
