/* NUMA nodes: which one a CPU belongs to, and how many hops lie between two. */
#include <stdlib.h>
#include <string.h>

#include "distance.h"
#include "support/allocate.h"
#include "topology_internals.h"

enum { MOST_HOPS = SY_MAX_DISTANCE_CLASSES - SY_DISTANCE_REMOTE };
enum { NO_CPUS = -1, SEVERAL_PACKAGES = -2 };
enum { ACPI_LOCAL = 10, ACPI_REMOTE = 20 }; /* what Linux assumes where firmware is silent */

static bool is_ordinary_memory(hwloc_obj_t node)
{
    return node->attr->numanode.local_memory > 0 &&
           (!node->subtype || strcmp(node->subtype, "DRAM") == 0);
}

/* Nodes hang beside the tree, off the object whose CPUs they serve. Empty nodes, and
 * high-bandwidth, persistent or GPU memory, can hang off the same one, and hwloc promises no order.
 */
hwloc_obj_t sy_nearest_node(hwloc_topology_t hwloc, hwloc_obj_t pu)
{
    hwloc_obj_t object = pu;
    while (object && !object->memory_first_child)
        object = object->parent;
    while (object && object->type != HWLOC_OBJ_NUMANODE)
        object = object->memory_first_child;
    for (hwloc_obj_t node = object; node; node = node->next_sibling)
        if (node->type == HWLOC_OBJ_NUMANODE && is_ordinary_memory(node))
            return node;
    return object ? object : hwloc_get_obj_by_type(hwloc, HWLOC_OBJ_NUMANODE, 0);
}

static int *package_of_each_node(hwloc_topology_t hwloc, size_t count)
{
    int *packages = zeroed_array(count, sizeof(int));
    for (size_t node = 0; node < count; node++)
        packages[node] = NO_CPUS;
    for (hwloc_obj_t pu = NULL; (pu = hwloc_get_next_obj_by_type(hwloc, HWLOC_OBJ_PU, pu));) {
        hwloc_obj_t package = hwloc_get_ancestor_obj_by_type(hwloc, HWLOC_OBJ_PACKAGE, pu);
        int index = package ? (int)package->logical_index : 0;
        int *known = &packages[sy_nearest_node(hwloc, pu)->logical_index];
        *known = *known == NO_CPUS || *known == index ? index : SEVERAL_PACKAGES;
    }
    return packages;
}

static uint64_t *read_latencies(hwloc_topology_t hwloc, size_t count)
{
    uint64_t *latencies = zeroed_array(count * count, sizeof(uint64_t));
    for (size_t a = 0; a < count; a++)
        for (size_t b = 0; b < count; b++)
            latencies[a * count + b] = a == b ? ACPI_LOCAL : ACPI_REMOTE;

    struct hwloc_distances_s *matrix;
    unsigned found = 1;
    if (hwloc_distances_get_by_type(hwloc, HWLOC_OBJ_NUMANODE, &found, &matrix,
                                    HWLOC_DISTANCES_KIND_MEANS_LATENCY, 0) != 0 ||
        found == 0)
        return latencies;
    size_t size = matrix->nbobjs;
    for (size_t a = 0; a < size; a++)
        for (size_t b = 0; b < size; b++) {
            /* A line goes there and back, so the slower direction names the pair. */
            uint64_t there = matrix->values[a * size + b];
            uint64_t back = matrix->values[b * size + a];
            latencies[matrix->objs[a]->logical_index * count + matrix->objs[b]->logical_index] =
                there > back ? there : back;
        }
    hwloc_distances_release(hwloc, matrix);
    return latencies;
}

/* The smallest distinct latencies, ascending. */
typedef struct {
    uint64_t values[MOST_HOPS]; /* the last takes what falls off the end */
    size_t count;
} ladder;

static size_t steps_below(const ladder *steps, uint64_t latency)
{
    size_t below = 0;
    while (below < steps->count && steps->values[below] < latency)
        below++;
    return below;
}

static void add_step(ladder *steps, uint64_t latency)
{
    size_t at = steps_below(steps, latency);
    if (at < steps->count && steps->values[at] == latency)
        return;
    memmove(steps->values + at + 1, steps->values + at,
            (steps->count - at) * sizeof steps->values[0]);
    steps->values[at] = latency;
    steps->count += steps->count < MOST_HOPS - 1;
}

static bool joins_two_packages(int a, int b)
{
    return a != NO_CPUS && b != NO_CPUS && (a != b || a == SEVERAL_PACKAGES);
}

sy_node_table sy_node_table_make(hwloc_topology_t hwloc)
{
    size_t count = (size_t)hwloc_get_nbobjs_by_type(hwloc, HWLOC_OBJ_NUMANODE);
    sy_node_table table = {count, zeroed_array(count, sizeof(bool)),
                           zeroed_array(count * count, sizeof(uint8_t))};
    int *packages = package_of_each_node(hwloc, count);
    uint64_t *latencies = read_latencies(hwloc, count);

    ladder steps = {{0}, 0};
    for (size_t a = 0; a < count; a++) {
        table.spans_packages[a] = packages[a] == SEVERAL_PACKAGES;
        for (size_t b = a; b < count; b++)
            if (joins_two_packages(packages[a], packages[b]))
                add_step(&steps, latencies[a * count + b]);
    }
    for (size_t i = 0; i < count * count; i++)
        table.distance[i] = (uint8_t)(SY_DISTANCE_REMOTE + steps_below(&steps, latencies[i]));

    free(latencies);
    free(packages);
    return table;
}

void sy_node_table_free(sy_node_table *table)
{
    free(table->spans_packages);
    free(table->distance);
}
