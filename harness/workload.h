/* What a benchmark gives the harness: a set-up, a timed loop and a check. */
#ifndef HARNESS_WORKLOAD_H
#define HARNESS_WORKLOAD_H

#include "histogram.h"
#include "platforms/atomic.h"
#include "platforms/cluster.h"
#include "support/error.h"

enum { MAX_METRICS = 8, MAX_HISTOGRAMS = 2, WORKER_SCRATCH_BYTES = 4096 };

/* What all threads of a sample have in common. */
struct setup {
    size_t threads;
    sy_shape shape;  /* of the threads' clusters */
    int home;        /* for sy_memory_map */
    double probe_ns; /* the latest reading; 0 where there is no probe */
    uint64_t seed;
    const struct group *group; /* for the threads' CPUs */
};

struct worker {
    size_t index;
    const sy_atomic_u32 *stop;
    bool warming_up; /* another call of `run` follows at once */
    struct barrier *barrier;
    uint64_t random; /* a seeded state for random.h */
    void *scratch;   /* padded memory on this thread's node, at a new address each round */
    void *context;   /* the workload's own, from `enter` to `leave` */
    sy_clock clock;  /* for a MEASURE_LATENCY loop: as it was on this CPU just before the sample */
    /* The result of a MEASURE_LATENCY loop. Those that are set are averaged, by operations. */
    double latency_ns;
    struct histogram *histograms; /* empty ones, for those that the workload names */
};

enum measure {
    MEASURE_THROUGHPUT, /* all threads' operations over the sample's time, with fairness */
    MEASURE_PERIOD,     /* the sample's time over all operations */
    MEASURE_LATENCY,    /* the loop times itself */
};

struct outcome {
    uint64_t operations;         /* of all threads, warm-up included */
    double metrics[MAX_METRICS]; /* for `finish` to fill; a row shows their medians */
};

/* Every thread calls `enter`, `run` and `leave`; thread 0 alone calls the rest. All but `run` may
 * be NULL. */
struct workload {
    enum measure measure;
    const char *metrics[MAX_METRICS];
    const char *histograms[MAX_HISTOGRAMS];
    /* Around all of a point's samples. */
    void (*open)(void *state, const struct setup *setup);
    void (*close)(void *state);
    /* Before each sample. What it takes from arena.h or SY_NEW lasts until `finish`. */
    void (*prepare)(void *state, const struct setup *setup);
    /* Around a thread's part in a sample, outside its time. No thread runs until all have entered;
     * but a thread leaves while others still run, so that a server can wait for that. */
    void (*enter)(void *state, struct worker *self);
    void (*leave)(void *state, struct worker *self);
    /* Loops until told to stop, and returns how many operations it did. With a warm-up it is called
     * twice in a sample. */
    uint64_t (*run)(void *state, struct worker *self);
    /* After each sample: checks the work. */
    bool (*finish)(void *state, struct outcome *outcome, sy_error *error);
};

/* Wherever threads race each other, the rows say who won. */
static inline bool has_fairness(const struct workload *workload)
{
    return workload->measure == MEASURE_THROUGHPUT || workload->histograms[0];
}

SY_INLINE bool keep_running(const sy_atomic_u32 *stop)
{
    return SY_LIKELY(!sy_load_relaxed(stop));
}

/* For loops whose threads move in step. Each waits for all the others. */
void worker_sync(struct worker *self);
bool all_keep_running(struct worker *self); /* the same answer for all */

#endif
