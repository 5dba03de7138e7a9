/* The sy_rw_lock behind a pthread_rwlock_t. Counting its users would put every reader on one line,
 * so it stays attached while idle. Once there are many, a lock that needs one takes an idle one
 * from another, without touching that other's memory: it may have been freed. */
#ifndef PROGRAMS_PRELOAD_RW_STATE_H
#define PROGRAMS_PRELOAD_RW_STATE_H

#include "locks/rw.h"
#include "programs/preload/settings.h"

typedef struct rw_state {
    SY_PADDED sy_rw_lock lock;
    SY_ATOMIC(pthread_rwlock_t *) owner; /* changes only while write-locked and not pinned */
    unsigned generation;
    SY_PADDED sy_atomic_u32 pins;
    struct rw_state *next; /* in a ring of them all */
} rw_state;

typedef struct __attribute__((may_alias)) {
    SY_ATOMIC(rw_state *) state; /* a hint: it counts only while rw_state_serves */
} replaced_rwlock;

SY_INLINE rw_state *rw_state_hint(pthread_rwlock_t *rwlock)
{
    return sy_load_acquire(&((replaced_rwlock *)rwlock)->state);
}

/* Stays true for as long as the caller holds or pins the state. */
SY_INLINE bool rw_state_serves(rw_state *state, pthread_rwlock_t *rwlock)
{
    return state && sy_load_relaxed(&state->owner) == rwlock &&
           state->generation == settings.generation;
}

/* The lock's state, attached if need be. Pin it to wait for it. */
rw_state *rw_state_pin(pthread_rwlock_t *rwlock);
void rw_state_unpin(rw_state *state);

void rw_state_after_fork(void);

#endif
