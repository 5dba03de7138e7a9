/* One run of a trial: its candidates take turns under its loads. */
#ifndef TUNE_STAGE_H
#define TUNE_STAGE_H

#include "experiments.h"
#include "harness/job.h"
#include "rule.h"

struct bout {
    const struct trial *trial;
    const struct tuning_sheet *sheet;
    struct tunable candidates[MOST_CANDIDATES];
    size_t count;
    size_t threads;       /* of a load for all threads */
    uint64_t duration_ns; /* of each point */
    bool confirming;      /* only then do the slowest loads run */
};

struct bout bout_of(const struct trial *trial, const struct tuning_sheet *sheet, size_t threads,
                    uint64_t duration_ns);

/* The incumbent against one candidate alone. */
struct bout bout_to_confirm(const struct bout *search, size_t candidate);

struct job_cost bout_outline(const struct bout *bout, struct run *run);

/* On new threads and with a new seed. The caller frees the readings. */
struct evidence bout_perform(const struct bout *bout, struct run *run);

/* A number in `room`, or the text itself. */
const char *value_text(const struct tunable *value, struct short_text *room);

#endif
