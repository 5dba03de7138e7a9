/* Starts threads one by one, each only when the last is waiting for its lock, so that a test knows
 * the order of arrival without sleeping. A waiter gives itself away by yielding: this file replaces
 * the C library's sched_yield, so a program includes it once. */
#ifndef TESTS_LOCKS_LINE_UP_H
#define TESTS_LOCKS_LINE_UP_H

#include <sched.h>
#include <sys/syscall.h>

#include "platforms/platform.h"
#include "tests/tap.h"

typedef struct entrant {
    void (*body)(struct entrant *self);
    sy_place place;
    sy_atomic_u32 stalled; /* while set, it does not return from a yield, as if preempted */
    sy_atomic_u32 yields;
    sy_atomic_u32 turn; /* from 1, once it has had the lock */
    pthread_t thread;
} entrant;

static _Thread_local entrant *this_entrant;
static sy_atomic_u32 turns_taken;

int sched_yield(void)
{
    if (this_entrant) {
        sy_fetch_add_release(&this_entrant->yields, 1);
        while (sy_load_acquire(&this_entrant->stalled))
            usleep(100);
    }
    return (int)syscall(SYS_sched_yield);
}

static inline void *entrant_main(void *argument)
{
    this_entrant = argument;
    sy_assign_place(this_entrant->place);
    this_entrant->body(this_entrant);
    return NULL;
}

/* For a body to call while it has the lock. */
static inline void take_turn(entrant *self)
{
    sy_store_release(&self->turn, sy_fetch_add_relaxed(&turns_taken, 1) + 1);
}

static inline uint32_t turn_of(entrant *self)
{
    return sy_load_acquire(&self->turn);
}

/* Fails if the waiter gets the lock instead. */
static inline void await_yields(entrant *self, uint32_t count)
{
    while (sy_load_acquire(&self->yields) < count) {
        CHECK(turn_of(self) == 0);
        usleep(50);
    }
}

static inline void line_up(entrant *waiters, size_t count)
{
    sy_store_relaxed(&turns_taken, 0);
    for (size_t i = 0; i < count; i++) {
        CHECK(pthread_create(&waiters[i].thread, NULL, entrant_main, &waiters[i]) == 0);
        await_yields(&waiters[i], 1);
    }
}

static inline void join_all(entrant *waiters, size_t count)
{
    for (size_t i = 0; i < count; i++)
        CHECK(pthread_join(waiters[i].thread, NULL) == 0);
}

#endif
