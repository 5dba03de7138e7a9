/* A trial's records, its table, and the sentence that sums it up. */
#ifndef PROGRAMS_TRIAL_OUTPUT_H
#define PROGRAMS_TRIAL_OUTPUT_H

#include "harness/run.h"

struct contender {
    const char *name;
    double *scores; /* by round */
    char *failure;  /* why it left the trial, or NULL */
};

struct trial_results {
    const char *test; /* "time" or "score" */
    const char *label;
    const char *unit;
    bool higher_is_better;
    struct contender *contenders; /* the native program is first */
    size_t count;
    size_t rounds; /* that were completed */
};

/* These write the records and the table. `budget_ns` is 0 if there is none. */
void trial_write_plan(struct run *run, const struct trial_results *trial, size_t most_rounds,
                      uint64_t budget_ns);
void trial_write_results(struct run *run, const struct trial_results *trial);

#endif
