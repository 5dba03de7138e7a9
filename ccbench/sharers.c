/* The cost of a store, or an atomic operation, as more CPUs hold a copy of the line. */
#include <stdlib.h>

#include "ccbench.h"
#include "chain.h"
#include "platforms/machine/placement.h"

static const struct option_spec op_option = {"op",
                                             OPTION_CHOICE,
                                             .is_list = true,
                                             .choice = line_op_name,
                                             .preset = "store",
                                             .help = "operations"};

static void plan_count(struct plan *plan, size_t sharers)
{
    const struct option_value *ops = option_get(plan->options, &op_option);
    struct group *group = group_by_placement(plan, sharers);
    for (size_t i = 0; i < ops->count; i++) {
        struct chain_state chain = {.op = (enum line_op)ops->items[i],
                                    .recipe = recipe_shared_by_all(sharers)};
        json_t *params = json_pack("{ss sI ss}", "op", line_op_name(chain.op), "sharers",
                                   (json_int_t)sharers, "placement", plan_placement_name(plan));
        if (!plan_has_cpus(plan, params, sharers) || !chain_plan_flush(&chain, plan, params))
            continue;
        struct point *added = group_add(group, &chain_workload, params, &chain, sizeof chain);
        if (chain.evict_bytes > 0)
            added->flag = "evicted";
    }
    group_submit(group);
}

static void plan_sharers(struct plan *plan)
{
    if (option_number(plan->options, &placement_option) == SY_PLACE_NONE) {
        plan_skip(plan, json_object(), "needs pinned threads, so that each has a cache of its own");
        return;
    }
    size_t count;
    size_t *sharers = plan_thread_counts(plan, &count);
    for (size_t i = 0; i < count; i++)
        plan_count(plan, sharers[i]);
    if (plan->topology->cpu_count == 1 && !option_get(plan->options, &threads_option)->given)
        plan_count(plan, 2);
    free(sharers);
}

const struct test ccbench_sharers = {
    "ccbench",
    "sharers",
    "a write, as more CPUs share the line (--threads counts the writer too)",
    (const struct option_spec *const[]){&op_option, &threads_option, &placement_option, NULL},
    200 * MILLISECOND,
    plan_sharers};
