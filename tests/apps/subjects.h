/* Every container behind one interface, for the tests that treat them alike. */
#ifndef TESTS_APPS_SUBJECTS_H
#define TESTS_APPS_SUBJECTS_H

#include "apps/counter.h"
#include "apps/lcrq.h"
#include "apps/pairing_heap.h"
#include "apps/queue.h"
#include "apps/stack.h"
#include "apps/treiber.h"
#include "mp/executor.h"

#include "tests/tap.h"

enum { THREADS = 3, RING_CELLS = 4 };
enum kind { COUNTER, STACK, QUEUE, TWO_LOCK_QUEUE, HEAP, TREIBER, LCRQ, H_LCRQ };
enum { PUT, TAKE };

static const struct {
    const char *name;
    sy_section sections[2];
} kinds[] = {
    [COUNTER] = {"counter", {sy_counter_increment, sy_counter_increment}},
    [STACK] = {"stack", {sy_stack_push, sy_stack_pop}},
    [QUEUE] = {"queue", {sy_queue_enqueue, sy_queue_dequeue}},
    [TWO_LOCK_QUEUE] = {"two-lock queue", {sy_queue_enqueue, sy_queue_dequeue}},
    [HEAP] = {"pairing heap", {sy_heap_insert, sy_heap_extract_min}},
    [TREIBER] = {"treiber", {NULL}},
#if SY_HAS_CAS_PAIR
    [LCRQ] = {"lcrq", {NULL}},
    [H_LCRQ] = {"h-lcrq", {NULL}},
#endif
};

static struct {
    enum kind kind;
    const char *executor_name;
    sy_executor *executors[2];
    sy_client *clients[THREADS][2];
    sy_pool *pool; /* if threads are to have caches of their own */
    sy_pool_cache caches[THREADS];
    union {
        sy_counter counter;
        sy_stack stack;
        sy_queue queue;
        sy_heap heap;
        sy_treiber treiber;
#if SY_HAS_CAS_PAIR
        sy_lcrq lcrq;
#endif
    } as;
} subject;

static inline size_t subject_executors(void)
{
    return subject.kind >= TREIBER ? 0 : subject.kind == TWO_LOCK_QUEUE ? 2 : 1;
}

static inline void subject_open(void)
{
    memset(&subject.as, 0, sizeof subject.as);
    subject.pool = NULL;
    if (subject.kind == STACK) {
        sy_stack_init(&subject.as.stack);
        subject.pool = &subject.as.stack.pool;
    } else if (subject.kind == QUEUE || subject.kind == TWO_LOCK_QUEUE) {
        CHECK(sy_queue_init(&subject.as.queue) == 0);
        subject.pool = &subject.as.queue.pool;
    } else if (subject.kind == HEAP) {
        sy_heap_init(&subject.as.heap);
    } else if (subject.kind == TREIBER) {
        CHECK(sy_treiber_init(&subject.as.treiber, THREADS) == 0);
#if SY_HAS_CAS_PAIR
    } else if (subject.kind >= LCRQ) {
        sy_lcrq_config config = {THREADS, RING_CELLS, subject.kind == H_LCRQ ? 500 : 0};
        CHECK(sy_lcrq_init(&subject.as.lcrq, &config) == 0);
#endif
    }
    if (strcmp(subject.executor_name, "ttas") != 0)
        subject.pool = NULL;
    for (size_t i = 0; i < subject_executors(); i++)
        CHECK(sy_executor_create(&subject.executors[i], subject.executor_name, &subject.as,
                                 &(sy_executor_config){.clients = THREADS, .shape = {2, 1}}) == 0);
}

static inline void subject_close(void)
{
    for (size_t i = 0; i < subject_executors(); i++)
        sy_executor_destroy(subject.executors[i]);
    if (subject.kind == STACK)
        sy_stack_destroy(&subject.as.stack);
    else if (subject.kind == QUEUE || subject.kind == TWO_LOCK_QUEUE)
        sy_queue_destroy(&subject.as.queue);
    else if (subject.kind == HEAP)
        sy_heap_destroy(&subject.as.heap);
    else if (subject.kind == TREIBER)
        sy_treiber_destroy(&subject.as.treiber);
#if SY_HAS_CAS_PAIR
    else if (subject.kind >= LCRQ)
        sy_lcrq_destroy(&subject.as.lcrq);
#endif
}

static inline void subject_join(unsigned thread)
{
    sy_assign_place((sy_place){thread % 2, 0});
    sy_pool_join(subject.pool, &subject.caches[thread]);
    for (size_t i = 0; i < subject_executors(); i++)
        CHECK(sy_executor_join(subject.executors[i], &subject.clients[thread][i]) == 0);
}

static inline void subject_leave(unsigned thread)
{
    for (size_t i = 0; i < subject_executors(); i++)
        sy_executor_leave(subject.clients[thread][i]);
}

/* A put gives its status, and a take its item. */
static inline uint64_t subject_do(unsigned thread, int operation, uint64_t item)
{
    if (subject.kind == TREIBER)
        return operation == PUT ? (uint64_t)sy_treiber_push(&subject.as.treiber, thread, item)
                                : sy_treiber_pop(&subject.as.treiber, thread);
#if SY_HAS_CAS_PAIR
    if (subject.kind >= LCRQ)
        return operation == PUT ? (uint64_t)sy_lcrq_enqueue(&subject.as.lcrq, thread, item)
                                : sy_lcrq_dequeue(&subject.as.lcrq, thread);
#endif
    sy_client *client = subject.clients[thread][subject.kind == TWO_LOCK_QUEUE ? operation : 0];
    sy_section section = kinds[subject.kind].sections[operation];
    sy_container_request request = {item, subject.pool ? &subject.caches[thread] : NULL};
    uint64_t result = 0;
    if (subject.kind == HEAP && operation == PUT)
        CHECK(sy_post(client, section, &request, sizeof request) == 0);
    else
        CHECK(sy_call(client, section, &request, sizeof request, &result) == 0);
    return result;
}

/* Runs the test on each kind from `first` on; on the sequential ones, with each executor. */
static inline void run_on_subjects(const char *what, void (*test)(void), enum kind first,
                                   const char *const *executors)
{
    for (subject.kind = first; subject.kind < SY_COUNT(kinds); subject.kind++) {
        bool is_guarded = subject_executors() > 0;
        for (size_t i = 0; is_guarded ? executors[i] != NULL : i == 0; i++) {
            static char name[128];
            subject.executor_name = is_guarded ? executors[i] : "lock-free";
            snprintf(name, sizeof name, "%s (%s) %s", kinds[subject.kind].name,
                     subject.executor_name, what);
            tap_run(name, test);
        }
    }
}

#endif
