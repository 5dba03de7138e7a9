/* Programs whose locking is known, for tests/programs/profile/profile_test.sh: subject SCENE
 * [ARGUMENT]. */
#undef NDEBUG
#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <threads.h>
#include <unistd.h>

#define EXPECT(condition) ((condition) ? (void)0 : (fputs(#condition "\n", stderr), _exit(99)))

static pthread_mutex_t hot, inner, quiet, early;
static pthread_mutex_t recursive = PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP;
static pthread_mutex_t checked = PTHREAD_ERRORCHECK_MUTEX_INITIALIZER_NP;
static pthread_rwlock_t table;
static pthread_cond_t never;
static mtx_t standard;
static char **arguments;

static void take(pthread_mutex_t *mutex, int times)
{
    for (int i = 0; i < times; i++) {
        EXPECT(pthread_mutex_lock(mutex) == 0);
        EXPECT(pthread_mutex_unlock(mutex) == 0);
    }
}

static void before_constructors(void)
{
    take(&early, 1);
}
static void (*const preinit)(void)
    __attribute__((section(".preinit_array"), used)) = before_constructors;

static pthread_t start(void *(*function)(void *))
{
    pthread_t thread;
    EXPECT(pthread_create(&thread, NULL, function, NULL) == 0);
    return thread;
}

static void *waiter(void *unused)
{
    pthread_mutex_lock(&hot); /* the waiter's line */
    pthread_mutex_unlock(&hot);
    return unused;
}

/* Three times, another thread waits for `hot` through a sleep of 30 ms. */
static void contend(void)
{
    for (int round = 0; round < 3; round++) {
        pthread_mutex_lock(&hot);
        pthread_t thread = start(waiter);
        while (__atomic_load_n(&hot.__data.__lock, __ATOMIC_RELAXED) != 2) /* it has a waiter */
            usleep(100);
        pthread_mutex_lock(&inner);
        usleep(30000);
        pthread_mutex_unlock(&inner);
        pthread_mutex_unlock(&hot);
        pthread_join(thread, NULL);
    }
    puts("the program's own");
}

static void unlock_quiet(void *unused)
{
    (void)unused;
    pthread_mutex_unlock(&quiet);
}

static void *wait_to_be_cancelled(void *unused)
{
    pthread_mutex_lock(&quiet);
    pthread_cleanup_push(unlock_quiet, NULL);
    for (;;)
        pthread_cond_wait(&never, &quiet);
    pthread_cleanup_pop(0);
    return unused;
}

static void conditions(void)
{
    pthread_t thread = start(wait_to_be_cancelled);
    usleep(300000);
    pthread_cancel(thread);
    pthread_join(thread, NULL);
    pthread_mutex_lock(&hot);
    EXPECT(pthread_cond_timedwait(&never, &hot, &(struct timespec){0}) == ETIMEDOUT);
    usleep(20000);
    pthread_mutex_unlock(&hot);
}

static void kinds(void)
{
    pthread_mutex_lock(&recursive);
    take(&recursive, 2);
    pthread_mutex_unlock(&recursive);
    pthread_mutex_lock(&checked);
    EXPECT(pthread_mutex_lock(&checked) == EDEADLK && pthread_mutex_trylock(&checked) == EBUSY);
    EXPECT(pthread_mutex_unlock(&checked) == 0);
    EXPECT(pthread_mutex_unlock(&checked) == EPERM);
    const struct timespec past = {0};
    EXPECT(pthread_mutex_clocklock(&hot, CLOCK_THREAD_CPUTIME_ID, &past) == EINVAL);
    EXPECT(pthread_mutex_timedlock(&hot, &past) == 0);
    EXPECT(pthread_mutex_clocklock(&hot, CLOCK_MONOTONIC, &past) == ETIMEDOUT);
    pthread_mutex_unlock(&hot);
    EXPECT(pthread_rwlock_rdlock(&table) == 0 && pthread_rwlock_tryrdlock(&table) == 0);
    EXPECT(pthread_rwlock_timedwrlock(&table, &past) == ETIMEDOUT);
    pthread_rwlock_unlock(&table);
    pthread_rwlock_unlock(&table);
    EXPECT(pthread_rwlock_wrlock(&table) == 0 && pthread_rwlock_unlock(&table) == 0);
    EXPECT(mtx_init(&standard, mtx_plain) == thrd_success && mtx_lock(&standard) == thrd_success);
    EXPECT(mtx_trylock(&standard) == thrd_busy && mtx_unlock(&standard) == thrd_success);
}

static void *take_ten(void *unused)
{
    take(&hot, 10);
    void *volatile block = malloc(1 << 16);
    free(block);
    return unused;
}

static void threads(void)
{
    for (int i = 0; i < 1100; i++) {
        pthread_t batch[] = {start(take_ten), start(take_ten), start(take_ten), start(take_ten)};
        for (int j = 0; j < 4; j++)
            pthread_join(batch[j], NULL);
    }
}

static pthread_barrier_t everyone;

static void *take_together(void *unused)
{
    take(&hot, 1);
    pthread_barrier_wait(&everyone);
    return take_ten(unused);
}

/* More threads at once than there are large caches. */
static void crowd(void)
{
    enum { THREADS = 140 };
    pthread_t all[THREADS];
    pthread_barrier_init(&everyone, NULL, THREADS);
    for (int i = 0; i < THREADS; i++)
        all[i] = start(take_together);
    for (int i = 0; i < THREADS; i++)
        pthread_join(all[i], NULL);
}

/* A million addresses, and a hot lock that comes when the table has long been full. */
static void flood(void)
{
    enum { LOCKS = 1000000 };
    pthread_mutex_t *many = calloc(LOCKS, sizeof(pthread_mutex_t));
    for (int i = 0; i < LOCKS; i++) {
        take(&many[i], 1);
        if (i >= LOCKS / 2)
            take(&hot, 2);
    }
    free(many);
}

/* More locks than a thread caches, so that each tally passes through every level several times. */
static void stripes(void)
{
    enum { LOCKS = 20000, ROUNDS = 3 };
    pthread_mutex_t *many = calloc(LOCKS, sizeof(pthread_mutex_t));
    for (int i = 0; i < ROUNDS * LOCKS; i++)
        take(&many[i % LOCKS], 1);
    free(many);
}

static void family(void)
{
    take(&hot, 1);
    pthread_mutex_lock(&inner);
    pid_t child = fork();
    pthread_mutex_unlock(&inner);
    take(&hot, child == 0 ? 20 : 2);
    if (child == 0)
        _exit(0);
    waitpid(child, NULL, 0);
    execl(arguments[0], arguments[0], "end", "0", NULL);
}

/* By a signal's number; 0 is _exit(7). SIGTERM goes to the command, which must pass it on. */
static void end(void)
{
    take(&hot, 5);
    pthread_mutex_lock(&inner);
    int number = (int)strtol(arguments[2], NULL, 10);
    if (number == 0)
        _exit(7);
    signal(number, SIG_DFL);
    kill(number == SIGTERM ? getppid() : getpid(), number);
    pause();
}

static void faults(void)
{
    size_t page = (size_t)getpagesize();
    char *pages = mmap(NULL, 40 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    for (size_t i = 0; i < 40; i += 4) {
        pages[i * page] = 1;
        pthread_mutex_lock(&hot);
        for (size_t j = 1; j < 4; j++)
            pages[(i + j) * page] = 1;
        pthread_mutex_unlock(&hot);
    }
}

static void plugin(void)
{
    take(&hot, 1);
    void *library = dlopen(arguments[2], RTLD_NOW);
    EXPECT(library && dlclose(library) == 0);
}

int main(int argc, char **argv)
{
#define SCENE(name)                                                                                \
    {                                                                                              \
#name, name                                                                                \
    }
    static const struct {
        const char *name;
        void (*play)(void);
    } scenes[] = {SCENE(contend), SCENE(conditions), SCENE(kinds),  SCENE(threads),
                  SCENE(flood),   SCENE(family),     SCENE(end),    SCENE(faults),
                  SCENE(plugin),  SCENE(crowd),      SCENE(stripes)};
    arguments = argv;
    for (size_t i = 0; argc > 1 && i < sizeof scenes / sizeof *scenes; i++)
        if (strcmp(argv[1], scenes[i].name) == 0) {
            scenes[i].play();
            return EXIT_SUCCESS;
        }
    return EXIT_FAILURE;
}
