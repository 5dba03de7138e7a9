/* Forks, and memory over the life of a process. */
#include <string.h>

#include "cases.h"

static pthread_mutex_t guarded = PTHREAD_MUTEX_INITIALIZER;
static atomic_bool is_forking, stop;

/* Lingers, so that the other threads are queued when the process forks. */
static void before_fork(void)
{
    OK(pthread_mutex_lock(&guarded));
    if (is_forking)
        usleep(1000);
}

static void after_fork(void)
{
    OK(pthread_mutex_unlock(&guarded));
}

static void after_fork_in_child(void)
{
    after_fork();
    OK(pthread_mutex_lock(&guarded));
    OK(pthread_mutex_unlock(&guarded));
}

/* Registered before the interposer's constructor, as another library's handlers would be. */
static void watch_for_fork(void)
{
    OK(pthread_atfork(before_fork, after_fork, after_fork_in_child));
}
__attribute__((used, section(".preinit_array"))) static void (*const early)(void) = watch_for_fork;

static void *allocate_under_lock(void *unused)
{
    void *volatile block = malloc(100000);
    OK(pthread_mutex_lock(&guarded));
    OK(pthread_mutex_unlock(&guarded));
    free(block);
    return unused;
}

static void *contend(void *unused)
{
    for (; !stop; usleep(20))
        allocate_under_lock(NULL);
    return unused;
}

void fork_cases(void)
{
    pthread_t others[] = {start(contend, NULL), start(contend, NULL)};
    is_forking = true;
    for (int i = 0; i < 3; i++) {
        pid_t child = fork();
        if (child == 0) {
            alarm(30);
            allocate_under_lock(NULL);
            run_team(allocate_under_lock, NULL);
            _exit(i == 0 ? execl("/proc/self/exe", "posix", (char *)NULL) : 0);
        }
        await_success(child);
    }
    is_forking = false;
    stop = true;
    join(others[0]);
    join(others[1]);
}

static long mapped_kib(void)
{
    char text[64] = "";
    FILE *file = fopen("/proc/self/statm", "r");
    CHECK(file && fgets(text, sizeof text, file));
    fclose(file);
    return strtol(text, NULL, 10) * (sysconf(_SC_PAGESIZE) / 1024);
}

static pthread_key_t late_key;

static void *lock_once(void *mutex)
{
    OK(pthread_mutex_lock(mutex));
    OK(pthread_mutex_unlock(mutex));
    return NULL;
}

static void lock_at_exit(void *mutex)
{
    lock_once(mutex);
}

static void *live_briefly(void *mutex)
{
    OK(pthread_setspecific(late_key, mutex));
    lock_once(mutex);
    return lock_once(mutex);
}

typedef struct {
    pthread_mutex_t mutex;
    pthread_rwlock_t rwlock;
} object;

/* Each object has an address of its own, and none is destroyed. */
static void abandon(object *objects, size_t count, int threads)
{
    for (size_t i = 0; i < count; i++) {
        lock_once(&objects[i].mutex);
        OK(pthread_rwlock_rdlock(&objects[i].rwlock));
        OK(pthread_rwlock_unlock(&objects[i].rwlock));
    }
    memset(objects, 0xff, count * sizeof *objects);
    for (int i = 0; i < threads; i++)
        join(start(live_briefly, &guarded));
}

/* A leak of one item for each thread or lock would come to over 700 KiB. */
void leak_cases(void)
{
    enum { WARM_UP = 2000, OBJECTS = 10000, THREADS = 2000, SLACK_KIB = 300 };
    static object objects[WARM_UP + OBJECTS];
    OK(pthread_key_create(&late_key, lock_at_exit));
    abandon(objects, WARM_UP, 2);
    long before = mapped_kib();
    abandon(objects + WARM_UP, OBJECTS, THREADS);
    CHECK(mapped_kib() - before < SLACK_KIB);
}
