#ifndef CCBENCH_HOME_H
#define CCBENCH_HOME_H

#include "harness/plan.h"
#include "platforms/machine/memory.h"

/* Whether a test can have the home that it prefers. With --home the preference does not count. */
static inline bool may_prefer_home(const struct plan *plan, int node, sy_error *why_not)
{
    return !plan->topology->is_this_machine || option_get(plan->options, &home_option)->given ||
           sy_memory_can_choose(node, why_not);
}

#endif
