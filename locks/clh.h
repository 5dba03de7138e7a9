/* CLH queue lock (Craig, 1993; Magnusson, Landin and Hagersten, 1994).
 * Each waiter polls its predecessor's node, so release is one store and waits for nobody. A thread
 * leaves its node to its successor and keeps its predecessor's, which is why nodes are on the heap.
 * FIFO. There is no try-acquire: the tail's node may be freed or reused while one looks at it. */
#ifndef SY_CLH_H
#define SY_CLH_H

#include "lock.h"

#define sy_clh_traits SY_LOCK_FIFO
#define sy_clh_summary "CLH queue lock"

typedef struct {
    SY_PADDED sy_atomic_u32 released;
} sy_clh_node;

typedef struct {
    SY_ATOMIC(sy_clh_node *) tail; /* never NULL; the lock owns this node while it is free */
} sy_clh_lock;

typedef struct {
    sy_clh_node *node; /* not released, between acquisitions too */
    sy_clh_node *predecessor;
} sy_clh_context;

static inline int sy_clh_init(sy_clh_lock *lock, const sy_lock_config *config)
{
    (void)config;
    sy_clh_node *node = SY_NEW(sy_clh_node, 1);
    if (!node)
        return ENOMEM;
    sy_store_relaxed(&node->released, 1);
    sy_store_relaxed(&lock->tail, node);
    return 0;
}

static inline void sy_clh_destroy(sy_clh_lock *lock)
{
    SY_DELETE(sy_load_relaxed(&lock->tail));
}

static inline int sy_clh_context_init(sy_clh_context *context)
{
    context->node = SY_NEW(sy_clh_node, 1);
    context->predecessor = NULL;
    return context->node ? 0 : ENOMEM;
}

static inline void sy_clh_context_destroy(sy_clh_context *context)
{
    SY_DELETE(context->node);
}

SY_INLINE void sy_clh_acquire(sy_clh_lock *lock, sy_clh_context *context)
{
    /* Releases our node's reset to the successor, and acquires the predecessor's. Without that a
     * waiter could see `released` from the node's last use. */
    sy_clh_node *predecessor = sy_swap_acq_rel(&lock->tail, context->node);
    SY_AWAIT(SY_LIKELY(sy_load_acquire(&predecessor->released))); /* pairs with release */
    context->predecessor = predecessor;
}

SY_INLINE void sy_clh_release(sy_clh_lock *lock, sy_clh_context *context)
{
    (void)lock;
    sy_store_release(&context->node->released, 1);
    /* Resetting now lets the line arrive while the caller does other work. */
    context->node = context->predecessor;
    sy_store_relaxed(&context->node->released, 0);
}

#endif
