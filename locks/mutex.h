/* The C library's default pthread mutex, behind the common interface. */
#ifndef SY_MUTEX_H
#define SY_MUTEX_H

#include <pthread.h>

#include "lock.h"

#define sy_mutex_traits (SY_LOCK_TRY | SY_LOCK_SLEEPS | SY_LOCK_FOREIGN | SY_LOCK_STARVES)
#define sy_mutex_summary "pthread mutex"

typedef pthread_mutex_t sy_mutex_lock;

SY_NO_CONTEXT(mutex)

static inline int sy_mutex_init(sy_mutex_lock *lock, const sy_lock_config *config)
{
    (void)config;
    return pthread_mutex_init(lock, NULL);
}

static inline void sy_mutex_destroy(sy_mutex_lock *lock)
{
    pthread_mutex_destroy(lock);
}

SY_INLINE void sy_mutex_acquire(sy_mutex_lock *lock, sy_mutex_context *context)
{
    (void)context;
    pthread_mutex_lock(lock);
}

SY_INLINE bool sy_mutex_try_acquire(sy_mutex_lock *lock, sy_mutex_context *context)
{
    (void)context;
    return pthread_mutex_trylock(lock) == 0;
}

SY_INLINE void sy_mutex_release(sy_mutex_lock *lock, sy_mutex_context *context)
{
    (void)context;
    pthread_mutex_unlock(lock);
}

#endif
