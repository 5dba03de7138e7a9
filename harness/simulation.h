/* --simulate. The simulator is this program again, linked with simulator/ and with algorithms that
 * report their accesses. */
#ifndef HARNESS_SIMULATION_H
#define HARNESS_SIMULATION_H

#include "platforms/machine/topology.h"

extern char **program_arguments; /* main's */

/* In the simulator, loads the machine or exits. Otherwise, becomes the simulator. `only` is as for
 * sy_topology_load. */
sy_topology *simulation_open(const char *path, const int *only, size_t only_count);

#endif
