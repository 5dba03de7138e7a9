/* What the plans of the lock benchmarks share. */
#ifndef LOCKS_BENCH_OPTIONS_H
#define LOCKS_BENCH_OPTIONS_H

#include "harness/plan.h"
#include "platforms/wait.h"

extern const struct option_spec lock_algo_option;
extern const struct option_spec lock_count_option;
extern const struct option_spec cs_lines_option;
extern const struct option_spec section_option;
extern const struct option_spec think_option;
extern const struct option_spec wait_option; /* its values are sy_wait_policy */

/* Makes the samples long against a section, and against the queue that drains at their end. */
void group_fit_sections(struct group *group, uint64_t section_ns, size_t locks);

/* Skips, and takes over `params`, if a lock with these traits would take seconds to let the group's
 * last waiters through. */
bool group_can_drain(struct group *group, json_t *params, unsigned traits);

/* The flag for a point whose lock spins though its `wait` says to yield; otherwise NULL. */
const char *no_yield_flag(unsigned traits, sy_wait_policy wait);

#endif
