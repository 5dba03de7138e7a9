#include "own_benchmark.h"

#include <stdlib.h>
#include <string.h>

#include "locks/bench/fixture.h"
#include "locks/bench/options.h"
#include "support/fail.h"
#include "support/json_fields.h"

static void add_lock(struct group *group, json_t *like)
{
    const char *name = text_in(like, "algo");
    const struct lock_entry *lock = lock_at(find_choice(lock_algo_option.choice, name));
    struct lock_fixture fixture = {
        .driver = lock->driver,
        .lock_count = 1,
        .line_count = 1,
        .think_ns = (uint64_t)number_in(like, "think_ns"),
        .wait = (sy_wait_policy)find_choice(wait_option.choice, text_in(like, "wait"))};
    json_t *params = must_exist(json_copy(like));
    json_object_set_new(params, "algo", json_sprintf("%s in locks", name));
    group_add(group, &lock->driver->throughput, params, &fixture, sizeof fixture);
}

static void take_group(struct plan *inner, const struct group *group)
{
    struct plan *outer = inner->context;
    struct group both = *group;
    both.plan = outer;
    both.points = memcpy(zeroed_array(group->point_count, sizeof *both.points), group->points,
                         group->point_count * sizeof *both.points);
    for (size_t i = 0; i < group->point_count; i++)
        add_lock(&both, group->points[i].params);
    outer->take_group(outer, &both);
    for (size_t i = group->point_count; i < both.point_count; i++) {
        json_decref(both.points[i].params);
        free(both.points[i].state);
    }
    free(both.points);
}

static void take_skip(struct plan *inner, json_t *params, const char *reason)
{
    struct plan *outer = inner->context;
    outer->take_skip(outer, params, reason);
}

static void plan_both(struct plan *outer)
{
    struct plan inner = *outer;
    inner.test = ((const struct paired_test *)outer->test)->original;
    inner.take_group = take_group;
    inner.take_skip = take_skip;
    inner.context = outer;
    inner.test->plan(&inner);
}

struct paired_test with_own_benchmark(const struct test *test)
{
    struct paired_test paired = {*test, test};
    paired.test.plan = plan_both;
    return paired;
}
