/* Holds a trial, and enters the decision and its reason in the sheet. */
#ifndef TUNE_DECIDE_H
#define TUNE_DECIDE_H

#include "stage.h"

/* Where the readings come from: bout_perform, or a test's known ones. */
typedef struct evidence bout_performer(const struct bout *bout, struct run *run);

/* The time that the trial takes if every search finds something to confirm. */
uint64_t trial_cost_ns(const struct trial *trial, const struct tuning_sheet *sheet, struct run *run,
                       uint64_t duration_ns);

void trial_decide(const struct trial *trial, struct tuning_sheet *sheet, struct run *run,
                  uint64_t duration_ns, bout_performer *perform);

/* For a line size that could not be timed, and whose reason says so. */
void take_reported_line(struct tuning_sheet *sheet, const sy_topology *topology);

#endif
