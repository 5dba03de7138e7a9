/* Keeps the kinds of core apart. On a machine with one kind, records do not mention it. */
#ifndef CCBENCH_KINDS_H
#define CCBENCH_KINDS_H

#include <jansson.h>

#include "platforms/topology.h"

static inline const sy_cpu *first_of_kind(const sy_topology *topology, size_t kind)
{
    const sy_cpu *cpu = topology->cpus;
    while ((size_t)cpu->kind != kind)
        cpu++;
    return cpu;
}

/* Adds `kind` to the params, and returns them: "1" for one CPU, and "1-0" for two. */
static inline json_t *with_kind(json_t *params, const sy_topology *topology, int cpu, int other)
{
    if (topology->kind_count < 2)
        return params;
    int kind = sy_topology_cpu(topology, cpu)->kind;
    json_object_set_new(params, "kind",
                        cpu == other
                            ? json_sprintf("%d", kind)
                            : json_sprintf("%d-%d", kind, sy_topology_cpu(topology, other)->kind));
    return params;
}

#endif
