/* `locks uncontended`: its plan. */
#include <stdlib.h>

#include "harness/core_kinds.h"
#include "options.h"
#include "platforms/machine/distance.h"
#include "tests.h"
#include "uncontended_fixture.h"

static void plan_distance(struct plan *plan, sy_distance distance, const int *cpus, size_t threads)
{
    const struct option_value *algos = option_get(plan->options, &lock_algo_option);
    struct group *group = group_on_cpus(plan, cpus, threads);
    for (size_t i = 0; i < algos->count; i++) {
        const struct lock_entry *lock = lock_at(algos->items[i]);
        struct uncontended_fixture fixture = {.driver = lock->driver,
                                              .previous_holder = threads - 1};
        group_add(group, &lock->driver->uncontended,
                  json_pack("{ss ss}", "algo", lock->name, "distance", sy_distance_name(distance)),
                  &fixture, sizeof fixture);
    }
    group_submit(group);
}

static void plan_uncontended(struct plan *plan)
{
    size_t count;
    sy_distance_class *classes = pairs_of_all_kinds(plan->topology, &count);
    for (size_t kind = 0; kind < plan->topology->kind_count; kind++)
        plan_distance(plan, SY_DISTANCE_LOCAL, &first_of_kind(plan->topology, kind)->os, 1);
    for (size_t i = 0; i < count; i++)
        plan_distance(plan, classes[i].distance, classes[i].pair, 2);
    free(classes);
    if (count == 0)
        plan_has_cpus(plan, json_object(), 2);
}

const struct test locks_uncontended = {"locks",
                                       "uncontended",
                                       "taking a free lock, by the distance to its previous holder",
                                       (const struct option_spec *const[]){&lock_algo_option, NULL},
                                       100 * MILLISECOND,
                                       plan_uncontended};
