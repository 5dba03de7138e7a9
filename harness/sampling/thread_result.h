/* Each thread's part of a sample, and how the parts add up. */
#ifndef HARNESS_SAMPLING_THREAD_RESULT_H
#define HARNESS_SAMPLING_THREAD_RESULT_H

#include "harness/plan.h"
#include "samples.h"

struct thread_result {
    SY_PADDED uint64_t start_ns;
    uint64_t end_ns;
    uint64_t cpu_ns;
    uint64_t operations;
    uint64_t warm_up_operations;
    uint64_t counts[SY_MAX_COUNTERS];
    bool preempted;
    double latency_ns;
    const struct histogram *histograms;
};

struct thread_results {
    const struct thread_result *each;
    size_t threads;
    size_t counters;
    uint64_t warm_since_ns; /* 0 without a warm-up */
    size_t servers;         /* the first threads, which go on until the others have left */
};

/* Fills in the sample's value, tallies and histograms, and whether it was idle or preempted. */
void thread_results_add_up(struct thread_results results, const struct workload *workload,
                           struct sample *sample);

#endif
