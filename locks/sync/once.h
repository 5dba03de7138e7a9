/* Runs a function once, while later callers wait for it. */
#ifndef SY_SYNC_ONCE_H
#define SY_SYNC_ONCE_H

#include "checks.h"
#include "waiting.h"

#define SY_ONCE_RUNNING 1u
#define SY_ONCE_ASLEEP 2u
#define SY_ONCE_DONE 4u

typedef struct {
    sy_atomic_u32 state; /* while RUNNING, the other bits are sy_owner_id() */
} sy_once;

SY_OUT_OF_LINE void sy_once_contend(sy_once *once, void (*function)(void *), void *argument)
{
    uint32_t running = sy_owner_id() | SY_ONCE_RUNNING;
    if (!sy_cas_relaxed(&once->state, 0, running)) {
        SY_FORBID((sy_load_relaxed(&once->state) & ~SY_ONCE_ASLEEP) == running, once,
                  "self-deadlock: this thread is already running the function");
        sy_sync_await_clear(&once->state, SY_ONCE_RUNNING, SY_ONCE_ASLEEP);
        return;
    }
    function(argument);
    if (sy_swap_release(&once->state, SY_ONCE_DONE) & SY_ONCE_ASLEEP)
        sy_futex_wake_all(&once->state);
}

SY_INLINE void sy_once_call(sy_once *once, void (*function)(void *), void *argument)
{
    if (SY_UNLIKELY(sy_load_acquire(&once->state) != SY_ONCE_DONE)) /* pairs with the swap */
        sy_once_contend(once, function, argument);
}

#endif
