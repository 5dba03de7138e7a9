/* A lock of your own. Copy this file anywhere; its name is the lock's, and is in every identifier.
 *
 *     make EXTRA_LOCKS=/path/to/my_lock.h survey test
 */
#ifndef MY_LOCK_H
#define MY_LOCK_H

#include <syncscope/locks/lock.h>

#define sy_my_lock_traits SY_LOCK_TRY /* or 0, with no try_acquire */
#define sy_my_lock_summary "compare-and-swap"

typedef struct {
    sy_atomic_u32 held;
} sy_my_lock_lock;

SY_NO_CONTEXT(my_lock)

static inline int sy_my_lock_init(sy_my_lock_lock *lock, const sy_lock_config *config)
{
    (void)config;
    sy_store_relaxed(&lock->held, 0);
    return 0;
}

static inline void sy_my_lock_destroy(sy_my_lock_lock *lock)
{
    (void)lock;
}

SY_INLINE bool sy_my_lock_try_acquire(sy_my_lock_lock *lock, sy_my_lock_context *context)
{
    (void)context;
    return sy_cas_acquire(&lock->held, 0, 1);
}

SY_INLINE void sy_my_lock_acquire(sy_my_lock_lock *lock, sy_my_lock_context *context)
{
    SY_AWAIT(sy_my_lock_try_acquire(lock, context));
}

SY_INLINE void sy_my_lock_release(sy_my_lock_lock *lock, sy_my_lock_context *context)
{
    (void)context;
    sy_store_release(&lock->held, 0);
}

#endif
