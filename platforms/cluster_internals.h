/* How CPUs become places. The library applies it to sysfs, and the command to a topology. */
#ifndef SY_CLUSTER_INTERNALS_H
#define SY_CLUSTER_INTERNALS_H

#include "cluster.h"

/* Any numbers will do that are equal for the CPUs of one node, or of one cache, alone. */
typedef struct {
    int node;
    int cache;
} sy_site;

/* `level` is as SY_CLUSTER_LEVEL. */
bool sy_clusters_are_nodes(const char *level, bool several_nodes);

/* Numbers clusters, and the caches of each, in order of first appearance. */
sy_shape sy_number_sites(const sy_site *sites, size_t count, bool by_node, sy_place *places);

typedef struct {
    sy_shape shape;
    sy_place *places; /* by OS number, never freed; a CPU that is offline has the first */
    size_t count;
} sy_cluster_map;

/* `root` stands for /sys/devices/system. What cannot be read counts as shared by all CPUs.
 * A lock inside malloc may get here, so it uses neither the heap nor stdio streams. */
sy_cluster_map sy_read_cluster_map(const char *root, const char *level);

#endif
