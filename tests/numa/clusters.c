/* Prints each allowed CPU's cluster as the harness numbers it, from hwloc, and as the library
 * finds it in sysfs for a thread that runs there. */
#include <stdio.h>
#include <stdlib.h>

#include "platforms/machine/placement.h"
#include "platforms/tuning.h"
#include "support/fail.h"

int main(void)
{
    sy_error error;
    sy_topology *topology = sy_topology_load(NULL, NULL, 0, &error);
    if (!topology)
        fail_run("%s", error.message);
    size_t count = topology->cpu_count;
    int *cpus = zeroed_array(count, sizeof *cpus);
    sy_place *places = zeroed_array(count, sizeof *places);
    sy_place_threads(topology, SY_PLACE_COMPACT, count, cpus);
    sy_shape shape = sy_cluster_threads(topology, SY_CLUSTER_LEVEL, cpus, count, places);

    for (size_t i = 0; i < count; i++) {
        if (!sy_topology_pin(topology, cpus[i], &error))
            fail_run("%s", error.message);
        printf("{\"cpu\":%d,\"harness\":%u,\"harness_clusters\":%u,"
               "\"library\":%u,\"library_clusters\":%u}\n",
               cpus[i], places[i].cluster, shape.clusters, sy_current_place().cluster,
               sy_machine_shape().clusters);
    }
    free(places);
    free(cpus);
    sy_topology_free(topology);
    return EXIT_SUCCESS;
}
