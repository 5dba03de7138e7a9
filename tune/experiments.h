/* What `tune` tries: for each constant its candidates, and the loads that they run under. */
#ifndef TUNE_EXPERIMENTS_H
#define TUNE_EXPERIMENTS_H

#include "workloads.h"

enum { MOST_LOADS = 8, MOST_CANDIDATES = 48 };

enum trial_kind {
    TRIAL_NUMBERS,
    TRIAL_SWITCH,
    TRIAL_CLUSTER_LEVELS,
    TRIAL_LOCKS,
    TRIAL_MECHANISMS,
    TRIAL_LINE,      /* finds an edge, not a winner */
    TRIAL_THRESHOLD, /* the chosen lock against the chosen mechanism, at ever fewer threads */
};

struct trial {
    size_t constant; /* an index into the sheet */
    enum trial_kind kind;
    const char *executor; /* that the constant is varied in, or NULL */
    size_t least_cores;   /* at which it has any effect */
    long numbers[8];
    const struct load *loads[MOST_LOADS]; /* the first decides */
};

/* In order of priority; NULL past the last. */
const struct trial *trial_at(size_t index);

/* Why it cannot be held here, for the caller to free; or NULL. */
char *trial_obstacle(const struct trial *trial, const struct tuning_sheet *sheet,
                     const sy_topology *topology);

/* Fills in the values and returns how many there are. The value in force comes first. */
size_t trial_candidates(const struct trial *trial, const struct tuning_sheet *sheet,
                        struct tunable candidates[MOST_CANDIDATES]);

struct subject trial_subject(const struct trial *trial, const struct tuning_sheet *sheet,
                             const struct tunable *candidate);

/* True if the candidates are algorithms, rather than values for one algorithm. */
bool trial_compares_algorithms(const struct trial *trial);

#endif
