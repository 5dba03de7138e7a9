/* In place of a flush, where the back end has none: reads so much else that the lines are pushed
 * out of the caller's caches. */
#ifndef CCBENCH_EVICT_H
#define CCBENCH_EVICT_H

#include "platforms/machine/topology.h"

/* How much has to be read on any of the CPUs; 0 if the sizes of the caches are unknown. */
uint64_t evict_bytes_for(const sy_topology *topology);

/* Call it before the threads run. The memory is kept for later calls. */
void evict_reserve(uint64_t bytes);

void evict(uint64_t bytes);

#endif
