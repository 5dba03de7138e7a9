#include "cases.h"

static pthread_mutex_t plain = PTHREAD_MUTEX_INITIALIZER;
static long counter;

/* Before libc's constructor, let alone the interposer's. */
static void lock_before_all(void)
{
    OK(pthread_mutex_lock(&plain));
}
__attribute__((used, section(".preinit_array"))) static void (*const early)(void) = lock_before_all;

__attribute__((constructor)) static void unlock_in_constructor(void)
{
    CHECK(pthread_mutex_trylock(&plain) == EBUSY);
    OK(pthread_mutex_unlock(&plain));
}

static void *find_it_held(void *mutex)
{
    CHECK(pthread_mutex_trylock(mutex) == EBUSY);
    struct timespec soon = after(CLOCK_REALTIME, 200 * US);
    CHECK(pthread_mutex_timedlock(mutex, &soon) == ETIMEDOUT && has_come(CLOCK_REALTIME, soon));
    soon = after(CLOCK_MONOTONIC, 200 * US);
    CHECK(pthread_mutex_clocklock(mutex, CLOCK_MONOTONIC, &soon) == ETIMEDOUT);
    CHECK(has_come(CLOCK_MONOTONIC, soon));
    CHECK(pthread_mutex_clocklock(mutex, CLOCK_THREAD_CPUTIME_ID, &soon) == EINVAL);
    CHECK(pthread_mutex_timedlock(mutex, &(struct timespec){0, -1}) == EINVAL);
    CHECK(pthread_mutex_timedlock(mutex, &(struct timespec){-1, 0}) == ETIMEDOUT);
    return NULL;
}

static void *fail_to_unlock(void *mutex)
{
    CHECK(pthread_mutex_unlock(mutex) == EPERM);
    return find_it_held(mutex);
}

static void recursive(void)
{
    static pthread_mutex_t mutex = PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP;
    OK(pthread_mutex_lock(&mutex));
    OK(pthread_mutex_lock(&mutex));
    OK(pthread_mutex_trylock(&mutex));
    OK(pthread_mutex_timedlock(&mutex, &(struct timespec){0, 0}));
    for (int i = 0; i < 3; i++)
        OK(pthread_mutex_unlock(&mutex));
    join(start(fail_to_unlock, &mutex));
    OK(pthread_mutex_unlock(&mutex));
    CHECK(pthread_mutex_unlock(&mutex) == EPERM);
}

static void error_checking(void)
{
    static pthread_mutex_t mutex = PTHREAD_ERRORCHECK_MUTEX_INITIALIZER_NP;
    OK(pthread_mutex_lock(&mutex));
    CHECK(pthread_mutex_lock(&mutex) == EDEADLK);
    CHECK(pthread_mutex_trylock(&mutex) == EBUSY);
    CHECK(pthread_mutex_destroy(&mutex) == EBUSY);
    join(start(fail_to_unlock, &mutex));
    OK(pthread_mutex_unlock(&mutex));
    CHECK(pthread_mutex_unlock(&mutex) == EPERM);
    OK(pthread_mutex_destroy(&mutex));
}

static void lock_in_one_of_three_ways(int way)
{
    if (way == 0 && pthread_mutex_trylock(&plain) == 0)
        return;
    while (way == 1) {
        struct timespec soon = after(CLOCK_MONOTONIC, 60 * US);
        if (pthread_mutex_clocklock(&plain, CLOCK_MONOTONIC, &soon) == 0)
            return;
    }
    OK(pthread_mutex_lock(&plain));
}

/* The holder sleeps now and then, so that waiters queue, sleep and time out. */
static void *count(void *unused)
{
    for (int i = 0; i < 150; i++) {
        errno = EDOM;
        lock_in_one_of_three_ways(i % 3);
        long seen = counter;
        if (i % 16 == 0)
            usleep(100);
        counter = seen + 1;
        OK(pthread_mutex_unlock(&plain));
        CHECK(errno == EDOM);
    }
    return unused;
}

static void *wait_patiently(void *mutex)
{
    struct timespec late = after(CLOCK_REALTIME, 1000LL * 1000 * MS);
    OK(pthread_mutex_timedlock(mutex, &late));
    OK(pthread_mutex_unlock(mutex));
    return NULL;
}

static void exclusion_and_timeouts(void)
{
    run_team(count, NULL);
    CHECK(counter == 150L * TEAM);
    OK(pthread_mutex_lock(&plain));
    pthread_t hasty = start(find_it_held, &plain);
    pthread_t patient = start(wait_patiently, &plain);
    join(hasty);
    OK(pthread_mutex_unlock(&plain));
    join(patient);
}

static void many_held_at_once(void)
{
    enum { MANY = 200, STRIDE = 7 };
    static pthread_mutex_t mutexes[MANY];
    for (int round = 0; round < 2; round++) {
        for (int i = 0; i < MANY; i++)
            OK(pthread_mutex_lock(&mutexes[i]));
        for (int i = 0; i < MANY; i++)
            OK(pthread_mutex_unlock(&mutexes[i * STRIDE % MANY]));
    }
}

static void *lock_and_unmap(void *mutex)
{
    OK(pthread_mutex_lock(mutex));
    OK(pthread_mutex_unlock(mutex));
    OK(munmap(mutex, sizeof(pthread_mutex_t)));
    return NULL;
}

static pthread_mutex_t *map_mutex(int sharing)
{
    void *page = mmap(NULL, sizeof plain, PROT_READ | PROT_WRITE, sharing | MAP_ANONYMOUS, -1, 0);
    CHECK(page != MAP_FAILED);
    return page;
}

static void gone_once_unlocked(void)
{
    for (int i = 0; i < 10; i++) {
        pthread_mutex_t *mutex = map_mutex(MAP_PRIVATE);
        OK(pthread_mutex_lock(mutex));
        pthread_t last_user = start(lock_and_unmap, mutex);
        usleep(100);
        OK(pthread_mutex_unlock(mutex));
        join(last_user);
    }
}

static void init_with(pthread_mutex_t *mutex, int (*set)(pthread_mutexattr_t *, int), int value)
{
    pthread_mutexattr_t attributes;
    OK(pthread_mutexattr_init(&attributes));
    OK(set(&attributes, value));
    OK(pthread_mutex_init(mutex, &attributes));
}

static void *die_holding(void *mutex)
{
    OK(pthread_mutex_lock(mutex));
    return NULL;
}

static void left_to_glibc(void)
{
    pthread_mutex_t *mutex = map_mutex(MAP_SHARED);
    init_with(mutex, pthread_mutexattr_setrobust, PTHREAD_MUTEX_ROBUST);
    join(start(die_holding, mutex));
    CHECK(pthread_mutex_lock(mutex) == EOWNERDEAD);
    OK(pthread_mutex_consistent(mutex));
    OK(pthread_mutex_unlock(mutex));

    init_with(mutex, pthread_mutexattr_setprotocol, PTHREAD_PRIO_INHERIT);
    OK(pthread_mutex_lock(mutex));
    CHECK(mutex->__data.__lock == gettid());
    OK(pthread_mutex_unlock(mutex));

    init_with(mutex, pthread_mutexattr_setpshared, PTHREAD_PROCESS_SHARED);
    OK(pthread_mutex_lock(mutex));
    pid_t child = fork();
    if (child == 0)
        _exit(pthread_mutex_lock(mutex));
    usleep(2000);
    OK(pthread_mutex_unlock(mutex));
    await_success(child);
}

void mutex_cases(void)
{
    recursive();
    error_checking();
    exclusion_and_timeouts();
    many_held_at_once();
    gone_once_unlocked();
    left_to_glibc();
}
