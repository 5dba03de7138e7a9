/* What the tests of Remote Core Locking share: sections that wait for each other. */
#ifndef TESTS_MP_RCL_FIXTURE_H
#define TESTS_MP_RCL_FIXTURE_H

#include <dirent.h>
#include <sched.h>
#include <semaphore.h>
#include <sys/prctl.h>
#include <sys/resource.h>

#include "mp/rcl.h"
#include "tests/tap.h"

enum { WAITERS = 3, SHORT_TIMEOUT_NS = 1000000, NOBODY = 65534 };

#define EVENTUALLY(condition)                                                                      \
    while (!(condition))                                                                           \
    usleep(200)

static sy_rcl_server server;
static sy_rcl_lock locks[WAITERS + 1];
static uint64_t counts[WAITERS + 1];

static inline uint64_t count(void *object, const void *arguments)
{
    (void)arguments;
    return ++*(uint64_t *)object;
}

static inline uint64_t execute(sy_rcl_lock *lock, sy_section section)
{
    uint64_t result;
    CHECK(sy_rcl_execute(NULL, lock, section, NULL, 0, &result) == 0);
    return result;
}

static inline int try_to_start(sy_rcl_config config)
{
    memset(counts, 0, sizeof counts);
    for (size_t i = 0; i < SY_COUNT(locks); i++)
        sy_rcl_lock_init(&locks[i], &server, &counts[i]);
    return sy_rcl_server_start(&server, &config);
}

static inline sy_rcl_config on_this_cpu(void)
{
    return (sy_rcl_config){
        .timeout_ns = SHORT_TIMEOUT_NS, .pinned = true, .cpu = (unsigned)sched_getcpu()};
}

static inline unsigned threads_of_process(void)
{
    unsigned threads = 0;
    DIR *tasks = opendir("/proc/self/task");
    CHECK(tasks);
    for (struct dirent *entry; (entry = readdir(tasks));)
        threads += entry->d_name[0] != '.';
    closedir(tasks);
    return threads;
}

static inline void become_an_ordinary_user(void)
{
    const struct rlimit none = {0, 0};
    CHECK(setrlimit(RLIMIT_RTPRIO, &none) == 0 && setrlimit(RLIMIT_NICE, &none) == 0);
    if (geteuid() == 0 && setuid(NOBODY) == 0)
        prctl(PR_SET_DUMPABLE, 1); /* for the leak checker */
}

/* WAITERS sections wait at once, each under a lock of its own, until a later one frees them. */
static struct {
    sy_section wait, free;
    sy_atomic_u32 arrived, freed;
    sem_t semaphore;
} standoff;

static inline void arrive(void)
{
    cpu_set_t cpus;
    if (server.config.pinned && sched_getaffinity(0, sizeof cpus, &cpus) == 0)
        CHECK(CPU_COUNT(&cpus) == 1 && CPU_ISSET(server.config.cpu, &cpus));
    sy_fetch_add_relaxed(&standoff.arrived, 1);
}

static inline uint64_t block_in_kernel(void *object, const void *arguments)
{
    arrive();
    CHECK(sem_wait(&standoff.semaphore) == 0);
    return count(object, arguments);
}

static inline uint64_t post_semaphore(void *object, const void *arguments)
{
    for (int i = 0; i < WAITERS; i++)
        CHECK(sem_post(&standoff.semaphore) == 0);
    return count(object, arguments);
}

static inline uint64_t spin_on_flag(void *object, const void *arguments)
{
    arrive();
    while (!sy_load_relaxed(&standoff.freed))
        continue;
    return count(object, arguments);
}

static inline uint64_t set_flag(void *object, const void *arguments)
{
    sy_store_relaxed(&standoff.freed, 1);
    return count(object, arguments);
}

static inline void standoff_client(unsigned index)
{
    if (index == WAITERS)
        EVENTUALLY(sy_load_relaxed(&standoff.arrived) == WAITERS);
    uint64_t before = counts[index];
    CHECK(execute(&locks[index], index < WAITERS ? standoff.wait : standoff.free) == before + 1);
}

/* Twice, so that parked threads come back; and the pool shrinks each time. */
static inline void run_standoffs(sy_section wait, sy_section free)
{
    standoff.wait = wait;
    standoff.free = free;
    CHECK(sem_init(&standoff.semaphore, 0, 0) == 0);
    for (int round = 0; round < 2; round++) {
        sy_store_relaxed(&standoff.arrived, 0);
        sy_store_relaxed(&standoff.freed, 0);
        run_threads(WAITERS + 1, standoff_client);
        EVENTUALLY(sy_rcl_server_statistics(&server).threads == 1);
    }
    sem_destroy(&standoff.semaphore);
}

#endif
