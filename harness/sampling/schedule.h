/* How a group's time is cut into samples. */
#ifndef HARNESS_SAMPLING_SCHEDULE_H
#define HARNESS_SAMPLING_SCHEDULE_H

#include "harness/plan.h"

/* A row with fewer samples is thin. */
enum { ENOUGH_SAMPLES = 6 };

/* When threads share CPUs, a shorter sample ends before the scheduler has shown its effect. */
#define OVERSUBSCRIBED_SAMPLE_NS (200 * MILLISECOND)

struct schedule {
    size_t rounds; /* each has one sample of every point */
    uint64_t sample_ns;
    uint64_t warm_up_ns;
    size_t scramble_period; /* in rounds; 0 for never. See predictor.h */
    /* The wall time to expect: a part that does not depend on the duration, and one that does. */
    uint64_t fixed_ns;
    uint64_t scaled_ns;
};

struct schedule schedule_of(const struct group *group);

/* Whether a group that starts now can take one round in time. */
bool fits_a_round(struct schedule schedule, uint64_t deadline_ns);
#define OUT_OF_TIME "the budget ran out: the machine was slower than planned"

/* For each point: enough samples, with a few to spare, of the length that this team needs. */
uint64_t least_useful_duration(const struct group *group);

#endif
