#include "points.h"

#include "apps/bench/contenders.h"
#include "mp/bench/server_options.h"
#include "support/json_fields.h"

enum { THREADS_PER_SERVER = 3 }; /* as in SSYNC's section 6.3 */

const char *const hash_standalones[] = {"optimistic",
#ifdef SY_HAVE_CK
                                        "ck-ht",
#endif
#ifdef SY_HAVE_URCU
                                        "urcu",
#endif
                                        NULL};

static const struct {
    const struct map_kind *kind;
    const struct workload *workload;
} standalones[] = {
    {&map_optimistic, &map_optimistic_workload},
#ifdef SY_HAVE_CK
    {&map_ck_ht, &map_ck_ht_workload},
#endif
#ifdef SY_HAVE_URCU
    {&map_urcu, &map_urcu_workload},
#endif
};

#define DECLARE(id, name, origin) extern const struct map_workloads map_workloads_##id;
#define ADDRESS(id, name, origin) &map_workloads_##id,
EACH_EXECUTOR(DECLARE)
static const struct map_workloads *const executor_workloads[] = {EACH_EXECUTOR(ADDRESS)};

struct sweep_context {
    const struct map_setting *setting;
    const struct option_spec *algos;
};

static size_t servers_for(const struct plan *plan, size_t threads, const void *context)
{
    const struct map_setting *setting = ((const struct sweep_context *)context)->setting;
    uint64_t cores = min_u64(threads, plan->topology->core_count);
    uint64_t wanted =
        setting->servers == OPTION_AUTO ? max_u64(1, cores / THREADS_PER_SERVER) : setting->servers;
    return min_u64(wanted, setting->store->buckets);
}

static void note_cost(struct group *group, const struct map_fixture *fixture, bool builds)
{
    group->setup_ns += builds ? map_setup_ns(fixture->shared ? fixture->shared : &fixture->own) : 0;
    group->warms_up = true;
    group->prepare_ns = max_u64(group->prepare_ns, map_prepare_ns(fixture));
}

static void add_standalone(struct group *group, struct app_contender contender,
                           struct map_fixture fixture, const struct sweep_context *context)
{
    if (context->setting->store->kind != &map_table) {
        if (option_get(group->plan->options, context->algos)->given)
            plan_skip(group->plan, contender.params, "is a contender of --structure table alone");
        else
            json_decref(contender.params);
        return;
    }
    fixture.own = (struct map_store){.kind = standalones[contender.standalone].kind,
                                     .buckets = context->setting->store->buckets,
                                     .entries = context->setting->store->entries,
                                     .threads = group->threads,
                                     .oversubscribed = group->oversubscribed};
    note_cost(group, &fixture, true);
    group_add(group, standalones[contender.standalone].workload, contender.params, &fixture,
              sizeof fixture);
}

static bool builds_shared_map(const struct group *group)
{
    for (size_t i = 0; i < group->point_count; i++)
        if (((const struct map_fixture *)group->points[i].state)->shared)
            return false;
    return true;
}

static void add_executor(struct group *group, struct app_contender contender,
                         struct map_fixture fixture, const struct sweep_context *context)
{
    struct map_store *store = fixture.shared = context->setting->store;
    bool serves = fixture.executors.mechanism->serve;
    fixture.executors.count = serves ? servers_for(group->plan, group->threads, context)
                                     : min_u64(store->buckets, context->setting->most_locks);
    set_count(contender.params, serves ? "servers" : "locks", fixture.executors.count);
    bool is_chunked = store->kind == &map_chunked;
    if (is_chunked && group->threads > 1 &&
        (fixture.executors.mechanism->traits & SY_LOCK_BROKEN)) {
        plan_skip(group->plan, contender.params,
                  "without a lock, threads would write past the end of a chunk");
        return;
    }
    const struct map_workloads *workloads = executor_workloads[contender.executor];
    bool builds = builds_shared_map(group);
    if (executors_add_point(group, &fixture.executors,
                            is_chunked ? &workloads->chunked : &workloads->table, contender.params,
                            &fixture, sizeof fixture))
        note_cost(group, &fixture, builds);
}

/* Of the servers' switches, the maps take --fairness alone. */
static void add_executor_variants(struct group *group, struct app_contender contender,
                                  struct map_fixture fixture, const struct sweep_context *context)
{
    unsigned traits = fixture.executors.mechanism->traits;
    if (!(traits & SY_EXECUTOR_READS_UNFAIR)) {
        add_executor(group, contender, fixture, context);
        return;
    }
    for (size_t i = 0; i < server_variants(group->plan, traits); i++) {
        struct app_contender variant = contender;
        variant.params = json_copy(contender.params);
        if (server_variant(group->plan, traits, i, &fixture.executors.config, variant.params))
            add_executor(group, variant, fixture, context);
    }
    json_decref(contender.params);
}

static void add(struct group *group, struct app_contender contender, const void *context)
{
    const struct map_setting *setting = ((const struct sweep_context *)context)->setting;
    json_object_set_new(contender.params, "structure", json_string(setting->structure));
    json_object_set_new(contender.params, "preset", json_string(setting->preset));
    set_count(contender.params, "buckets", setting->store->buckets);
    set_count(contender.params, "entries", setting->store->entries);
    set_count(contender.params, "reads", setting->read_percent);
    set_count(contender.params, "skew", setting->skew_percent);
    struct map_fixture fixture = {.read_percent = setting->read_percent,
                                  .skew_percent = setting->skew_percent,
                                  .executors = contender.executors};
    (contender.executors.mechanism ? add_executor_variants : add_standalone)(group, contender,
                                                                             fixture, context);
}

void plan_map_setting(struct plan *plan, const struct option_spec *algos,
                      const struct map_setting *setting)
{
    /* Between SSYNC's 12 buckets and its 512. Skewed keys crowd on a few, however many there are.
     */
    bool is_spread =
        min_u64(setting->store->buckets, setting->most_locks) >= 64 && setting->skew_percent < 90;
    struct sweep_context context = {setting, algos};
    app_plan(plan, (struct app_sweep){.algos = algos,
                                      .standalones = hash_standalones,
                                      .servers_for = servers_for,
                                      .low_contention = is_spread,
                                      .add = add,
                                      .setting = &context});
}
