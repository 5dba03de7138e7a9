/* Runs an experiment, and gives the constant its value and the reason for it. */
#ifndef TUNE_DECIDE_H
#define TUNE_DECIDE_H

#include "stage.h"

/* Where the readings come from: stage_perform, or a test's known ones. */
typedef struct evidence stage_performer(const struct stage *stage, struct run *run);

/* The time that the experiment takes if every search finds something to confirm. */
uint64_t experiment_cost_ns(const struct experiment *experiment, const struct tuning *tuning,
                            struct run *run, uint64_t duration_ns);

void experiment_decide(const struct experiment *experiment, struct tuning *tuning, struct run *run,
                       uint64_t duration_ns, stage_performer *perform);

/* For a line size that could not be timed, and whose reason says so. */
void take_reported_line(struct tuning *tuning, const sy_topology *topology);

#endif
