/* Concurrency Kit's CLH lock, with each node on a line of its own. */
#ifndef SY_CK_CLH_H
#define SY_CK_CLH_H

#include <ck_spinlock.h>

#include "locks/lock.h"

#define sy_ck_clh_traits (SY_LOCK_FIFO | SY_LOCK_FOREIGN)
#define sy_ck_clh_summary "Concurrency Kit's CLH lock"

typedef ck_spinlock_clh_t *sy_ck_clh_lock;

typedef struct {
    ck_spinlock_clh_t *node;
} sy_ck_clh_context;

static inline int sy_ck_clh_context_init(sy_ck_clh_context *context)
{

    context->node = SY_NEW(ck_spinlock_clh_t, 1);
    return context->node ? 0 : ENOMEM;
}

static inline void sy_ck_clh_context_destroy(sy_ck_clh_context *context)
{
    SY_DELETE(context->node);
}

static inline int sy_ck_clh_init(sy_ck_clh_lock *lock, const sy_lock_config *config)
{
    (void)config;
    ck_spinlock_clh_t *node = SY_NEW(ck_spinlock_clh_t, 1);
    if (!node)
        return ENOMEM;
    ck_spinlock_clh_init(lock, node);
    return 0;
}

static inline void sy_ck_clh_destroy(sy_ck_clh_lock *lock)
{
    SY_DELETE(*lock);
}

SY_INLINE void sy_ck_clh_acquire(sy_ck_clh_lock *lock, sy_ck_clh_context *context)
{
    ck_spinlock_clh_lock(lock, context->node);
}

SY_INLINE void sy_ck_clh_release(sy_ck_clh_lock *lock, sy_ck_clh_context *context)
{
    (void)lock;
    ck_spinlock_clh_unlock(&context->node);
}

#endif
