/* pthread_cond_*: glibc's condition variables stay, with their clocks, sharing and cancellation.
 * glibc cannot unlock a replaced mutex, so it is given a native one, a *stand-in*, found by the
 * condition's address. A waiter takes that before it unlocks its own mutex, and a signaller passes
 * through it. So no signal falls between the unlock and the wait. */
#include "programs/preload/deadline.h"
#include "programs/preload/fork.h"
#include "programs/preload/mutex.h"
#include "programs/preload/native.h"

enum { STAND_IN_BITS = 8 };

typedef struct {
    SY_PADDED pthread_mutex_t mutex;
    sy_atomic_u32 waiters; /* raised under the program's mutex, which orders it for a signaller */
} stand_in;

static stand_in stand_ins[1 << STAND_IN_BITS];

typedef struct {
    const condition_calls *calls;
    enum { UNTIMED, OWN_CLOCK, GIVEN_CLOCK } timing;
    pthread_cond_t *condition;
    pthread_mutex_t *mutex;
    clockid_t clock;
    const struct timespec *time;
} wait_call;

static stand_in *stand_in_for(const pthread_cond_t *condition)
{
    uint64_t hash = (uint64_t)(uintptr_t)condition * UINT64_C(0x9e3779b97f4a7c15);
    return &stand_ins[hash >> (64 - STAND_IN_BITS)];
}

static int wait_natively(const wait_call *call, pthread_mutex_t *mutex)
{
    if (call->timing == UNTIMED)
        return call->calls->cond_wait(call->condition, mutex);
    if (call->timing == OWN_CLOCK)
        return call->calls->cond_timedwait(call->condition, mutex, call->time);
    return native.cond_clockwait(call->condition, mutex, call->clock, call->time);
}

static void leave(stand_in *held)
{
    sy_fetch_add_relaxed(&held->waiters, UINT32_MAX);
    native.mutex_unlock(&held->mutex);
}

/* Also runs on cancellation, before the program's handlers. The condition may be gone by now. */
static void finish_wait(void *argument)
{
    const wait_call *call = argument;
    leave(stand_in_for(call->condition));
    mutex_lock((replaced_mutex *)call->mutex);
}

SY_OUT_OF_LINE int wait_and_relock(wait_call *call)
{
    int status;
    pthread_cleanup_push(finish_wait, call);
    status = wait_natively(call, &stand_in_for(call->condition)->mutex);
    pthread_cleanup_pop(1);
    return status;
}

/* A condition's own clock is always one that is supported. */
static bool has_valid_time(const wait_call *call)
{
    clockid_t clock = call->timing == GIVEN_CLOCK ? call->clock : CLOCK_REALTIME;
    return call->timing == UNTIMED || deadline_is_valid((deadline){clock, call->time});
}

static int wait_on(wait_call call)
{
    if (!mutex_is_replaced(call.mutex))
        return wait_natively(&call, call.mutex);
    if (!has_valid_time(&call))
        return EINVAL; /* POSIX: before the mutex is let go */
    stand_in *held = stand_in_for(call.condition);
    native.mutex_lock(&held->mutex);
    sy_fetch_add_relaxed(&held->waiters, 1);
    int status = mutex_unlock((replaced_mutex *)call.mutex);
    if (status == 0)
        return wait_and_relock(&call);
    leave(held);
    return status;
}

/* Returns once glibc knows of every waiter that has unlocked its mutex. */
static void let_waiters_in(const pthread_cond_t *condition)
{
    need_settings();
    stand_in *gate = stand_in_for(condition);
    if (sy_load_relaxed(&gate->waiters) != 0) {
        native.mutex_lock(&gate->mutex);
        native.mutex_unlock(&gate->mutex);
    }
}

void condition_after_fork(void)
{
    for (stand_in *each = stand_ins; each < stand_ins + SY_COUNT(stand_ins); each++)
        if (sy_load_relaxed(&each->waiters) != 0 || each->mutex.__data.__lock != 0)
            *each = (stand_in){.mutex = PTHREAD_MUTEX_INITIALIZER};
}

EXPORTED int pthread_cond_clockwait(pthread_cond_t *condition, pthread_mutex_t *mutex,
                                    clockid_t clock, const struct timespec *time)
{
    return wait_on((wait_call){&native.current, GIVEN_CLOCK, condition, mutex, clock, time});
}

#define DEFINE_VERSION(prefix, version)                                                            \
    EXPORTED int prefix##_wait(pthread_cond_t *condition, pthread_mutex_t *mutex)                  \
    {                                                                                              \
        return wait_on((wait_call){&native.version, UNTIMED, condition, mutex, 0, NULL});          \
    }                                                                                              \
    EXPORTED int prefix##_timedwait(pthread_cond_t *condition, pthread_mutex_t *mutex,             \
                                    const struct timespec *time)                                   \
    {                                                                                              \
        return wait_on((wait_call){&native.version, OWN_CLOCK, condition, mutex, 0, time});        \
    }                                                                                              \
    EXPORTED int prefix##_signal(pthread_cond_t *condition)                                        \
    {                                                                                              \
        let_waiters_in(condition);                                                                 \
        return native.version.cond_signal(condition);                                              \
    }                                                                                              \
    EXPORTED int prefix##_broadcast(pthread_cond_t *condition)                                     \
    {                                                                                              \
        let_waiters_in(condition);                                                                 \
        return native.version.cond_broadcast(condition);                                           \
    }

DEFINE_VERSION(pthread_cond, current)

#ifdef OLD_CONDITION_VERSION /* see condition.map */
#define DECLARE_OLD(name)                                                                          \
    __typeof__(pthread_##name) old_##name;                                                         \
    __asm__(".symver old_" #name ", pthread_" #name "@" OLD_CONDITION_VERSION);
EACH_NATIVE_CONDITION_CALL(DECLARE_OLD)
DEFINE_VERSION(old_cond, old)
#endif
