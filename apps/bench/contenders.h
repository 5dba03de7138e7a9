/* What an app runs over: any executor, the tuning's choice of one, or a standalone algorithm of the
 * app's, such as a lock-free structure or a peer. */
#ifndef APPS_BENCH_CONTENDERS_H
#define APPS_BENCH_CONTENDERS_H

#include "mp/bench/executors.h"

extern const struct option_spec siblings_option;

struct app_contender {
    size_t executor;   /* its index; or SIZE_MAX, and then: */
    size_t standalone; /* an index into the app's standalone algorithms */
    struct executor_set
        executors;  /* for an executor: its mechanism, wait policy and default config */
    json_t *params; /* algo, threads, wait and placement; the app adds its own */
};

struct app_sweep {
    const struct option_spec *algos; /* whose choices are app_algo_name's */
    const char *const *standalones;  /* NULL-terminated */
    size_t servers;                  /* the most that a mechanism with a server needs */
    /* Or, where that depends on the threads: */
    size_t (*servers_for)(const struct plan *plan, size_t threads, const void *setting);
    bool low_contention; /* under a lock, the threads are spread over many */
    /* Adds the contender's point, and takes over its params. */
    void (*add)(struct group *group, struct app_contender contender, const void *setting);
    const void *setting;
};

/* For an app's --algo: the executors, "tuned", then the standalone ones. NULL past the last. */
const char *app_algo_name(const char *const *standalones, size_t index);

/* A group for each thread count, in which every contender takes turns. The test must have the
 * options --algo, --wait, --threads, --placement and --siblings. */
void app_plan(struct plan *plan, struct app_sweep sweep);

/* What `tuned` stands for. */
const char *tuned_executor_name(size_t threads, bool low_contention);

/* The index of an executor that the tuning header names. A usage error if the build lacks it. */
size_t tuned_executor(const char *name);

#endif
