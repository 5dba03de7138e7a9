/* What the mechanisms with a dedicated server share: who has joined, when to stop, and the sleep of
 * an idle server.
 *
 * The server goes to sleep without a last look for requests. None is lost, because a client stays
 * until it has its answer, and looks at the server's state whenever it polls. So a call pays one
 * load of a line that seldom changes, and neither side needs a fence. For the same reason nothing
 * is left to drain once the last client has gone. */
#ifndef SY_SERVICE_H
#define SY_SERVICE_H

#include "../delegation.h"
#include "queue_home.h"

#define SY_SERVICE_ASLEEP 1u
#define SY_SERVICE_STOPPED 2u
#define SY_SERVICE_CLIENT 4u /* the rest of the word counts them */

typedef struct {
    /* It changes by read-modify-writes alone, so no change is missed by a server on its way to
     * sleep, and one acquire pairs with every earlier release. */
    SY_PADDED sy_atomic_u32 state;
    uint32_t capacity;
    bool never_sleep;
    void *object;
    sy_queue_home home;
} sy_service;

static inline int sy_service_init(sy_service *service, void *object,
                                  const sy_executor_config *config)
{
    sy_store_relaxed(&service->state, 0);
    service->capacity = sy_executor_lock_config(config).threads;
    service->never_sleep = config && config->never_sleep;
    service->object = object;
    service->home =
        sy_queue_home_of(config && config->has_queue_home, config ? config->queue_home : 0);
    return service->capacity <= UINT32_MAX / SY_SERVICE_CLIENT ? 0 : EINVAL;
}

SY_INLINE uint32_t sy_service_clients(sy_service *service)
{
    return sy_load_relaxed(&service->state) / SY_SERVICE_CLIENT;
}

SY_INLINE bool sy_service_is_over(uint32_t state)
{
    return (state & ~SY_SERVICE_ASLEEP) == SY_SERVICE_STOPPED;
}

/* Coming and going. */

static inline int sy_service_join(sy_service *service)
{
    for (;;) {
        uint32_t state = sy_load_relaxed(&service->state);
        if (state & SY_SERVICE_STOPPED)
            return ESHUTDOWN;
        if (state / SY_SERVICE_CLIENT == service->capacity)
            return EUSERS;
        if (sy_cas_relaxed(&service->state, state, state + SY_SERVICE_CLIENT))
            return 0;
    }
}

/* The releases here and in stop pair with sy_service_idle, after which the executor may be freed.
 * The wake-up needs its address alone. */
static inline void sy_service_leave(sy_service *service)
{
    uint32_t state = sy_fetch_add_release(&service->state, -SY_SERVICE_CLIENT);
    if (sy_service_is_over(state - SY_SERVICE_CLIENT))
        sy_futex_wake_one(&service->state);
}

static inline void sy_service_stop(sy_service *service)
{
    uint32_t state;
    do
        state = sy_load_relaxed(&service->state);
    while (!sy_cas_release(&service->state, state, state | SY_SERVICE_STOPPED));
    sy_futex_wake_one(&service->state);
}

/* Sleeping and waking. */

SY_OUT_OF_LINE void sy_service_wake(sy_service *service, uint32_t state)
{
    if (sy_cas_relaxed(&service->state, state, state & ~SY_SERVICE_ASLEEP))
        sy_futex_wake_one(&service->state);
}

/* A client must call this in every round of its wait for an answer. True if the server slept. */
SY_INLINE bool sy_service_nudge(sy_service *service)
{
    uint32_t state = sy_load_relaxed(&service->state);
    if (SY_UNLIKELY(state & SY_SERVICE_ASLEEP))
        sy_service_wake(service, state);
    return state & SY_SERVICE_ASLEEP;
}

SY_INLINE void sy_service_spin(sy_service *service, sy_waiter *waiter)
{
    sy_service_nudge(service);
    sy_spin(waiter);
}

static inline void sy_service_sleep(sy_service *service)
{
    uint32_t state = sy_load_relaxed(&service->state);
    if (!sy_cas_relaxed(&service->state, state, state | SY_SERVICE_ASLEEP))
        return;
    for (state |= SY_SERVICE_ASLEEP; (state & SY_SERVICE_ASLEEP) && !sy_service_is_over(state);
         state = sy_load_relaxed(&service->state))
        sy_futex_wait(&service->state, state);
}

/* A spell in which the server has found no work. */
typedef struct {
    sy_waiter waiter;
    uint32_t polls;    /* since it last read the clock */
    uint64_t since_ns; /* 0 until it first does */
} sy_idleness;

SY_INLINE sy_idleness sy_not_idle(void)
{
    sy_idleness fresh = {{0}, 0, 0};
    return fresh;
}

SY_OUT_OF_LINE void sy_service_sleep_if_due(sy_service *service, sy_idleness *idleness)
{
    uint64_t now_ns = sy_now_ns();
    idleness->polls = 0;
    if (idleness->since_ns == 0) {
        idleness->since_ns = now_ns;
    } else if (now_ns - idleness->since_ns >= SY_SPIN_BEFORE_SLEEP_NS) {
        sy_service_sleep(service);
        *idleness = sy_not_idle();
    }
}

/* The server's step after it has found no work. False when it is time to return. */
SY_INLINE bool sy_service_idle(sy_service *service, sy_idleness *idleness)
{
    /* Keeps the clock out of short spells. */
    const uint32_t polls_per_clock = SY_SPIN_BEFORE_SLEEP_NS / 256;
    if (SY_UNLIKELY(sy_service_is_over(sy_load_acquire(&service->state))))
        return false;
    sy_spin(&idleness->waiter);
    if (!service->never_sleep && SY_UNLIKELY(++idleness->polls > polls_per_clock))
        sy_service_sleep_if_due(service, idleness);
    return true;
}

#endif
