/* glibc's PTHREAD_MUTEX_ADAPTIVE_NP, which spins for a while before it sleeps. */
#ifndef SY_MUTEX_SPIN_H
#define SY_MUTEX_SPIN_H

#include "locks/mutex.h"

#define sy_mutex_spin_traits sy_mutex_traits
#define sy_mutex_spin_summary "glibc's spinning pthread mutex"

typedef sy_mutex_lock sy_mutex_spin_lock;
typedef sy_mutex_context sy_mutex_spin_context;

static inline int sy_mutex_spin_init(sy_mutex_spin_lock *lock, const sy_lock_config *config)
{
    (void)config;
    pthread_mutexattr_t attributes;
    int status = pthread_mutexattr_init(&attributes);
    if (status != 0)
        return status;
    status = pthread_mutexattr_settype(&attributes, PTHREAD_MUTEX_ADAPTIVE_NP);
    if (status == 0)
        status = pthread_mutex_init(lock, &attributes);
    pthread_mutexattr_destroy(&attributes);
    return status;
}

#define sy_mutex_spin_destroy sy_mutex_destroy
#define sy_mutex_spin_context_init sy_mutex_context_init
#define sy_mutex_spin_context_destroy sy_mutex_context_destroy
#define sy_mutex_spin_acquire sy_mutex_acquire
#define sy_mutex_spin_try_acquire sy_mutex_try_acquire
#define sy_mutex_spin_release sy_mutex_release

#endif
