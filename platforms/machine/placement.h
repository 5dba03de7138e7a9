/* Which CPU each thread gets. */
#ifndef PLATFORMS_MACHINE_PLACEMENT_H
#define PLATFORMS_MACHINE_PLACEMENT_H

#include "platforms/cluster.h"
#include "topology.h"

/* Where cores differ, each takes the faster kind first. */
typedef enum {
    SY_PLACE_COMPACT, /* topology order: fill a core, then a cache, then a node */
    SY_PLACE_SCATTER, /* as far apart as can be; SMT siblings last */
    SY_PLACE_CORES,   /* one thread a core in topology order, then the siblings */
    SY_PLACE_NONE,    /* not pinned */
} sy_placement;

enum { SY_UNPINNED = -1 };

/* NULL past the last. */
const char *sy_placement_name(size_t placement);

/* Fills `cpus` in thread order; with more threads than CPUs, the order repeats. */
void sy_place_threads(const sy_topology *topology, sy_placement placement, size_t threads,
                      int *cpus);

/* The placement's order of CPUs, changed so that the first `servers` have cores to themselves:
 * their SMT siblings are left out. `cpus` has room for all; returns how many are left. */
size_t sy_order_around_servers(const sy_topology *topology, sy_placement placement, size_t servers,
                               int *cpus);

/* The same servers, and then every other CPU in the placement's order. Fills all of `cpus`. */
void sy_order_beside_servers(const sy_topology *topology, sy_placement placement, size_t servers,
                             int *cpus);

/* Thread counts worth measuring, ascending: 1, 2, all CPUs, the counts at which the placement
 * fills a cache, node, package or kind or runs out of cores, and powers of two to fill wide gaps.
 * None is above the number of CPUs. Keeps the `capacity` (at least 3) most telling ones and returns
 * how many it wrote. */
size_t sy_telling_thread_counts(const sy_topology *topology, sy_placement placement, size_t *counts,
                                size_t capacity);

/* The places of threads pinned to `cpus`, numbered among those threads alone.
 * `level` is as SY_CLUSTER_LEVEL. Unpinned threads all share one place. */
sy_shape sy_cluster_threads(const sy_topology *topology, const char *level, const int *cpus,
                            size_t threads, sy_place *places);

#endif
