/* `apps stm`: threads run transactions on a bank or a list. */
#include <stdlib.h>

#include "app_peers.h"
#include "apps/bench/contenders.h"
#include "apps/bench/tests.h"
#include "fixture.h"
#include "locks/bench/options.h"
#include "support/fail.h"

enum { THREADS_PER_SERVER = 2, MOST_STRIPES = 4096 };

#ifdef SY_HAVE_ITM
#define IF_ITM(...) __VA_ARGS__
#else
#define IF_ITM(...)
#endif

#define DECLARE(id, name, origin) extern const sy_stm_route stm_route_##id;
#define ADDRESS(id, name, origin) &stm_route_##id,
EACH_EXECUTOR(DECLARE)
static const sy_stm_route *const routes[] = {EACH_EXECUTOR(ADDRESS)};

/* The choices of --algo, after the executors. */
enum { TUNED = SY_COUNT(routes), LOCKS, MESSAGES, LIBITM };

static const char *memory_name(size_t index)
{
    static const char *const standalones[] = {"stm-locks", "stm-mp", IF_ITM("libitm", ) NULL};
    return app_algo_name(standalones, index);
}

static const struct {
    const char *name;
    uint32_t size, read_percent;
} workloads[] = {{"bank", 1024, 1}, {"list", 64, 80}};

static const char *workload_name(size_t index)
{
    return index < SY_COUNT(workloads) ? workloads[index].name : NULL;
}

static const struct option_spec algo_option = {
    "algo",
    OPTION_CHOICE,
    .is_list = true,
    .choice = memory_name,
    .preset = "ticket,mcs,stm-locks,stm-mp" IF_ITM(",libitm"),
    .help = "the stripes' latches, or whole transactional memories"};
static const struct option_spec workload_option = {
    "workload",      OPTION_CHOICE,
    .is_list = true, .choice = workload_name,
    .preset = "all", .help = "what the transactions work on"};
static const struct option_spec size_option = {
    "size",           OPTION_COUNT,
    .is_list = true,  .min = 1,
    .max = 1 << 20,   .has_auto = true,
    .preset = "auto", .help = "accounts, or keys in the list; auto is 1024 and 64"};
static const struct option_spec reads_option = {
    "reads",
    OPTION_COUNT,
    .is_list = true,
    .max = 100,
    .has_auto = true,
    .preset = "auto",
    .help = "the percentage of audits, or of searches; auto is 1 and 80"};
static const struct option_spec servers_option = {
    "servers",
    OPTION_COUNT,
    .min = 1,
    .max = 1024,
    .has_auto = true,
    .preset = "auto",
    .help = "stm-mp's lock servers, which count as threads; auto is half of them"};

static const char *manager_name(size_t index)
{
    static const char *const names[] = {"greedy", "faircm"};
    return index < SY_COUNT(names) ? names[index] : NULL;
}

static const struct option_spec manager_option = {
    "manager", OPTION_CHOICE, .is_list = true, .choice = manager_name,
    .help = "who wins a conflict: the older transaction, as by default, or the client that has had "
            "less time"};

static uint32_t or_default(uint64_t given, uint64_t otherwise)
{
    return (uint32_t)(given == OPTION_AUTO ? otherwise : given);
}

/* No two lines of the workload share a stripe, as far as the library's default allows that. More
 * would only add latches that nobody takes, and some locks are large. */
static uint32_t stripes_for(const struct stm_fixture *fixture)
{
    size_t bytes = fixture->is_list ? (FIRST_NODE + fixture->size) * sizeof *fixture->nodes
                                    : fixture->size * sizeof *fixture->accounts;
    uint32_t stripes = 1;
    while (stripes < MOST_STRIPES && (size_t)stripes * SY_STM_STRIPE_BYTES < bytes)
        stripes *= 2;
    return stripes;
}

static void add_latched(struct group *group, size_t executor, struct stm_fixture fixture,
                        json_t *params)
{
    if (executor == TUNED) {
        /* Latches are many, and each is held for a moment. */
        executor = tuned_executor(SY_LOCK_LOW_CONTENTION);
        json_object_set_new(params, "tuned_as", json_string(executor_name(executor)));
    }
    fixture.route = *routes[executor];
    if (!fixture.route) {
        plan_skip(group->plan, params,
                  "would need a server for each stripe; stm-mp is the version with servers");
        return;
    }
    fixture.config.clients = (uint32_t)group->threads;
    fixture.config.stripes = stripes_for(&fixture);
    fixture.config.always_lock = true;
    fixture.latches = (struct executor_set){executor_mechanism(executor), fixture.config.stripes,
                                            .wait = fixture.wait};
    executors_add_point(group, &fixture.latches, &stm_latched_workload, params, &fixture,
                        sizeof fixture);
}

static void add_memory(struct group *group, size_t memory, struct stm_fixture fixture,
                       uint32_t servers)
{
    json_t *params =
        json_pack("{ss sI ss si si ss ss}", "algo", memory_name(memory), "threads",
                  (json_int_t)group->threads, "workload", workload_name(fixture.is_list), "size",
                  (int)fixture.size, "reads", (int)fixture.read_percent, "wait",
                  wait_option.choice(fixture.wait), "placement", plan_placement_name(group->plan));
    if (memory != LIBITM && option_get(group->plan->options, &manager_option)->count > 0)
        json_object_set_new(params, "manager", json_string(manager_name(fixture.config.fair_cm)));
    if (memory <= TUNED) {
        add_latched(group, memory, fixture, params);
        return;
    }
    if (memory == MESSAGES) {
        fixture.config.servers = servers;
        fixture.config.always_lock = true; /* or a single client would send no message */
        json_object_set_new(params, "servers", json_integer(servers));
        if (!group_has_room_to_serve(group, params, servers))
            return;
    }
    fixture.config.clients = (uint32_t)group->threads - fixture.config.servers;
    const struct workload *workload =
        IF_ITM(memory == LIBITM ? &stm_libitm_workload :) & stm_own_workload;
    group_add(group, workload, params, &fixture, sizeof fixture)->servers = fixture.config.servers;
}

/* libitm has a manager of its own, and so runs once. */
static void add_managers(struct group *group, size_t memory, struct stm_fixture fixture,
                         uint32_t servers)
{
    const struct option_value *managers = option_get(group->plan->options, &manager_option);
    size_t count = memory == LIBITM ? 0 : managers->count;
    for (size_t i = 0; i < max_u64(count, 1); i++) {
        fixture.config.fair_cm = count > 0 && managers->items[i];
        add_memory(group, memory, fixture, servers);
    }
}

static void plan_threads(struct plan *plan, size_t threads, struct stm_fixture fixture)
{
    const struct option_value *algos = option_get(plan->options, &algo_option);
    const struct option_value *waits = option_get(plan->options, &wait_option);
    uint64_t cores = min_u64(threads, plan->topology->core_count);
    uint32_t servers = or_default(option_number(plan->options, &servers_option),
                                  max_u64(1, cores / THREADS_PER_SERVER));
    bool serves = false;
    for (size_t i = 0; i < algos->count; i++)
        serves |= algos->items[i] == MESSAGES && threads > servers;
    struct group *group = group_with_servers(plan, threads, serves ? servers : 0);
    group->warms_up = true;
    group->prepare_ns = 20 * MICROSECOND + threads * 2 * MICROSECOND +
                        (uint64_t)fixture.size * (fixture.is_list ? 40 : 2) +
                        (uint64_t)stripes_for(&fixture) * 50;
    for (size_t wait = 0; wait < waits->count; wait++) {
        fixture.wait = (sy_wait_policy)waits->items[wait];
        for (size_t i = 0; i < algos->count; i++)
            add_managers(group, algos->items[i], fixture, servers);
    }
    group_submit(group);
}

static void plan_workload(struct plan *plan, size_t workload)
{
    const struct option_value *sizes = option_get(plan->options, &size_option);
    const struct option_value *reads = option_get(plan->options, &reads_option);
    struct stm_fixture fixture = {.is_list = workload == 1};
    size_t count;
    size_t *threads = plan_thread_counts(plan, &count);
    for (size_t size = 0; size < sizes->count; size++) {
        for (size_t read = 0; read < reads->count; read++) {
            fixture.size = or_default(sizes->items[size], workloads[workload].size);
            fixture.read_percent = or_default(reads->items[read], workloads[workload].read_percent);
            for (size_t i = 0; i < count; i++)
                plan_threads(plan, threads[i], fixture);
        }
    }
    free(threads);
}

static void plan_stm(struct plan *plan)
{
    const struct option_value *chosen = option_get(plan->options, &workload_option);
    for (size_t i = 0; i < chosen->count; i++)
        plan_workload(plan, chosen->items[i]);
}

static const struct option_spec *const options[] = {
    &algo_option,    &workload_option, &size_option,    &reads_option,     &servers_option,
    &manager_option, &wait_option,     &threads_option, &placement_option, NULL};

const struct test apps_stm = {"apps",
                              "stm",
                              "a transactional memory, with locks or with lock servers",
                              options,
                              200 * MILLISECOND,
                              plan_stm};
