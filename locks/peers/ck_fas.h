/* Concurrency Kit's fetch-and-store lock, which tests before it swaps again. */
#ifndef SY_CK_FAS_H
#define SY_CK_FAS_H

#include <ck_spinlock.h>

#include "locks/lock.h"

#define sy_ck_fas_traits (SY_LOCK_TRY | SY_LOCK_FOREIGN)
#define sy_ck_fas_summary "Concurrency Kit's fetch-and-store lock"

typedef ck_spinlock_fas_t sy_ck_fas_lock;

SY_NO_CONTEXT(ck_fas)

static inline int sy_ck_fas_init(sy_ck_fas_lock *lock, const sy_lock_config *config)
{
    (void)config;
    ck_spinlock_fas_init(lock);
    return 0;
}

static inline void sy_ck_fas_destroy(sy_ck_fas_lock *lock)
{
    (void)lock;
}

SY_INLINE void sy_ck_fas_acquire(sy_ck_fas_lock *lock, sy_ck_fas_context *context)
{
    (void)context;
    ck_spinlock_fas_lock(lock);
}

SY_INLINE bool sy_ck_fas_try_acquire(sy_ck_fas_lock *lock, sy_ck_fas_context *context)
{
    (void)context;
    return ck_spinlock_fas_trylock(lock);
}

SY_INLINE void sy_ck_fas_release(sy_ck_fas_lock *lock, sy_ck_fas_context *context)
{
    (void)context;
    ck_spinlock_fas_unlock(lock);
}

#endif
