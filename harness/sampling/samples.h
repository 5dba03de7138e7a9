/* What the sampler found, before it becomes rows. */
#ifndef HARNESS_SAMPLING_SAMPLES_H
#define HARNESS_SAMPLING_SAMPLES_H

#include "harness/plan.h"
#include "platforms/machine/counters.h"
#include "platforms/machine/energy.h"
#include "schedule.h"
#include "support/allocate.h"
#include "support/stats.h"

struct sample {
    double value;    /* in the workload's unit */
    double probe_ns; /* the mean of the readings before and after; 0 without a probe */
    double pace_ns;  /* of thread 0, afterwards; 0 where it is not taken */
    bool moved;      /* those readings disagree */
    bool preempted;
    bool idle; /* no operation ended in it */
    double metrics[MAX_METRICS];
    double longest_ns[MAX_HISTOGRAMS];
    double transfers, remote_transfers; /* of lines, for each operation, if it is simulated */
    uint64_t cpu_ns;                    /* of all threads */
    uint64_t microjoules;               /* these two include the warm-up */
    uint64_t all_operations;
    /* For each thread its operations; then the same for each counter. */
    uint64_t *tallies;
    struct histogram *histograms; /* NULL unless the workload has some */
    /* A summary stands for `merged` samples of one pass, with their sums and their medians. */
    uint32_t merged; /* 0 for a sample itself */
    uint32_t pass;
    struct interval ci95;
};

/* One point's, in the order taken. */
struct sample_list {
    struct sample *at;
    size_t count;
};

static inline bool is_steady(const struct sample *sample)
{
    return !sample->moved && !sample->preempted && !sample->idle;
}

struct counter_list {
    size_t count;
    const char *names[SY_MAX_COUNTERS];
    sy_energy_meter *energy; /* or NULL */
};

static inline size_t tallies_of(const struct group *group, const struct counter_list *counters)
{
    return group->threads * (1 + counters->count);
}

struct sample_set {
    struct sample *samples; /* point by point, `stride` apart, each point's in the order taken */
    size_t stride;
    size_t rounds;
    uint64_t sample_ns;
    uint64_t *tallies;
    size_t capacity;
};

void sample_set_open(struct sample_set *set, const struct group *group,
                     const struct counter_list *counters, struct schedule schedule);
void sample_set_free(struct sample_set *set);

/* The caller frees the array, whose lists point into the set. */
struct sample_list *sample_set_lists(const struct sample_set *set, size_t points);

#endif
