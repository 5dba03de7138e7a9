/* Hierarchical queue delegation (Klaftenegger, Sagonas and Winblad, 2014).
 * Each cluster has a lock and a queue as in qd.h, and its helper takes a global FIFO lock for each
 * batch. So requests and results stay in their cluster, and the object moves once a batch.
 *
 * A queue opens only when its helper has the global lock. Opening it while the helper waits would
 * fill it sooner, but a post could then return and be overtaken by a later one in another cluster.
 */
#ifndef SY_HQD_H
#define SY_HQD_H

#include "qd.h"

#define sy_hqd_traits                                                                              \
    (SY_EXECUTOR_DETACHES | SY_EXECUTOR_ANY_CLIENT | SY_LOCK_HIERARCHICAL |                        \
     SY_EXECUTOR_READS_CAS_LOOP)
#define sy_hqd_summary "hierarchical queue delegation: a queue for each cluster"

typedef struct {
    sy_qd_executor *clusters;
    unsigned cluster_count;
    SY_PADDED sy_ticket_lock global;
} sy_hqd_executor;

typedef struct {
    unsigned cluster;
} sy_hqd_client;

static inline int sy_hqd_init(sy_hqd_executor *executor, void *object,
                              const sy_executor_config *config)
{
    executor->cluster_count = sy_executor_clusters(config);
    executor->clusters = SY_NEW(sy_qd_executor, executor->cluster_count);
    if (!executor->clusters)
        return ENOMEM;
    for (unsigned i = 0; i < executor->cluster_count; i++)
        sy_qd_init(&executor->clusters[i], object, config);
    return sy_ticket_init(&executor->global, NULL);
}

static inline void sy_hqd_destroy(sy_hqd_executor *executor)
{
    SY_DELETE(executor->clusters);
}

static inline int sy_hqd_join(sy_hqd_executor *executor, sy_hqd_client *client)
{
    (void)executor;
    client->cluster = sy_current_place().cluster;
    return 0;
}

static inline void sy_hqd_leave(sy_hqd_executor *executor, sy_hqd_client *client)
{
    (void)executor;
    (void)client;
}

SY_INLINE void sy_hqd_dispatch(sy_hqd_executor *executor, sy_hqd_client *client, sy_section section,
                               const void *arguments, size_t bytes, sy_future *future)
{
    sy_qd_executor *local = &executor->clusters[sy_fold(client->cluster, executor->cluster_count)];
    sy_ticket_context local_turn;
    if (sy_qd_delegate(local, &local_turn, section, arguments, bytes, future))
        return;
    sy_ticket_context global_turn;
    sy_ticket_acquire(&executor->global, &global_turn);
    sy_delegation_queue_open(&local->queue);
    sy_qd_help(local, section, arguments, bytes, future);
    sy_ticket_release(&executor->global, &global_turn);
    sy_ticket_release(&local->queue.lock, &local_turn);
}

SY_QD_REQUESTS(hqd)

#endif
