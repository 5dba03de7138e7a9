/* hwloc XML for the machines that a synthetic description cannot express. */
#ifndef TESTS_MADE_UP_XML_H
#define TESTS_MADE_UP_XML_H

#include <hwloc.h>

#include "topologies.h"

/* A machine to alter with hwloc's calls, and then to give to load_draft. */
static inline hwloc_topology_t draft(const char *description)
{
    hwloc_topology_t hwloc;
    assert_int_equal(hwloc_topology_init(&hwloc), 0);
    assert_int_equal(hwloc_topology_set_flags(hwloc, HWLOC_TOPOLOGY_FLAG_INCLUDE_DISALLOWED), 0);
    assert_int_equal(hwloc_topology_set_synthetic(hwloc, description), 0);
    assert_int_equal(hwloc_topology_load(hwloc), 0);
    return hwloc;
}

/* `values` has a row and a column for each node. */
static inline void set_latencies(hwloc_topology_t hwloc, hwloc_uint64_t *values)
{
    hwloc_obj_t nodes[32];
    unsigned count = (unsigned)hwloc_get_nbobjs_by_type(hwloc, HWLOC_OBJ_NUMANODE);
    assert_true(count <= SY_COUNT(nodes));
    for (unsigned i = 0; i < count; i++)
        nodes[i] = hwloc_get_obj_by_type(hwloc, HWLOC_OBJ_NUMANODE, i);
    void *matrix = hwloc_distances_add_create(
        hwloc, "NUMALatency", HWLOC_DISTANCES_KIND_FROM_OS | HWLOC_DISTANCES_KIND_MEANS_LATENCY, 0);
    assert_int_equal(hwloc_distances_add_values(hwloc, matrix, count, nodes, values, 0), 0);
    assert_int_equal(hwloc_distances_add_commit(hwloc, matrix, 0), 0);
}

/* `path` is a template for mkstemp. */
static inline void save_draft(hwloc_topology_t hwloc, char *path)
{
    assert_int_equal(close(mkstemp(path)), 0);
    assert_int_equal(hwloc_topology_export_xml(hwloc, path, 0), 0);
    hwloc_topology_destroy(hwloc);
}

static inline sy_topology *load_draft(hwloc_topology_t hwloc)
{
    char path[] = "/tmp/syncscope-topology-XXXXXX";
    save_draft(hwloc, path);
    sy_topology *topology = load(path);
    unlink(path);
    return topology;
}

#endif
