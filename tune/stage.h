/* One stage of an experiment, the search or the confirmation: candidates take turns under loads. */
#ifndef TUNE_STAGE_H
#define TUNE_STAGE_H

#include "experiments.h"
#include "harness/job.h"
#include "rule.h"

struct stage {
    const struct experiment *experiment;
    const struct tuning *tuning;
    struct tunable candidates[MOST_CANDIDATES];
    size_t count;
    size_t threads;       /* of a load for all threads */
    uint64_t duration_ns; /* of each point */
    bool confirming;      /* only then do the slowest loads run */
};

struct stage stage_of(const struct experiment *experiment, const struct tuning *tuning,
                      size_t threads, uint64_t duration_ns);

/* The baseline against one candidate alone. */
struct stage stage_to_confirm(const struct stage *search, size_t candidate);

struct job_cost stage_outline(const struct stage *stage, struct run *run);

/* On new threads and with a new seed. The caller frees the readings. */
struct evidence stage_perform(const struct stage *stage, struct run *run);

/* A number in `room`, or the text itself. */
const char *value_text(const struct tunable *value, struct short_text *room);

#endif
