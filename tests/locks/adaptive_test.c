/* What the adaptive lock promises beyond exclusion. */
#include "locks/adaptive.h"

#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <time.h>

#include "tests/tap.h"

_Static_assert(sizeof(sy_adaptive_lock) == sizeof(uint32_t), "one word");

static sy_adaptive_lock lock;
static sy_atomic_u32 served;
static unsigned counter;

static void nap(long microseconds)
{
    nanosleep(&(struct timespec){.tv_nsec = microseconds * 1000}, NULL);
}

static void await_a_sleeper(void)
{
    while (!sy_load_relaxed(sy_parking_armed_count(&lock)))
        nap(50);
}

static void *take_once(void *unused)
{
    sy_adaptive_acquire(&lock, NULL);
    sy_store_relaxed(&served, 1);
    sy_adaptive_release(&lock, NULL);
    return unused;
}

static pthread_t hold_with_a_sleeper(void)
{
    pthread_t waiter;
    sy_store_relaxed(&served, 0);
    sy_adaptive_acquire(&lock, NULL);
    CHECK(pthread_create(&waiter, NULL, take_once, NULL) == 0);
    await_a_sleeper();
    return waiter;
}

static void a_waiter_sleeps(void)
{
    pthread_t waiter = hold_with_a_sleeper();
    clockid_t clock;
    struct timespec used;
    nap(200000);
    CHECK(pthread_getcpuclockid(waiter, &clock) == 0 && clock_gettime(clock, &used) == 0);
    CHECK(used.tv_sec == 0 && used.tv_nsec < 50000000);
    sy_adaptive_release(&lock, NULL);
    CHECK(pthread_join(waiter, NULL) == 0);
}

/* The holder takes the lock back at once each time, long before a sleeper can wake. */
static void a_greedy_holder_starves_nobody(void)
{
    for (int trial = 0; trial < 20; trial++) {
        pthread_t waiter = hold_with_a_sleeper();
        for (unsigned releases = 1;; releases++) {
            sy_adaptive_release(&lock, NULL);
            sy_adaptive_acquire(&lock, NULL);
            if (sy_load_relaxed(&served))
                break;
            CHECK(releases <= SY_ADAPTIVE_LOSSES);
            await_a_sleeper();
        }
        sy_adaptive_release(&lock, NULL);
        CHECK(pthread_join(waiter, NULL) == 0);
    }
}

enum { OWNERS = 4, OBJECTS = 3000 };

static struct counted {
    sy_adaptive_lock lock;
    int references;
} * objects[OBJECTS];

static void drop_references(unsigned thread)
{
    for (unsigned i = 0; i < OBJECTS; i++) {
        sy_adaptive_acquire(&objects[i]->lock, NULL);
        if (i % 16 == thread)
            nap(50);
        bool last = --objects[i]->references == 0;
        sy_adaptive_release(&objects[i]->lock, NULL);
        if (last) {
            free(objects[i]);
            sy_fetch_add_relaxed(&served, 1);
        }
    }
}

/* The sanitizers see a release that touches the lock too late. */
static void may_be_freed_once_released(void)
{
    sy_store_relaxed(&served, 0);
    for (int i = 0; i < OBJECTS; i++) {
        objects[i] = calloc(1, sizeof *objects[i]);
        CHECK(objects[i]);
        objects[i]->references = OWNERS;
    }
    run_threads(OWNERS, drop_references);
    CHECK(sy_load_relaxed(&served) == OBJECTS);
}

static void a_forked_child_forgets_the_waiters(void)
{
    pthread_t waiter = hold_with_a_sleeper();
    pid_t child = fork();
    if (child == 0) {
        bool forgotten = !sy_parking_first(sy_parking_bucket_of(&lock), &lock);
        sy_adaptive_release(&lock, NULL);
        _exit(forgotten && sy_adaptive_try_acquire(&lock, NULL) ? 0 : 1);
    }
    int status;
    CHECK(waitpid(child, &status, 0) == child && status == 0);
    sy_adaptive_release(&lock, NULL);
    CHECK(pthread_join(waiter, NULL) == 0);
}

static void count_slowly(unsigned thread)
{
    for (unsigned i = 0; i < 2000; i++) {
        sy_adaptive_acquire(&lock, NULL);
        unsigned seen = counter;
        if (i % 32 == thread)
            nap(50);
        counter = seen + 1;
        sy_adaptive_release(&lock, NULL);
    }
}

static bool refuse_membarrier(void)
{
    struct sock_filter rules[] = {
        BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, nr)),
        BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_membarrier, 0, 1),
        BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | EPERM),
        BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
    };
    return prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 &&
           prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER,
                 &(struct sock_fprog){SY_COUNT(rules), rules}) == 0;
}

static void works_where_membarrier_is_refused(void)
{
    CHECK(!sy_fence_heavy());
    run_threads(8, count_slowly);
    CHECK(counter == 8 * 2000);

    /* A release that misses the sleeper, as one can without the fence. */
    pthread_t waiter = hold_with_a_sleeper();
    nap(5000);
    sy_adaptive_free(&lock);
    CHECK(pthread_join(waiter, NULL) == 0);
}

int main(void)
{
    RUN(a_waiter_sleeps);
    RUN(a_greedy_holder_starves_nobody);
    RUN(may_be_freed_once_released);
    RUN(a_forked_child_forgets_the_waiters);
    if (refuse_membarrier())
        RUN(works_where_membarrier_is_refused);
    else
        puts("ok - works_where_membarrier_is_refused # SKIP no seccomp filters here");
    return 0;
}
