/* Concurrency Kit's ticket lock. */
#ifndef SY_CK_TICKET_H
#define SY_CK_TICKET_H

#include <ck_spinlock.h>

#include "locks/lock.h"

#define sy_ck_ticket_traits (SY_LOCK_FIFO | SY_LOCK_FOREIGN)
#define sy_ck_ticket_summary "Concurrency Kit's ticket lock"

typedef ck_spinlock_ticket_t sy_ck_ticket_lock;

SY_NO_CONTEXT(ck_ticket)

static inline int sy_ck_ticket_init(sy_ck_ticket_lock *lock, const sy_lock_config *config)
{
    (void)config;
    ck_spinlock_ticket_init(lock);
    return 0;
}

static inline void sy_ck_ticket_destroy(sy_ck_ticket_lock *lock)
{
    (void)lock;
}

SY_INLINE void sy_ck_ticket_acquire(sy_ck_ticket_lock *lock, sy_ck_ticket_context *context)
{
    (void)context;
    ck_spinlock_ticket_lock(lock);
}

SY_INLINE void sy_ck_ticket_release(sy_ck_ticket_lock *lock, sy_ck_ticket_context *context)
{
    (void)context;
    ck_spinlock_ticket_unlock(lock);
}

#endif
