#include "contenders.h"

#include <stdlib.h>

#include "locks/bench/options.h"
#include "mp/bench/server_options.h"
#include "platforms/machine/placement.h"
#include "support/fail.h"

const struct option_spec siblings_option = {
    "siblings", OPTION_CHOICE, .is_list = true, .choice = switch_name,
    .help = "let clients run on the servers' SMT siblings, which otherwise stay idle"};

static size_t executor_count(void)
{
    size_t count = 0;
    while (executor_name(count))
        count++;
    return count;
}

const char *app_algo_name(const char *const *standalones, size_t index)
{
    if (index <= executor_count())
        return index < executor_count() ? executor_name(index) : "tuned";
    for (index -= executor_count() + 1; *standalones && index > 0; index--)
        standalones++;
    return *standalones;
}

const char *tuned_executor_name(size_t threads, bool low_contention)
{
    const size_t delegate_from = SY_DELEGATE_FROM_THREADS;
    if (low_contention || threads == 1)
        return SY_LOCK_LOW_CONTENTION;
    return delegate_from > 0 && threads >= delegate_from ? SY_DELEGATION_HIGH_CONTENTION
                                                         : SY_LOCK_HIGH_CONTENTION;
}

size_t tuned_executor(const char *name)
{
    size_t executor = find_choice(executor_name, name);
    if (executor == SIZE_MAX)
        fail_usage("--algo tuned: the tuning header chooses '%s', which is not in this build",
                   name);
    return executor;
}

static size_t executor_of(size_t algo, size_t threads, bool low_contention)
{
    if (algo != executor_count())
        return algo < executor_count() ? algo : SIZE_MAX;
    return tuned_executor(tuned_executor_name(threads, low_contention));
}

static void add_contender(struct group *group, const struct app_sweep *sweep, size_t algo,
                          sy_wait_policy wait, bool siblings)
{
    struct app_contender contender = {
        .executor = executor_of(algo, group->threads, sweep->low_contention),
        .standalone = algo - executor_count() - 1,
        .executors = {.count = 1, .wait = wait},
        .params = json_pack("{ss sI ss ss}", "algo", sweep->algos->choice(algo), "threads",
                            (json_int_t)group->threads, "wait", wait_option.choice(wait),
                            "placement", plan_placement_name(group->plan)),
    };
    if (contender.executor != SIZE_MAX)
        contender.executors.mechanism = executor_mechanism(contender.executor);
    if (algo == executor_count())
        json_object_set_new(contender.params, "tuned_as",
                            json_string(executor_name(contender.executor)));
    if (option_get(group->plan->options, &siblings_option)->count > 0)
        json_object_set_new(contender.params, "siblings", json_boolean(siblings));
    sweep->add(group, contender, sweep->setting);
}

/* Where there are too few cores for them all, a contender that needs fewer can still run. */
static struct group *group_with_most_servers(struct plan *plan, size_t threads, size_t servers)
{
    for (;; servers--) {
        struct group *group = group_with_servers(plan, threads, servers);
        if (group->server_cores == servers)
            return group;
        group_submit(group);
    }
}

static sy_placement placement_of(const struct plan *plan)
{
    return (sy_placement)option_number(plan->options, &placement_option);
}

static struct group *group_beside_servers(struct plan *plan, size_t threads, size_t servers)
{
    size_t cpu_count = plan->topology->cpu_count;
    int *cpus = zeroed_array(max_u64(threads, cpu_count), sizeof *cpus);
    sy_order_beside_servers(plan->topology, placement_of(plan), servers, cpus);
    for (size_t i = cpu_count; i < threads; i++)
        cpus[i] = cpus[i - cpu_count];
    struct group *group = group_on_cpus(plan, cpus, threads);
    group->server_cores = min_u64(servers, plan->topology->core_count);
    group->uses_siblings = true;
    free(cpus);
    return group;
}

/* Skips, where the switch would change nothing. */
static bool can_use_siblings(struct plan *plan)
{
    bool has_smt = plan->topology->core_count < plan->topology->cpu_count;
    if (has_smt && placement_of(plan) != SY_PLACE_NONE)
        return true;
    plan_skip(plan, json_pack("{sb}", "siblings", true), "needs %s",
              has_smt ? "pinned threads" : "a core with two CPUs");
    return false;
}

static void plan_threads(struct plan *plan, const struct app_sweep *sweep, size_t threads,
                         bool siblings)
{
    const struct option_value *algos = option_get(plan->options, sweep->algos);
    const struct option_value *waits = option_get(plan->options, &wait_option);
    size_t needed =
        sweep->servers_for ? sweep->servers_for(plan, threads, sweep->setting) : sweep->servers;
    size_t servers = 0;
    for (size_t i = 0; i < algos->count; i++) {
        size_t executor = executor_of(algos->items[i], threads, sweep->low_contention);
        if (executor != SIZE_MAX && executor_mechanism(executor)->serve)
            servers = min_u64(needed, threads - 1);
    }
    struct group *group = siblings ? group_beside_servers(plan, threads, servers)
                                   : group_with_most_servers(plan, threads, servers);
    for (size_t wait = 0; wait < waits->count; wait++)
        for (size_t i = 0; i < algos->count; i++)
            add_contender(group, sweep, algos->items[i], (sy_wait_policy)waits->items[wait],
                          siblings);
    group_submit(group);
}

void app_plan(struct plan *plan, struct app_sweep sweep)
{
    size_t count;
    size_t *threads = plan_thread_counts(plan, &count);
    const struct option_value *siblings = option_get(plan->options, &siblings_option);
    for (size_t choice = 0; choice < max_u64(siblings->count, 1); choice++) {
        bool on = siblings->count > 0 && siblings->items[choice];
        if (on && !can_use_siblings(plan))
            continue;
        for (size_t i = 0; i < count; i++)
            plan_threads(plan, &sweep, threads[i], on);
    }
    free(threads);
}
