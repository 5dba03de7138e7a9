/* The distance probe: between samples, one fixed pair of threads in each distance class plays
 * ping-pong, to see whether the CPUs are still where they were. */
#ifndef HARNESS_SAMPLING_PROBE_H
#define HARNESS_SAMPLING_PROBE_H

#include "harness/workload.h"
#include "pingpong.h"
#include "platforms/machine/distance.h"

struct probe_reading {
    double ns[SY_MAX_DISTANCE_CLASSES];
};

struct probe {
    size_t pair_count;                        /* 0 with one CPU or unpinned threads */
    size_t pairs[SY_MAX_DISTANCE_CLASSES][2]; /* thread indexes, nearest first */
    struct pingpong_table *table;
    struct probe_reading latest;
};

/* On a thread of the team, which thereby touches the lines first. */
void probe_open(struct probe *probe, const sy_topology *topology, const int *cpus, size_t threads);
void probe_close(struct probe *probe);

/* Every thread of the team calls it. */
void probe_take(struct probe *probe, struct worker *self);

/* The farthest pair's latest time, which names the regime; 0 if there is no probe. */
double probe_farthest_ns(const struct probe *probe);

/* Whether every pair still reads as it did. */
bool probe_unchanged_since(const struct probe *probe, const struct probe_reading *earlier);

#endif
