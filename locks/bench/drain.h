/* Keeps out of a plan the points that could not end on time. */
#ifndef LOCKS_BENCH_DRAIN_H
#define LOCKS_BENCH_DRAIN_H

#include "harness/plan.h"

/* Skips, and takes over `params`, if a lock with these traits would take seconds to let the group's
 * last waiters through. */
bool group_can_drain(struct group *group, json_t *params, unsigned traits);

#endif
