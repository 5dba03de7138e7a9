#include "plan.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "core_kinds.h"
#include "harness/sampling/schedule.h"
#include "platforms/machine/memory.h"
#include "platforms/machine/placement.h"
#include "support/fail.h"

enum { MAX_THREADS = 65536 };

const struct option_spec threads_option = {
    "threads",
    OPTION_COUNT,
    .is_list = true,
    .min = 1,
    .max = MAX_THREADS,
    .help = "thread counts, such as 1,2,4 or 1-8; by default from the topology"};
const struct option_spec placement_option = {"placement", OPTION_CHOICE,
                                             .choice = sy_placement_name, .preset = "cores",
                                             .help = "which CPU each thread gets"};
const struct option_spec duration_option = {"duration", OPTION_TIME, .min = MILLISECOND,
                                            .max = HOUR, .help = "measured time for each point"};
const struct option_spec home_option = {
    "home", OPTION_TEXT, .placeholder = "NODE",
    .help = "the NUMA node for shared memory, or 'interleave'; by default a participant's"};

static sy_placement placement_of(const struct plan *plan)
{
    return (sy_placement)option_number(plan->options, &placement_option);
}

const char *plan_placement_name(const struct plan *plan)
{
    return sy_placement_name(placement_of(plan));
}

size_t *plan_thread_counts(const struct plan *plan, size_t *count)
{
    const struct option_value *given = option_get(plan->options, &threads_option);
    size_t *counts = zeroed_array(max_u64(given->count, DEFAULT_THREAD_COUNTS), sizeof *counts);
    for (size_t i = 0; i < given->count; i++)
        counts[i] = given->items[i];
    *count = given->count > 0 ? given->count
                              : sy_telling_thread_counts(plan->topology, placement_of(plan), counts,
                                                         DEFAULT_THREAD_COUNTS);
    return counts;
}

static int parse_home(const sy_topology *topology, const char *text)
{
    if (strcmp(text, "interleave") == 0)
        return SY_HOME_INTERLEAVE;
    uint64_t node;
    sy_error error;
    bool is_number = parse_quantity(QUANTITY_COUNT, text, &node, &error);
    char *valid = format_text("interleave");
    for (size_t i = 0; i < topology->node_count; i++) {
        if (is_number && node == (uint64_t)topology->nodes[i]) {
            free(valid);
            return topology->nodes[i];
        }
        char *longer = format_text("%s, %d", valid, topology->nodes[i]);
        free(valid);
        valid = longer;
    }
    fail_usage("--home: '%s' is not a node that may be used; the valid ones are %s", text, valid);
}

void group_prefer_home(struct group *group, int node)
{
    const char *given = option_get(group->plan->options, &home_option)->text;
    group->home = given ? parse_home(group->plan->topology, given) : node;
}

void group_lengthen_samples(struct group *group, uint64_t least_sample_ns)
{
    group->least_sample_ns = least_sample_ns;
    if (!option_get(group->plan->options, &duration_option)->given)
        group->duration_ns = max_u64(group->duration_ns, least_useful_duration(group));
}

static struct group *new_group(struct plan *plan, size_t threads, size_t usable_cpus)
{
    struct group *created = zeroed_array(1, sizeof *created);
    created->plan = plan;
    created->cpus = zeroed_array(threads, sizeof *created->cpus);
    created->threads = threads;
    created->oversubscribed = threads > usable_cpus;
    created->duration_ns = plan->duration_ns > 0 ? plan->duration_ns : plan->test->duration_ns;
    group_lengthen_samples(created, 0);
    group_prefer_home(created, SY_HOME_LOCAL);
    return created;
}

struct group *group_on_cpus(struct plan *plan, const int *cpus, size_t threads)
{
    struct group *created = new_group(plan, threads, plan->topology->cpu_count);
    memcpy(created->cpus, cpus, threads * sizeof *cpus);
    return created;
}

struct group *group_by_placement(struct plan *plan, size_t threads)
{
    struct group *created = new_group(plan, threads, plan->topology->cpu_count);
    sy_place_threads(plan->topology, placement_of(plan), threads, created->cpus);
    return created;
}

struct group *group_with_servers(struct plan *plan, size_t threads, size_t servers)
{
    const sy_topology *topology = plan->topology;
    int *order = zeroed_array(topology->cpu_count, sizeof *order);
    size_t usable = sy_order_around_servers(topology, placement_of(plan), servers, order);
    struct group *created;
    if (usable <= servers && usable < topology->cpu_count) {
        created = group_by_placement(plan, threads);
    } else {
        if (!option_get(plan->options, &threads_option)->given && threads <= topology->cpu_count)
            threads = min_u64(threads, usable);
        created = new_group(plan, threads, usable);
        created->server_cores = servers;
        for (size_t i = 0; i < threads; i++)
            created->cpus[i] = order[i % usable];
    }
    free(order);
    return created;
}

bool group_has_room_to_serve(struct group *group, json_t *params, size_t servers)
{
    if (group->threads <= servers)
        plan_skip(group->plan, params, "needs %zu threads, since a server counts as one",
                  servers + 1);
    else if (group->server_cores < servers && group->uses_siblings)
        plan_skip(group->plan, params, "needs %zu cores, one for each server", servers);
    else if (group->server_cores < servers)
        plan_skip(group->plan, params, "needs %zu cores, since a server's SMT siblings stay idle",
                  servers + 1);
    return group->threads > servers && group->server_cores >= servers;
}

/* Unless the test has named them itself, by the parts that its CPUs play. */
static void name_kinds(const struct group *group, json_t *params)
{
    const sy_topology *topology = group->plan->topology;
    if (json_object_get(params, "kind") || group->pair_params)
        return;
    if (json_object_get(params, "distance"))
        with_kind(params, topology, group->cpus[0], group->cpus[group->threads - 1]);
    else
        add_kinds(params, topology, group->cpus, group->threads);
}

struct point *group_add(struct group *group, const struct workload *workload, json_t *params,
                        const void *state, size_t state_bytes)
{
    const char *home = option_get(group->plan->options, &home_option)->text;
    if (home && !json_object_get(params, "node"))
        json_object_set_new(params, "home",
                            group->home < 0 ? json_string(home) : json_integer(group->home));
    name_kinds(group, params);

    /* Timed loops read the state, so it shares no line with anything else. */
    size_t padded_bytes = (state_bytes / SY_PAD_BYTES + 1) * SY_PAD_BYTES;
    void *copy = memcpy(must_exist(aligned_alloc(SY_PAD_BYTES, padded_bytes)), state, state_bytes);
    group->points =
        must_exist(reallocarray(group->points, group->point_count + 1, sizeof(struct point)));
    struct point *added = &group->points[group->point_count++];
    *added = (struct point){workload, must_exist(params), copy, NULL, 0};
    return added;
}

void group_submit(struct group *group)
{
    if (group->point_count > 0)
        group->plan->take_group(group->plan, group);
    for (size_t i = 0; i < group->point_count; i++) {
        json_decref(group->points[i].params);
        free(group->points[i].state);
    }
    free(group->points);
    free(group->cpus);
    free(group);
}

void plan_skip(struct plan *plan, json_t *params, const char *reason_format, ...)
{
    char reason[512];
    va_list arguments;
    va_start(arguments, reason_format);
    vsnprintf(reason, sizeof reason, reason_format, arguments);
    va_end(arguments);
    plan->take_skip(plan, params, reason);
    json_decref(params);
}

bool plan_has_cpus(struct plan *plan, json_t *params, size_t needed)
{
    size_t allowed = plan->topology->cpu_count;
    if (allowed < needed)
        plan_skip(plan, params, "needs %zu CPUs, %zu allowed", needed, allowed);
    return allowed >= needed;
}

const struct option_spec *algo_option_of(const struct test *test)
{
    for (const struct option_spec *const *option = test->options; *option; option++)
        if (strcmp((*option)->name, "algo") == 0)
            return *option;
    return NULL;
}
