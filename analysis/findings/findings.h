/* What the records say about each machine, in a few sentences. */
#ifndef ANALYSIS_FINDINGS_FINDINGS_H
#define ANALYSIS_FINDINGS_FINDINGS_H

#include <stdio.h>

#include "analysis/results.h"

/* In lines of at most 100 columns. */
void findings_print(FILE *out, const results *all);

/* For one machine, in at most 30 such lines. `last_line` is counted among them but is not broken,
 * since it holds a path. */
void findings_print_survey(FILE *out, const results *all, const char *last_line);

#endif
