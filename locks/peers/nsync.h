/* nsync's mutex. */
#ifndef SY_NSYNC_H
#define SY_NSYNC_H

#include <nsync.h>

#include "locks/lock.h"

#define sy_nsync_traits (SY_LOCK_TRY | SY_LOCK_SLEEPS | SY_LOCK_FOREIGN)
#define sy_nsync_summary "nsync's mutex"

typedef nsync_mu sy_nsync_lock;

SY_NO_CONTEXT(nsync)

static inline int sy_nsync_init(sy_nsync_lock *lock, const sy_lock_config *config)
{
    (void)config;
    nsync_mu_init(lock);
    return 0;
}

static inline void sy_nsync_destroy(sy_nsync_lock *lock)
{
    (void)lock;
}

SY_INLINE void sy_nsync_acquire(sy_nsync_lock *lock, sy_nsync_context *context)
{
    (void)context;
    nsync_mu_lock(lock);
}

SY_INLINE bool sy_nsync_try_acquire(sy_nsync_lock *lock, sy_nsync_context *context)
{
    (void)context;
    return nsync_mu_trylock(lock);
}

SY_INLINE void sy_nsync_release(sy_nsync_lock *lock, sy_nsync_context *context)
{
    (void)context;
    nsync_mu_unlock(lock);
}

#endif
