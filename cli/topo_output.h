/* What `syncscope topo` prints. */
#ifndef CLI_TOPO_OUTPUT_H
#define CLI_TOPO_OUTPUT_H

#include <stdio.h>

#include "platforms/machine/topology.h"

/* `placement` holds the CPU of each thread, or SY_UNPINNED; NULL leaves it out.
 * The caller checks `out` for write errors. */
void topo_print(FILE *out, const sy_topology *topology, const int *placement, size_t threads,
                bool json);

#endif
