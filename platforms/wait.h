/* All spinning goes through these helpers, so that pausing, yielding and a model checker each plug
 * in at one place. */
#ifndef SY_WAIT_H
#define SY_WAIT_H

#include "arch/arch.h"
#include "compiler.h"

SY_BEGIN_C

typedef enum {
    SY_WAIT_YIELD, /* the default: spin briefly, then give the CPU away between polls */
    SY_WAIT_SPIN,  /* never leave the CPU: only for threads that have one each */
} sy_wait_policy;

/* Applies to the whole process, and also to threads that are already waiting. */
void sy_set_wait_policy(sy_wait_policy policy);

/* The state of one wait. Start it as {0}. */
typedef struct {
    uint32_t pauses;
} sy_waiter;

void sy_yield(void);
void sy_yield_if_allowed(void);

/* One step between two polls. */
SY_INLINE void sy_spin(sy_waiter *waiter)
{
    if (SY_LIKELY(waiter->pauses < SY_PAUSES_BEFORE_YIELD))
        waiter->pauses++;
    else
        sy_yield_if_allowed();
    sy_pause();
}

/* A step that lasts about `ns`, or until a yield returns. */
void sy_spin_for(sy_waiter *waiter, uint32_t ns);

/* Stays on the CPU for about `ns`, whatever the policy: for waits that end in a sleep. */
void sy_pause_for(uint32_t ns);

SY_END_C

#define SY_AWAIT(condition)                                                                        \
    do {                                                                                           \
        sy_waiter sy_await_state = {0};                                                            \
        while (!(condition))                                                                       \
            sy_spin(&sy_await_state);                                                              \
    } while (0)

#endif
