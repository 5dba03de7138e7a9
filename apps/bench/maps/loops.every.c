/* The maps' timed loops, with one executor inlined. */
#include "apps/chunked.h"
#include "apps/hash.h"
#include "fixture.h"
#include "mp/bench/executors_selected.h"

struct route {
    struct executor_set executors;
    void *clients;
    uint32_t buckets;
    uint64_t executors_per_bucket; /* times 2^32. Each has a run of consecutive buckets */
    sy_section section;
    const sy_hash *table; /* to prefetch from, or NULL */
};

SY_INLINE int operate(void *context, sy_map_verb verb, uint64_t key, sy_payload *value)
{
    const struct route *route = context;
    sy_map_request request = {key, value, sy_map_bucket(key, route->buckets), verb};
    size_t index = request.bucket * route->executors_per_bucket >> 32;
    uint64_t status = 0;
    if (route->table)
        sy_hash_prefetch(route->table, request.bucket);
    executor_call_at(&route->executors, route->clients, index, route->section, &request,
                     sizeof request, &status);
    return (int)status;
}

SY_INLINE uint64_t run(struct map_fixture *fixture, struct worker *self, sy_section section,
                       bool short_values)
{
    if (executors_serve(&fixture->executors, self))
        return 0;
    uint32_t buckets = store_of(fixture)->buckets;
    struct route route = {fixture->executors,
                          self->context,
                          buckets,
                          ((uint64_t)fixture->executors.count << 32) / buckets,
                          section,
                          NULL};
#ifndef SY_MECHANISM
    if (section == sy_hash_section)
        route.table = store_of(fixture)->map;
#endif
    return map_loop(fixture, self, operate, &route, short_values);
}

static uint64_t run_table(void *state, struct worker *self)
{
    return run(state, self, sy_hash_section, false);
}

static uint64_t run_chunked(void *state, struct worker *self)
{
    return run(state, self, sy_chunked_section, true);
}

const struct map_workloads SY_JOIN(map_workloads_, EXECUTOR_ID, ) = {MAP_WORKLOAD(run_table),
                                                                     MAP_WORKLOAD(run_chunked)};
