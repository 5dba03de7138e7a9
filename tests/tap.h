/* A minimal test reporter, for the tests that must build with libc alone. */
#ifndef TESTS_TAP_H
#define TESTS_TAP_H

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static const char *tap_current;
static int tap_count;

static inline __attribute__((noreturn)) void tap_fail(const char *file, int line, const char *what)
{
    printf("not ok %d - %s\n# %s:%d: %s\n", tap_count, tap_current, file, line, what);
    fflush(stdout);
    _exit(1); /* other threads may be stuck */
}

#define CHECK(condition) ((condition) ? (void)0 : tap_fail(__FILE__, __LINE__, #condition))

static inline void tap_run(const char *name, void (*test)(void))
{
    tap_current = name;
    tap_count++;
    alarm(60);
    test();
    printf("ok %d - %s\n", tap_count, name);
    fflush(stdout);
}

#define RUN(test) tap_run(#test, test)

typedef struct {
    pthread_t thread;
    void (*body)(unsigned index);
    unsigned index;
    pthread_barrier_t *start;
} tap_thread;

static inline void *tap_thread_main(void *argument)
{
    tap_thread *self = (tap_thread *)argument;
    pthread_barrier_wait(self->start);
    self->body(self->index);
    return NULL;
}

/* Runs body(0) to body(count - 1) at once, and waits for them. */
static inline void run_threads(unsigned count, void (*body)(unsigned index))
{
    pthread_barrier_t start;
    tap_thread *threads = (tap_thread *)calloc(count, sizeof *threads);
    CHECK(threads && pthread_barrier_init(&start, NULL, count) == 0);
    for (unsigned i = 0; i < count; i++) {
        threads[i].body = body;
        threads[i].index = i;
        threads[i].start = &start;
        CHECK(pthread_create(&threads[i].thread, NULL, tap_thread_main, &threads[i]) == 0);
    }
    for (unsigned i = 0; i < count; i++)
        CHECK(pthread_join(threads[i].thread, NULL) == 0);
    pthread_barrier_destroy(&start);
    free(threads);
}

#endif
