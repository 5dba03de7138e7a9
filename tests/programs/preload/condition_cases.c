#include <sched.h>
#include <string.h>

#include "cases.h"

typedef struct {
    pthread_mutex_t mutex;
    pthread_cond_t changed;
    int (*wait)(pthread_cond_t *, pthread_mutex_t *);
    int (*broadcast)(pthread_cond_t *);
    int arrived, turn;
} monitor;

static monitor new_monitor(void)
{
    return (monitor){.mutex = PTHREAD_ERRORCHECK_MUTEX_INITIALIZER_NP,
                     .changed = PTHREAD_COND_INITIALIZER,
                     .wait = pthread_cond_wait,
                     .broadcast = pthread_cond_broadcast};
}

/* One lost wake-up stops the whole team. */
static void *take_turns(void *argument)
{
    monitor *shared = argument;
    OK(pthread_mutex_lock(&shared->mutex));
    int self = shared->arrived++;
    OK(pthread_mutex_unlock(&shared->mutex));
    for (int i = 0; i < 15; i++) {
        OK(pthread_mutex_lock(&shared->mutex));
        while (shared->turn % TEAM != self)
            OK(shared->wait(&shared->changed, &shared->mutex));
        shared->turn++;
        OK(pthread_mutex_unlock(&shared->mutex));
        OK(shared->broadcast(&shared->changed));
    }
    return NULL;
}

#ifdef OLD_CONDITION_VERSION
int old_wait(pthread_cond_t *condition, pthread_mutex_t *mutex);
int old_broadcast(pthread_cond_t *condition);
__asm__(".symver old_wait, pthread_cond_wait@" OLD_CONDITION_VERSION);
__asm__(".symver old_broadcast, pthread_cond_broadcast@" OLD_CONDITION_VERSION);
int old_timedwait(pthread_cond_t *condition, pthread_mutex_t *mutex, const struct timespec *time);
__asm__(".symver old_timedwait, pthread_cond_timedwait@" OLD_CONDITION_VERSION);
int old_lock(pthread_mutex_t *mutex);
__asm__(".symver old_lock, __pthread_mutex_lock@" OLD_CONDITION_VERSION);

/* The old layout is one pointer, and what follows it is not the condition's to touch. */
static void old_version(void)
{
    monitor shared = new_monitor();
    shared.wait = old_wait;
    shared.broadcast = old_broadcast;
    char *beyond = (char *)&shared.changed + sizeof(void *);
    memset(beyond, 'x', sizeof shared.changed - sizeof(void *));
    run_team(take_turns, &shared);
    OK(old_lock(&shared.mutex));
    CHECK(old_timedwait(&shared.changed, &shared.mutex, &(struct timespec){0}) == ETIMEDOUT);
    OK(pthread_mutex_unlock(&shared.mutex));
    for (char *at = beyond; at < (char *)(&shared.changed + 1); at++)
        CHECK(*at == 'x');
}
#endif

static void wake_ups(void)
{
    monitor shared = new_monitor();
    run_team(take_turns, &shared);

    shared = new_monitor();
    pthread_mutexattr_t robust;
    OK(pthread_mutexattr_init(&robust));
    OK(pthread_mutexattr_setrobust(&robust, PTHREAD_MUTEX_ROBUST));
    OK(pthread_mutex_init(&shared.mutex, &robust));
    run_team(take_turns, &shared);
}

static void *signal_once(void *argument)
{
    monitor *shared = argument;
    OK(pthread_mutex_lock(&shared->mutex));
    shared->turn = 1;
    OK(pthread_cond_signal(&shared->changed));
    OK(pthread_mutex_unlock(&shared->mutex));
    return NULL;
}

/* On one CPU, the unlock inside the wait wakes the signaller, which tends to run at once: before
 * the waiter has gone to sleep. */
static void *signal_right_after_the_unlock(void *unused)
{
    size_t cpu = (size_t)sched_getcpu();
    cpu_set_t *here = CPU_ALLOC(cpu + 1);
    CPU_ZERO_S(CPU_ALLOC_SIZE(cpu + 1), here);
    CPU_SET_S(cpu, CPU_ALLOC_SIZE(cpu + 1), here);
    OK(sched_setaffinity(0, CPU_ALLOC_SIZE(cpu + 1), here));
    CPU_FREE(here);
    for (int i = 0; i < 10; i++) {
        monitor shared = new_monitor();
        OK(pthread_mutex_lock(&shared.mutex));
        pthread_t signaller = start(signal_once, &shared);
        usleep(300);
        struct timespec busy_until = after(CLOCK_MONOTONIC, 500 * US);
        while (!has_come(CLOCK_MONOTONIC, busy_until))
            continue;
        while (shared.turn == 0)
            OK(pthread_cond_wait(&shared.changed, &shared.mutex));
        OK(pthread_mutex_unlock(&shared.mutex));
        join(signaller);
    }
    return unused;
}

static void timeouts(void)
{
    monitor shared = new_monitor();
    pthread_condattr_t monotonic;
    OK(pthread_condattr_init(&monotonic));
    OK(pthread_condattr_setclock(&monotonic, CLOCK_MONOTONIC));
    OK(pthread_cond_init(&shared.changed, &monotonic));
    CHECK(pthread_cond_wait(&shared.changed, &shared.mutex) == EPERM);
    OK(pthread_mutex_lock(&shared.mutex));
    struct timespec soon = after(CLOCK_MONOTONIC, 300 * US);
    CHECK(pthread_cond_timedwait(&shared.changed, &shared.mutex, &soon) == ETIMEDOUT);
    CHECK(has_come(CLOCK_MONOTONIC, soon));
    soon = after(CLOCK_REALTIME, 300 * US);
    CHECK(pthread_cond_clockwait(&shared.changed, &shared.mutex, CLOCK_REALTIME, &soon) ==
          ETIMEDOUT);
    CHECK(has_come(CLOCK_REALTIME, soon));
    OK(pthread_mutex_unlock(&shared.mutex));
}

static void a_refused_wait_never_lets_go(void)
{
    monitor shared = new_monitor();
    struct timespec valid = {0}, invalid = {.tv_nsec = -1};
    OK(pthread_mutex_lock(&shared.mutex));
    pthread_t other = start(signal_once, &shared);
    for (int i = 0; i < 3; i++) {
        usleep(300);
        CHECK(pthread_cond_timedwait(&shared.changed, &shared.mutex, &invalid) == EINVAL);
        CHECK(pthread_cond_clockwait(&shared.changed, &shared.mutex, CLOCK_BOOTTIME, &valid) ==
              EINVAL);
    }
    CHECK(shared.turn == 0);
    OK(pthread_mutex_unlock(&shared.mutex));
    join(other);
}

/* The mutex checks errors, so this also shows that a cancelled wait holds it again. */
static void unlock(void *mutex)
{
    OK(pthread_mutex_unlock(mutex));
}

static void *await_turn(void *argument)
{
    monitor *shared = argument;
    OK(pthread_mutex_lock(&shared->mutex));
    pthread_cleanup_push(unlock, &shared->mutex);
    shared->arrived++;
    while (shared->turn == 0)
        OK(pthread_cond_wait(&shared->changed, &shared->mutex));
    pthread_cleanup_pop(1);
    return NULL;
}

static void cancel_one_and_destroy_after_broadcast(void)
{
    monitor shared = new_monitor();
    pthread_t waiters[TEAM];
    for (int i = 0; i < TEAM; i++)
        waiters[i] = start(await_turn, &shared);
    for (int arrived = 0; arrived < TEAM; usleep(100)) {
        OK(pthread_mutex_lock(&shared.mutex));
        arrived = shared.arrived;
        OK(pthread_mutex_unlock(&shared.mutex));
    }
    OK(pthread_cancel(waiters[0]));
    CHECK(join(waiters[0]) != NULL);
    OK(pthread_mutex_lock(&shared.mutex));
    shared.turn = 1;
    OK(pthread_cond_broadcast(&shared.changed));
    OK(pthread_cond_destroy(&shared.changed));
    memset(&shared.changed, 0xff, sizeof shared.changed);
    OK(pthread_mutex_unlock(&shared.mutex));
    for (int i = 1; i < TEAM; i++)
        CHECK(join(waiters[i]) == NULL);
}

void condition_cases(void)
{
    wake_ups();
#ifdef OLD_CONDITION_VERSION
    old_version();
#endif
    join(start(signal_right_after_the_unlock, NULL));
    timeouts();
    a_refused_wait_never_lets_go();
    cancel_one_and_destroy_after_broadcast();
}
