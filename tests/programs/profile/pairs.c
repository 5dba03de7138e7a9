/* Prints the nanoseconds of an uncontended lock and unlock: pairs mutex|rwlock LOCKS. */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { PAIRS = 1 << 20, MAX_LOCKS = 1 << 16 };

static pthread_mutex_t mutexes[MAX_LOCKS];
static pthread_rwlock_t rwlocks[MAX_LOCKS];

static double now_ns(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e9 + (double)now.tv_nsec;
}

/* On a second thread, because glibc skips its atomics while there is only one. */
static void *time_pairs(void *argument)
{
    char **argv = argument;
    int is_mutex = strcmp(argv[1], "mutex") == 0;
    size_t mask = (strtoul(argv[2], NULL, 10) - 1) % MAX_LOCKS; /* LOCKS is a power of two */
    double start = 0;
    for (size_t i = 0; i < MAX_LOCKS + PAIRS; i++) {
        if (i == MAX_LOCKS)
            start = now_ns();
        if (is_mutex) {
            pthread_mutex_lock(&mutexes[i & mask]);
            pthread_mutex_unlock(&mutexes[i & mask]);
        } else {
            pthread_rwlock_rdlock(&rwlocks[i & mask]);
            pthread_rwlock_unlock(&rwlocks[i & mask]);
        }
    }
    printf("%.2f\n", (now_ns() - start) / PAIRS);
    return NULL;
}

int main(int argc, char **argv)
{
    pthread_t thread;
    if (argc != 3 || pthread_create(&thread, NULL, time_pairs, argv) != 0)
        return EXIT_FAILURE;
    return pthread_join(thread, NULL);
}
