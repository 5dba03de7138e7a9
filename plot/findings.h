/* What the records say about each machine, in a few sentences. */
#ifndef PLOT_FINDINGS_H
#define PLOT_FINDINGS_H

#include <stdio.h>

#include "plot/results.h"

/* In lines of at most 100 columns. */
void findings_print(FILE *out, const results *all);

#endif
