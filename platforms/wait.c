#include "wait.h"

#include <sched.h>

#include "atomic.h"
#include "clock.h"

/* Spinners read this line all the time, so nothing that changes often may share it. */
static struct {
    SY_PADDED sy_atomic_u32 policy;
    sy_atomic_u32 pauses_per_1024_ns; /* 0 until measured */
} waiting;

void sy_set_wait_policy(sy_wait_policy policy)
{
    sy_store_relaxed(&waiting.policy, policy);
}

static bool may_yield(void)
{
    return sy_load_relaxed(&waiting.policy) == SY_WAIT_YIELD;
}

void sy_yield(void)
{
    sched_yield();
}

void sy_yield_if_allowed(void)
{
    if (may_yield())
        sy_yield();
}

/* A pause lasts from one cycle to 150, depending on the CPU. Threads may race to measure it. */
static uint32_t pauses_per_1024_ns(void)
{
    enum { TRIES = 4, PAUSES = 512 };
    uint32_t rate = sy_load_relaxed(&waiting.pauses_per_1024_ns);
    if (SY_LIKELY(rate != 0))
        return rate;
    uint64_t least_ns = UINT64_MAX;
    for (int try = 0; try < TRIES; try++) {
        uint64_t start = sy_now_ns();
        for (int i = 0; i < PAUSES; i++)
            sy_pause();
        uint64_t ns = sy_now_ns() - start;
        if (ns < least_ns)
            least_ns = ns;
    }
    /* The lower bound of a quarter of a nanosecond each covers clocks too coarse to see this. */
    rate = (uint32_t)((uint64_t)PAUSES * 1024 / (least_ns > PAUSES / 4 ? least_ns : PAUSES / 4));
    rate = rate > 0 ? rate : 1;
    sy_store_relaxed(&waiting.pauses_per_1024_ns, rate);
    return rate;
}

static uint64_t pauses_in(uint32_t ns)
{
    return ((uint64_t)ns * pauses_per_1024_ns() + 1023) / 1024;
}

void sy_pause_for(uint32_t ns)
{
    for (uint64_t left = pauses_in(ns); left > 0; left--)
        sy_pause();
}

void sy_spin_for(sy_waiter *waiter, uint32_t ns)
{
    for (uint64_t left = pauses_in(ns); left > 0; left--) {
        if (waiter->pauses < SY_PAUSES_BEFORE_YIELD) {
            waiter->pauses++;
        } else if (may_yield()) {
            sy_yield();
            return;
        }
        sy_pause();
    }
}
