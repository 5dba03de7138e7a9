/* Some executors of one kind, and the threads around them: the first are their servers, if they
 * need any, and the rest are clients. Everything but the timed calls is here, once for all
 * mechanisms. */
#ifndef MP_BENCH_EXECUTORS_H
#define MP_BENCH_EXECUTORS_H

#include "harness/plan.h"
#include "registry.h"

struct executor_set {
    const sy_mechanism *mechanism;
    size_t count;
    sy_executor_config config; /* its clients, shape, never_sleep and queue_home are filled in */
    sy_wait_policy wait;
    /* Made anew for each sample. */
    char *memory; /* each on lines of its own */
    sy_atomic_u32 *working_clients;
};

/* The choices of --calls; NULL past the last. */
const char *calls_name(size_t detached);

size_t executors_servers(const struct executor_set *executors);

/* Adds a point with the executors' servers, or a skip if the group has no room for them or could
 * not drain. Returns NULL for a skip. */
struct point *executors_add_point(struct group *group, const struct executor_set *executors,
                                  const struct workload *workload, json_t *params,
                                  const void *state, size_t state_bytes);

/* Executor i gets the object at `objects + i * object_stride`. */
void executors_prepare(struct executor_set *executors, const struct setup *setup, void *objects,
                       size_t object_stride);
void executors_finish(struct executor_set *executors);

/* If this thread is a server, serves until the clients are done, and returns true. */
bool executors_serve(const struct executor_set *executors, struct worker *self);
bool executors_serve_with(const struct executor_set *executors, struct worker *self,
                          void (*serve)(void *executor));

/* For every thread's `enter` and `leave`. Unless it is a server, its `context` holds a client for
 * each executor, a stride apart; or with SY_EXECUTOR_ANY_CLIENT, one for all. */
void executors_join(const struct executor_set *executors, struct worker *self);
void executors_leave(const struct executor_set *executors, struct worker *self);

#endif
