#include "executors.h"

#include "harness/arena.h"
#include "locks/bench/drain.h"
#include "support/fail.h"

const char *calls_name(size_t detached)
{
    static const char *const names[] = {"wait", "detach"};
    return detached < SY_COUNT(names) ? names[detached] : NULL;
}

size_t crew_servers(const struct crew *crew)
{
    return crew->mechanism->serve ? crew->count : 0;
}

struct point *crew_add_point(struct group *group, const struct crew *crew,
                             const struct workload *workload, json_t *params, const void *state,
                             size_t state_bytes)
{
    size_t servers = crew_servers(crew);
    if (!group_has_room_to_serve(group, params, servers) ||
        !group_can_drain(group, params, crew->mechanism->traits))
        return NULL;
    struct point *added = group_add(group, workload, params, state, state_bytes);
    added->servers = servers;
    added->flag = no_yield_flag(crew->mechanism->traits, crew->wait);
    return added;
}

static void *executor_at(const struct crew *crew, size_t index)
{
    return crew->executors + index * sy_padded_size(crew->mechanism->executor_bytes);
}

void crew_prepare(struct crew *crew, const struct stage *stage, void *objects, size_t object_stride)
{
    sy_set_wait_policy(crew->wait);
    crew->config.clients = (unsigned)(stage->threads - crew_servers(crew));
    crew->config.shape = stage->shape;
    crew->config.never_sleep = crew->wait == SY_WAIT_SPIN; /* as in the papers */
    crew->executors = arena_allocate(crew->count, sy_padded_size(crew->mechanism->executor_bytes));
    crew->working_clients = arena_allocate(1, sizeof *crew->working_clients);
    sy_store_relaxed(crew->working_clients, crew->config.clients);
    for (size_t i = 0; i < crew->count; i++) {
        int status = crew->mechanism->init(executor_at(crew, i),
                                           (char *)objects + i * object_stride, &crew->config);
        if (status != 0)
            fail_run("cannot make an executor (%s): %s", crew->mechanism->summary,
                     strerror(status));
    }
}

void crew_finish(struct crew *crew)
{
    for (size_t i = 0; i < crew->count; i++)
        crew->mechanism->destroy(executor_at(crew, i));
}

/* A server leaves its warm-up at once, and serves the clients' from its second call. */
bool crew_serve_with(const struct crew *crew, struct worker *self, void (*serve)(void *executor))
{
    bool is_server = self->index < crew_servers(crew);
    if (is_server && !self->warming_up)
        serve(executor_at(crew, self->index));
    return is_server;
}

bool crew_serve(const struct crew *crew, struct worker *self)
{
    return crew_serve_with(crew, self, crew->mechanism->serve);
}

static size_t clients_needed(const struct crew *crew)
{
    return crew->mechanism->traits & SY_EXECUTOR_ANY_CLIENT ? 1 : crew->count;
}

void *crew_join(const struct crew *crew, struct worker *self)
{
    size_t count = clients_needed(crew);
    size_t stride = sy_padded_size(crew->mechanism->client_bytes);
    char *clients =
        count * stride <= WORKER_SCRATCH_BYTES ? self->scratch : arena_allocate(count, stride);
    for (size_t i = 0; i < count; i++) {
        int status = crew->mechanism->join(executor_at(crew, i), clients + i * stride);
        if (status != 0)
            fail_run("cannot join an executor (%s): %s", crew->mechanism->summary,
                     strerror(status));
    }
    return clients;
}

void crew_leave(const struct crew *crew, struct worker *self, void *clients)
{
    for (size_t i = 0; i < clients_needed(crew); i++)
        crew->mechanism->leave(executor_at(crew, i),
                               (char *)clients + i * sy_padded_size(crew->mechanism->client_bytes));
    if (self->warming_up || sy_fetch_add_acq_rel(crew->working_clients, UINT32_MAX) != 1)
        return;
    for (size_t i = 0; i < crew_servers(crew); i++)
        crew->mechanism->stop(executor_at(crew, i));
}
