/* Sets one row against its best baseline in the same cell and regime. */
#ifndef PEERS_RATIOS_H
#define PEERS_RATIOS_H

#include "targets.h"

/* A `ratio` record for each row of the target's own algorithm that has a baseline among `rows`.
 * Where it has several algorithms, only for the best of each cell and regime. */
json_t *ratio_records(const struct target *target, const json_t *rows);

#endif
