#ifndef SIMULATOR_PLATFORM_KERNEL_H
#define SIMULATOR_PLATFORM_KERNEL_H

#include "platforms/cluster.h"

/* Before each sample: nobody sleeps, and the machine has the shape of the sample's threads. */
void kernel_reset(sy_shape shape);

#endif
