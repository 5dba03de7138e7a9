/* The speed targets: each sets one of our algorithms against the best of some baselines. */
#ifndef PEERS_TARGETS_H
#define PEERS_TARGETS_H

#include "harness/plan.h"

struct target {
    const struct test *test;
    const char *options;   /* as on the command line */
    const char *ours;      /* one name; or several with commas, and then the best counts */
    const char *baselines; /* NULL for all our other locks, and then only fair ones count */
    double ratio;          /* ours over the baseline's: the least for a rate, the most for a time */
};

/* A target for two copies of one algorithm, which must be level. */
#define TWINS 0
#define TWIN_TOLERANCE 0.02

/* For `baselines`: the same lock in `locks`. See own_benchmark.h. */
#define OWN_BENCHMARK "locks"

/* NULL past the last. */
const struct target *target_at(size_t index);

/* A `ratio` record for each row of the target's own algorithm that has a baseline among `rows`.
 * Where it has several algorithms, only for the best of each cell and regime. */
json_t *ratio_records(const struct target *target, const json_t *rows);

#endif
