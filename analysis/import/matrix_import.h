/* Makes a machine of a matrix that core-to-core-latency measured. */
#ifndef ANALYSIS_IMPORT_MATRIX_IMPORT_H
#define ANALYSIS_IMPORT_MATRIX_IMPORT_H

#include "analysis/import/matrix_text.h"
#include "analysis/records/results_builder.h"

/* The text has a row at least. */
bool matrix_import(results_builder *builder, const matrix_text *text, const char *path,
                   sy_error *error);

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
