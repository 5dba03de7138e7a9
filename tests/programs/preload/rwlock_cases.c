#include "cases.h"

static pthread_rwlock_t rwlock = PTHREAD_RWLOCK_INITIALIZER;

static void *write_once(void *unused)
{
    OK(pthread_rwlock_wrlock(&rwlock));
    OK(pthread_rwlock_unlock(&rwlock));
    return unused;
}

static void *fail_to_write(void *unused)
{
    CHECK(pthread_rwlock_trywrlock(&rwlock) == EBUSY);
    struct timespec soon = after(CLOCK_REALTIME, 200 * US);
    CHECK(pthread_rwlock_timedwrlock(&rwlock, &soon) == ETIMEDOUT &&
          has_come(CLOCK_REALTIME, soon));
    return unused;
}

static void *read_but_not_write(void *unused)
{
    OK(pthread_rwlock_tryrdlock(&rwlock));
    OK(pthread_rwlock_unlock(&rwlock));
    return fail_to_write(unused);
}

static void *neither_read_nor_write(void *unused)
{
    CHECK(pthread_rwlock_tryrdlock(&rwlock) == EBUSY);
    struct timespec soon = after(CLOCK_MONOTONIC, 200 * US);
    CHECK(pthread_rwlock_clockrdlock(&rwlock, CLOCK_MONOTONIC, &soon) == ETIMEDOUT);
    CHECK(pthread_rwlock_timedrdlock(&rwlock, &(struct timespec){0, -1}) == EINVAL);
    return fail_to_write(unused);
}

static void read_again_while_a_writer_waits(void)
{
    OK(pthread_rwlock_rdlock(&rwlock));
    join(start(read_but_not_write, NULL));
    pthread_t writer = start(write_once, NULL);
    usleep(1000);
    OK(pthread_rwlock_rdlock(&rwlock));
    OK(pthread_rwlock_unlock(&rwlock));
    CHECK(pthread_rwlock_trywrlock(&rwlock) == EBUSY);
    OK(pthread_rwlock_unlock(&rwlock));
    join(writer);
}

/* Enough locks that they must take state from each other. */
enum { MANY = 3000, ROUNDS = 3 };
static struct {
    pthread_rwlock_t lock;
    volatile int first, second;
} pairs[MANY];

static void *read_and_write(void *unused)
{
    for (int i = 0; i < MANY * ROUNDS; i++) {
        int read = i % 2 ? i % 5 : i * 7 % MANY;
        OK(pthread_rwlock_rdlock(&pairs[read].lock));
        CHECK(pairs[read].first == pairs[read].second);
        OK(pthread_rwlock_unlock(&pairs[read].lock));
        OK(pthread_rwlock_wrlock(&pairs[i % MANY].lock));
        pairs[i % MANY].first++;
        pairs[i % MANY].second++;
        OK(pthread_rwlock_unlock(&pairs[i % MANY].lock));
    }
    return unused;
}

static void held_while_others_come_and_go(void)
{
    OK(pthread_rwlock_wrlock(&rwlock));
    CHECK(pthread_rwlock_wrlock(&rwlock) == EDEADLK && pthread_rwlock_rdlock(&rwlock) == EDEADLK);
    run_team(read_and_write, NULL);
    for (int i = 0; i < MANY; i++)
        CHECK(pairs[i].first == TEAM * ROUNDS);
    join(start(neither_read_nor_write, NULL));
    OK(pthread_rwlock_unlock(&rwlock));
}

static void fork_with_a_writer_queued(void)
{
    OK(pthread_rwlock_rdlock(&rwlock));
    pthread_t writer = start(write_once, NULL);
    usleep(1000);
    pid_t child = fork();
    if (child == 0) {
        alarm(30);
        CHECK(pthread_rwlock_trywrlock(&rwlock) == EBUSY);
        OK(pthread_rwlock_init(&rwlock, NULL));
        write_once(NULL);
        _exit(0);
    }
    OK(pthread_rwlock_unlock(&rwlock));
    join(writer);
    await_success(child);
}

void rwlock_cases(void)
{
    read_again_while_a_writer_waits();
    held_while_others_come_and_go();
    fork_with_a_writer_queued();
}
