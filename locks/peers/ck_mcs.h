/* Concurrency Kit's MCS lock. */
#ifndef SY_CK_MCS_H
#define SY_CK_MCS_H

#include <ck_spinlock.h>

#include "locks/lock.h"

#define sy_ck_mcs_traits (SY_LOCK_TRY | SY_LOCK_FIFO | SY_LOCK_FOREIGN)
#define sy_ck_mcs_summary "Concurrency Kit's MCS lock"

typedef ck_spinlock_mcs_t sy_ck_mcs_lock;
typedef ck_spinlock_mcs_context_t sy_ck_mcs_context;

SY_PLAIN_CONTEXT(ck_mcs)

static inline int sy_ck_mcs_init(sy_ck_mcs_lock *lock, const sy_lock_config *config)
{
    (void)config;
    ck_spinlock_mcs_init(lock);
    return 0;
}

static inline void sy_ck_mcs_destroy(sy_ck_mcs_lock *lock)
{
    (void)lock;
}

SY_INLINE void sy_ck_mcs_acquire(sy_ck_mcs_lock *lock, sy_ck_mcs_context *context)
{
    ck_spinlock_mcs_lock(lock, context);
}

SY_INLINE bool sy_ck_mcs_try_acquire(sy_ck_mcs_lock *lock, sy_ck_mcs_context *context)
{
    return ck_spinlock_mcs_trylock(lock, context);
}

SY_INLINE void sy_ck_mcs_release(sy_ck_mcs_lock *lock, sy_ck_mcs_context *context)
{
    ck_spinlock_mcs_unlock(lock, context);
}

#endif
