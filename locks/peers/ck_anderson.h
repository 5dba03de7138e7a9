/* Concurrency Kit's array lock. Its slots are not padded, and there must be one for each thread. */
#ifndef SY_CK_ANDERSON_H
#define SY_CK_ANDERSON_H

#include <ck_spinlock.h>

#include "locks/lock.h"

#define sy_ck_anderson_traits (SY_LOCK_FIFO | SY_LOCK_FOREIGN)
#define sy_ck_anderson_summary "Concurrency Kit's array lock"

typedef ck_spinlock_anderson_t sy_ck_anderson_lock;

typedef struct {
    ck_spinlock_anderson_thread_t *slot;
} sy_ck_anderson_context;

SY_PLAIN_CONTEXT(ck_anderson)

static inline int sy_ck_anderson_init(sy_ck_anderson_lock *lock, const sy_lock_config *config)
{
    unsigned threads = config && config->threads > 0 ? config->threads : SY_ARRAY_SLOTS;
    unsigned count = 2; /* a power of two takes its fast path */
    while (count < threads)
        count *= 2;
    ck_spinlock_anderson_thread_t *slots = SY_NEW(ck_spinlock_anderson_thread_t, count);
    if (!slots)
        return ENOMEM;
    ck_spinlock_anderson_init(lock, slots, count);
    return 0;
}

static inline void sy_ck_anderson_destroy(sy_ck_anderson_lock *lock)
{
    SY_DELETE(lock->slots);
}

SY_INLINE void sy_ck_anderson_acquire(sy_ck_anderson_lock *lock, sy_ck_anderson_context *context)
{
    ck_spinlock_anderson_lock(lock, &context->slot);
}

SY_INLINE void sy_ck_anderson_release(sy_ck_anderson_lock *lock, sy_ck_anderson_context *context)
{
    ck_spinlock_anderson_unlock(lock, context->slot);
}

#endif
