/* Concurrency Kit's hierarchical CLH lock, with each node on a line of its own. */
#ifndef SY_CK_HCLH_H
#define SY_CK_HCLH_H

#include <ck_spinlock.h>

#include "locks/lock.h"

#define sy_ck_hclh_traits (SY_LOCK_HIERARCHICAL | SY_LOCK_FOREIGN)
#define sy_ck_hclh_summary "Concurrency Kit's hierarchical CLH lock"

typedef struct {
    SY_PADDED ck_spinlock_hclh_t *tail;
} sy_ck_hclh_queue;

typedef struct {
    sy_ck_hclh_queue *queues; /* the global one, then one for each cluster */
    unsigned clusters;
} sy_ck_hclh_lock;

typedef struct {
    ck_spinlock_hclh_t *node;
    unsigned cluster;
} sy_ck_hclh_context;

static inline int sy_ck_hclh_context_init(sy_ck_hclh_context *context)
{
    context->cluster = sy_current_place().cluster;
    context->node = SY_NEW(ck_spinlock_hclh_t, 1);
    return context->node ? 0 : ENOMEM;
}

static inline void sy_ck_hclh_context_destroy(sy_ck_hclh_context *context)
{
    SY_DELETE(context->node);
}

static inline int sy_ck_hclh_init(sy_ck_hclh_lock *lock, const sy_lock_config *config)
{
    lock->clusters = sy_lock_shape(config).clusters;
    lock->queues = SY_NEW(sy_ck_hclh_queue, (size_t)lock->clusters + 1);
    for (unsigned i = 0; lock->queues && i <= lock->clusters; i++) {
        ck_spinlock_hclh_t *node = SY_NEW(ck_spinlock_hclh_t, 1);
        if (!node)
            return ENOMEM;
        ck_spinlock_hclh_init(&lock->queues[i].tail, node, (int)i - 1);
    }
    return lock->queues ? 0 : ENOMEM;
}

static inline void sy_ck_hclh_destroy(sy_ck_hclh_lock *lock)
{
    /* A local tail may be anybody's node by now, so the nodes are left to the benchmark's arena. */
    SY_DELETE(lock->queues);
}

SY_INLINE void sy_ck_hclh_acquire(sy_ck_hclh_lock *lock, sy_ck_hclh_context *context)
{
    sy_ck_hclh_queue *local = &lock->queues[1 + sy_fold(context->cluster, lock->clusters)];
    ck_spinlock_hclh_lock(&lock->queues[0].tail, &local->tail, context->node);
}

SY_INLINE void sy_ck_hclh_release(sy_ck_hclh_lock *lock, sy_ck_hclh_context *context)
{
    (void)lock;
    ck_spinlock_hclh_unlock(&context->node);
}

#endif
