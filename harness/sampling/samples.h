/* What the sampler found, before it becomes rows. */
#ifndef HARNESS_SAMPLING_SAMPLES_H
#define HARNESS_SAMPLING_SAMPLES_H

#include "harness/workload.h"
#include "platforms/machine/counters.h"
#include "platforms/machine/energy.h"

struct sample {
    double value;    /* in the workload's unit */
    double probe_ns; /* the mean of the readings before and after; 0 without a probe */
    double pace_ns;  /* of thread 0, afterwards; 0 where it is not taken */
    bool moved;      /* those readings disagree */
    bool preempted;
    bool idle; /* no operation ended in it */
    double metrics[MAX_METRICS];
    double longest_ns[MAX_HISTOGRAMS];
    uint64_t cpu_ns;      /* of all threads */
    uint64_t microjoules; /* these two include the warm-up */
    uint64_t all_operations;
    /* For each thread its operations; then the same for each counter. */
    uint64_t *tallies;
    struct histogram *histograms; /* NULL unless the workload has some */
};

struct counter_list {
    size_t count;
    const char *names[SY_MAX_COUNTERS];
    sy_energy_meter *energy; /* or NULL */
};

struct sample_set {
    struct sample *samples; /* point by point, `stride` apart, each point's in the order taken */
    size_t stride;
    size_t rounds;
    uint64_t sample_ns;
    uint64_t *tallies;
    size_t capacity;
};

#endif
