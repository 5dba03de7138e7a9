/* Finds a matrix of core-to-core-latency among the lines of a file: CSV, or console text. */
#ifndef ANALYSIS_IMPORT_MATRIX_TEXT_H
#define ANALYSIS_IMPORT_MATRIX_TEXT_H

#include "analysis/import/cells.h"
#include "support/lines.h"

enum { MOST_MATRIX_CPUS = 16384, MOST_OTHER_LINES = 1000 };

/* It starts zeroed. */
typedef struct {
    char *cpu_name;  /* from a console's "CPU:" line, or NULL */
    char *benchmark; /* from its "1) ..." line, or NULL */
    grid_row header; /* only its CPU numbers; none if there is no header */
    LIST_OF(grid_row) rows;
    bool below_empty_row; /* as the first CPU's is, in CSV without labels */
    size_t other_lines;
    bool ended;    /* words have followed the rows */
    bool finished; /* the rest of the file is of no use */
} matrix_text;

/* Takes the current line, and overwrites it. */
bool matrix_text_add(matrix_text *matrix, line_reader *lines, sy_error *error);
void matrix_text_free(matrix_text *matrix);

#endif
