/* Runs a group: one team of threads, on which the points take turns in short samples. */
#ifndef HARNESS_SAMPLING_SAMPLER_H
#define HARNESS_SAMPLING_SAMPLER_H

#include "harness/plan.h"
#include "samples.h"

/* No round starts that would end after `deadline_ns`, except the first.
 * Returns false, with nothing to free, if Ctrl-C cut the group short. */
bool sample_group(const struct group *group, const struct counter_list *counters, uint64_t seed,
                  uint64_t deadline_ns, struct sample_set *set);

#endif
