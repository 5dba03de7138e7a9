#include "core_kinds.h"

#include <stdlib.h>

#include "platforms/machine/placement.h"
#include "support/fail.h"

const sy_cpu *first_of_kind(const sy_topology *topology, size_t kind)
{
    const sy_cpu *cpu = topology->cpus;
    while ((size_t)cpu->kind != kind)
        cpu++;
    return cpu;
}

json_t *with_kind(json_t *params, const sy_topology *topology, int cpu, int other)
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

static bool has_kind(const sy_topology *topology, const int *cpus, size_t threads, size_t kind)
{
    for (size_t i = 0; i < threads && cpus[i] != SY_UNPINNED; i++)
        if ((size_t)sy_topology_cpu(topology, cpus[i])->kind == kind)
            return true;
    return false;
}

void add_kinds(json_t *params, const sy_topology *topology, const int *cpus, size_t threads)
{
    if (topology->kind_count < 2)
        return;
    char *text = NULL;
    for (size_t kind = 0; kind < topology->kind_count; kind++) {
        if (!has_kind(topology, cpus, threads, kind))
            continue;
        char *longer = text ? format_text("%s+%zu", text, kind) : format_text("%zu", kind);
        free(text);
        text = longer;
    }
    json_object_set_new(params, "kinds", json_string(text ? text : "any"));
    free(text);
}

sy_distance_class *pairs_of_all_kinds(const sy_topology *topology, size_t *count)
{
    size_t kinds = topology->kind_count;
    sy_distance_class *pairs = zeroed_array(kinds * kinds * SY_MAX_DISTANCE_CLASSES, sizeof *pairs);
    *count = 0;
    for (size_t first = 0; first < kinds; first++)
        for (size_t second = 0; second < kinds; second++)
            *count +=
                sy_distance_classes_of_kinds(topology, (int)first, (int)second, pairs + *count);
    return pairs;
}
