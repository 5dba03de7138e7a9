#include "executors.h"

#include <pthread.h>

#include "harness/arena.h"
#include "locks/bench/options.h"
#include "platforms/machine/placement.h"
#include "support/fail.h"

const char *calls_name(size_t detached)
{
    static const char *const names[] = {"wait", "detach"};
    return detached < SY_COUNT(names) ? names[detached] : NULL;
}

size_t executors_servers(const struct executor_set *executors)
{
    return executors->mechanism->serve ? executors->count : 0;
}

struct point *executors_add_point(struct group *group, const struct executor_set *executors,
                                  const struct workload *workload, json_t *params,
                                  const void *state, size_t state_bytes)
{
    size_t servers = executors_servers(executors);
    if (!group_has_room_to_serve(group, params, servers) ||
        !group_can_drain(group, params, executors->mechanism->traits))
        return NULL;
    struct point *added = group_add(group, workload, params, state, state_bytes);
    added->servers = servers;
    added->flag = no_yield_flag(executors->mechanism->traits, executors->wait);
    return added;
}

static void *executor_at(const struct executor_set *executors, size_t index)
{
    return executors->memory + index * sy_padded_size(executors->mechanism->executor_bytes);
}

/* Server i is thread i. One that is not pinned has no node of its own. */
static sy_executor_config config_of(const struct executor_set *executors, const struct setup *setup,
                                    size_t index)
{
    sy_executor_config config = executors->config;
    if (!config.has_queue_home)
        return config;
    const struct group *group = setup->group;
    config.has_queue_home = group->cpus[index] != SY_UNPINNED;
    if (config.has_queue_home)
        config.queue_home =
            (unsigned)sy_topology_cpu(group->plan->topology, group->cpus[index])->node;
    return config;
}

void executors_prepare(struct executor_set *executors, const struct setup *setup, void *objects,
                       size_t object_stride)
{
    sy_set_wait_policy(executors->wait);
    executors->config.clients = (unsigned)(setup->threads - executors_servers(executors));
    executors->config.shape = setup->shape;
    executors->config.never_sleep = executors->wait == SY_WAIT_SPIN; /* as in the papers */
    executors->memory =
        arena_allocate(executors->count, sy_padded_size(executors->mechanism->executor_bytes));
    executors->working_clients = arena_allocate(1, sizeof *executors->working_clients);
    sy_store_relaxed(executors->working_clients, executors->config.clients);
    for (size_t i = 0; i < executors->count; i++) {
        sy_executor_config config = config_of(executors, setup, i);
        int status = executors->mechanism->init(executor_at(executors, i),
                                                (char *)objects + i * object_stride, &config);
        if (status != 0)
            fail_run("cannot make an executor (%s): %s", executors->mechanism->summary,
                     strerror(status));
    }
}

void executors_finish(struct executor_set *executors)
{
    for (size_t i = 0; i < executors->count; i++)
        executors->mechanism->destroy(executor_at(executors, i));
}

/* A server leaves its warm-up at once, and serves the clients' from its second call. */
bool executors_serve_with(const struct executor_set *executors, struct worker *self,
                          void (*serve)(void *executor))
{
    bool is_server = self->index < executors_servers(executors);
    if (is_server && !self->warming_up)
        serve(executor_at(executors, self->index));
    return is_server;
}

bool executors_serve(const struct executor_set *executors, struct worker *self)
{
    return executors_serve_with(executors, self, executors->mechanism->serve);
}

static size_t clients_needed(const struct executor_set *executors)
{
    return executors->mechanism->traits & SY_EXECUTOR_ANY_CLIENT ? 1 : executors->count;
}

/* Threads take turns, so that hundreds do not fight for the allocator over each of thousands of
 * clients, and so that one thread's memory lies together. */
void executors_join(const struct executor_set *executors, struct worker *self)
{
    static pthread_mutex_t turn = PTHREAD_MUTEX_INITIALIZER;
    if (self->index < executors_servers(executors))
        return;
    size_t count = clients_needed(executors);
    size_t stride = sy_padded_size(executors->mechanism->client_bytes);
    pthread_mutex_lock(&turn);
    char *clients = self->context =
        count * stride <= WORKER_SCRATCH_BYTES ? self->scratch : arena_allocate(count, stride);
    for (size_t i = 0; i < count; i++) {
        int status = executors->mechanism->join(executor_at(executors, i), clients + i * stride);
        if (status != 0)
            fail_run("cannot join an executor (%s): %s", executors->mechanism->summary,
                     strerror(status));
    }
    pthread_mutex_unlock(&turn);
}

/* Leaving can take a lock or a CPU from a thread that is still being timed, so it waits for all.
 * That is not possible with servers, which run until their clients have left. */
void executors_leave(const struct executor_set *executors, struct worker *self)
{
    size_t servers = executors_servers(executors);
    if (self->index < servers)
        return;
    if (servers == 0)
        worker_sync(self);
    size_t stride = sy_padded_size(executors->mechanism->client_bytes);
    for (size_t i = 0; i < clients_needed(executors); i++)
        executors->mechanism->leave(executor_at(executors, i), (char *)self->context + i * stride);
    if (servers > 0 && sy_fetch_add_acq_rel(executors->working_clients, UINT32_MAX) == 1)
        for (size_t i = 0; i < servers; i++)
            executors->mechanism->stop(executor_at(executors, i));
}
