#include "probe.h"

#include <stdlib.h>
#include <string.h>

#include "platforms/machine/placement.h"
#include "regimes.h"
#include "support/fail.h"
#include "support/units.h"

static size_t first_thread_on(int cpu, const int *cpus)
{
    size_t thread = 0;
    while (cpus[thread] != cpu)
        thread++;
    return thread;
}

void probe_open(struct probe *probe, const sy_topology *topology, const int *cpus, size_t threads)
{
    memset(probe, 0, sizeof *probe);
    if (cpus[0] == SY_UNPINNED)
        return;
    sy_distance_class classes[SY_MAX_DISTANCE_CLASSES];
    /* Past the CPU count, a placement only repeats itself. */
    probe->pair_count =
        sy_distance_classes(topology, cpus, min_u64(threads, topology->cpu_count), classes);
    for (size_t i = 0; i < probe->pair_count; i++)
        for (int side = 0; side < 2; side++)
            probe->pairs[i][side] = first_thread_on(classes[i].pair[side], cpus);
    probe->table = must_exist(aligned_alloc(SY_PAD_BYTES, sizeof *probe->table));
    memset(probe->table, 0, sizeof *probe->table);
}

void probe_close(struct probe *probe)
{
    free(probe->table);
}

void probe_take(struct probe *probe, struct worker *self)
{
    for (size_t i = 0; i < probe->pair_count; i++) {
        if (self->index == probe->pairs[i][0])
            probe->latest.ns[i] = pingpong_serve(probe->table);
        else if (self->index == probe->pairs[i][1])
            pingpong_return(probe->table);
        worker_sync(self);
    }
}

double probe_farthest_ns(const struct probe *probe)
{
    return probe->pair_count > 0 ? probe->latest.ns[probe->pair_count - 1] : 0;
}

bool probe_unchanged_since(const struct probe *probe, const struct probe_reading *earlier)
{
    for (size_t i = 0; i < probe->pair_count; i++)
        if (!probes_agree(earlier->ns[i], probe->latest.ns[i]))
            return false;
    return true;
}
