/* The CPUs that this process may use and how they are related, from hwloc.
 * Outside this file a CPU or a node is always named by its OS number. */
#ifndef PLATFORMS_MACHINE_TOPOLOGY_H
#define PLATFORMS_MACHINE_TOPOLOGY_H

#include "support/error.h"

typedef struct {
    int os;   /* the kernel's number */
    int node; /* the OS number of the nearest NUMA node */
    /* Numbered from 0 in topology order. A CPU with no such object has -1 for a cache, a core to
     * itself, and package 0. */
    int core;
    int l2;
    int l3;
    int package;
    int kind;                /* cores of one kind perform alike; 0 where all do */
    uint64_t cache_bytes[3]; /* its L1 data, L2 and L3 caches; 0 if unknown or absent */
} sy_cpu;

typedef struct {
    sy_cpu *cpus; /* in topology order: CPUs that share something are next to each other */
    size_t cpu_count;
    size_t core_count;
    size_t package_count;
    size_t l3_count;
    size_t kind_count;
    /* Every node whose memory may be used, ascending, also those without CPUs. A CPU's own node is
     * missing if it has no memory, or a cgroup forbids it. */
    int *nodes;
    size_t node_count;
    unsigned line_bytes; /* 0 if unknown */
    char model[128];     /* "" if unknown */
    bool is_this_machine;
    struct sy_topology_internals *internals;
} sy_topology;

/* `description` is NULL for this machine, less what taskset or a cgroup forbids; otherwise an hwloc
 * XML file, its text, or a synthetic description such as "pack:2 core:4 pu:2".
 * With `only_count` > 0 the result holds those CPUs alone, and one that is not allowed is an error.
 * Call it before pinning or starting threads: it reads the process's affinity, and hides hwloc's
 * environment variables while it runs. */
sy_topology *sy_topology_load(const char *description, const int *only, size_t only_count,
                              sy_error *error);
void sy_topology_free(sy_topology *topology);

/* NULL if the CPU is not allowed. Takes constant time. */
const sy_cpu *sy_topology_cpu(const sy_topology *topology, int os);

/* Pins the calling thread, and checks that it then runs there. */
bool sy_topology_pin(const sy_topology *topology, int os, sy_error *error);

/* Lets the calling thread run on all of the topology's CPUs, and on no others. */
bool sy_topology_unpin(const sy_topology *topology, sy_error *error);

#endif
