/* Makes a machine of a matrix that core-to-core-latency measured. */
#ifndef ANALYSIS_IMPORT_MATRIX_IMPORT_H
#define ANALYSIS_IMPORT_MATRIX_IMPORT_H

#include "analysis/import/matrix_text.h"
#include "analysis/records/results_builder.h"

/* The text has a row at least. */
bool matrix_import(results_builder *builder, const matrix_text *text, const char *path,
                   sy_error *error);

#endif
