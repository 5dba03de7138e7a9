/* Sets one row against its best rival in the same cell and regime. */
#ifndef PEERS_RATIOS_H
#define PEERS_RATIOS_H

#include "targets.h"

/* A `ratio` record for each row of the contest's own algorithm that has a rival among `rows`.
 * Where it has several algorithms, only for the best of each cell and regime. */
json_t *verdicts_of(const struct contest *contest, const json_t *rows);

#endif
