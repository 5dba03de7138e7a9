/* What `syncscope topo` prints. */
#ifndef HARNESS_OUTPUT_TOPOLOGY_TEXT_H
#define HARNESS_OUTPUT_TOPOLOGY_TEXT_H

#include <stdio.h>

#include "platforms/machine/topology.h"

/* `placement` holds the CPU of each thread, or SY_UNPINNED; NULL leaves it out.
 * The caller checks `out` for write errors. */
void topo_print(FILE *out, const sy_topology *topology, const int *placement, size_t threads,
                bool json);

#endif
