/* Waiting for a word to change: a brief spin, and then sleep. */
#ifndef SY_SYNC_WAITING_H
#define SY_SYNC_WAITING_H

#include "../adaptive.h"

#ifndef SY_SYNC_POLLS /* a model checker brings fewer */
#define SY_SYNC_POLLS 16
#define SY_SYNC_YIELDS 4
#endif
#define SY_SYNC_POLL_NS 64
/* A deadline's clock may be set meanwhile, so it is read this often. */
#define SY_SYNC_LONGEST_SLEEP_NS 1000000000u

/* One step between two polls, counted in `steps`. False once it is time to sleep. The yields let
 * the awaited thread run if it shares this CPU. */
static inline bool sy_sync_spin(unsigned *steps)
{
    if (*steps >= SY_SYNC_POLLS + SY_SYNC_YIELDS)
        return false;
    if ((*steps)++ < SY_SYNC_POLLS)
        sy_pause_for(SY_SYNC_POLL_NS);
    else
        sy_yield();
    return true;
}

/* Sets the flag that asks for a wake-up, and sleeps, unless the word is no longer `seen`. */
static inline void sy_sync_sleep(sy_atomic_u32 *word, uint32_t seen, uint32_t flag,
                                 uint64_t left_ns)
{
    if (!(seen & flag) && !sy_cas_relaxed(word, seen, seen | flag))
        return;
    if (left_ns == UINT64_MAX)
        sy_futex_wait(word, seen | flag);
    else
        sy_futex_wait_for(word, seen | flag,
                          left_ns < SY_SYNC_LONGEST_SLEEP_NS ? (uint32_t)left_ns
                                                             : SY_SYNC_LONGEST_SLEEP_NS);
}

/* Returns the word once it has none of the bits of `busy`. The acquire pairs with the release that
 * clears them. */
static inline uint32_t sy_sync_await_clear(sy_atomic_u32 *word, uint32_t busy, uint32_t flag)
{
    for (unsigned steps = 0;;) {
        uint32_t seen = sy_load_acquire(word);
        if (!(seen & busy))
            return seen;
        if (!sy_sync_spin(&steps))
            sy_sync_sleep(word, seen, flag, UINT64_MAX);
    }
}

#endif
