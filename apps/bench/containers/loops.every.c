/* The containers' timed loops, with one executor inlined. */
#include "containers.h"

#include "apps/counter.h"
#include "apps/pairing_heap.h"
#include "apps/queue.h"
#include "apps/stack.h"
#include "selected.h"
#if EXECUTOR_TRAITS & SY_EXECUTOR_TOKENS
#include "tokens.h"
#endif

/* Nodes stay with the thread that runs the section; see container.h. */
#ifdef SY_MECHANISM
#define REQUEST(user, item) ((void)(user), (sy_container_request){item, NULL})
#else
#define REQUEST(user, item) ((sy_container_request){item, (user)->cache})
#endif

/* A put that fails shows in the accounts, as a lost item. */
SY_INLINE uint64_t run_section(const struct container_user *user, int end, sy_section section,
                               uint64_t item)
{
    sy_container_request request = REQUEST(user, item);
    uint64_t result = SY_NOTHING;
    executor_call(user->executors[end], user->clients[end], section, &request, sizeof request,
                  &result);
    return result;
}

/* For a section that takes or gives a node. */
SY_INLINE uint64_t call(const struct container_user *user, int end, sy_section section,
                        uint64_t item)
{
#ifndef SY_MECHANISM
    if (end == PUTTING)
        sy_pool_prepare_take(user->cache);
    else
        sy_pool_prepare_give(user->cache);
#endif
    return run_section(user, end, section, item);
}

SY_INLINE uint64_t increment(const struct container_user *user)
{
    return run_section(user, TAKING, sy_counter_increment, 0);
}

SY_INLINE void push(const struct container_user *user, uint64_t item)
{
    call(user, PUTTING, sy_stack_push, item);
}

SY_INLINE uint64_t pop(const struct container_user *user)
{
    return call(user, TAKING, sy_stack_pop, 0);
}

SY_INLINE void enqueue(const struct container_user *user, uint64_t item)
{
    call(user, PUTTING, sy_queue_enqueue, item);
}

SY_INLINE uint64_t dequeue(const struct container_user *user)
{
    return call(user, TAKING, sy_queue_dequeue, 0);
}

SY_INLINE void insert(const struct container_user *user, uint64_t item)
{
    call(user, PUTTING, sy_heap_insert, item);
}

SY_INLINE void post_insert(const struct container_user *user, uint64_t item)
{
    sy_container_request request = REQUEST(user, item);
    executor_post(user->executors[PUTTING], user->clients[PUTTING], sy_heap_insert, &request,
                  sizeof request);
}

SY_INLINE uint64_t extract_min(const struct container_user *user)
{
    return call(user, TAKING, sy_heap_extract_min, 0);
}

static uint64_t run_counter(void *fixture, struct worker *self)
{
    return use_container(fixture, self, ORDER_COUNTING, NULL, increment);
}

static uint64_t run_stack(void *fixture, struct worker *self)
{
    return use_container(fixture, self, ORDER_LIFO, push, pop);
}

static uint64_t run_queue(void *fixture, struct worker *self)
{
    return use_container(fixture, self, ORDER_FIFO, enqueue, dequeue);
}

static uint64_t run_heap(void *fixture, struct worker *self)
{
    if ((EXECUTOR_TRAITS & SY_EXECUTOR_DETACHES) &&
        ((const struct container_fixture *)fixture)->detached)
        return use_container(fixture, self, ORDER_LEAST_FIRST, post_insert, extract_min);
    return use_container(fixture, self, ORDER_LEAST_FIRST, insert, extract_min);
}

/* In queue delegation each helper draws one ticket, so its batches are counted at no cost. */
#if defined(SY_HQD_H)
#define HELPERS_LOCK global
#elif defined(SY_MR_QD_H)
#define HELPERS_LOCK writers.queue.lock
#elif defined(SY_QD_H)
#define HELPERS_LOCK queue.lock
#endif

#ifdef HELPERS_LOCK
static bool finish_heap(void *opaque, struct outcome *outcome, sy_error *error)
{
    struct container_fixture *fixture = opaque;
    uint32_t batches = sy_load_relaxed(&executor_in(&fixture->executors, 0)->HELPERS_LOCK.serving) -
                       SY_FIRST_TICKET;
    outcome->metrics[1] = (double)container_requests(fixture) / (double)max_u64(batches, 1);
    return container_finish(fixture, outcome, error);
}

#define HEAP_WORKLOAD                                                                              \
    {                                                                                              \
        MEASURE_THROUGHPUT, .metrics = {"empty", "batch_size"}, .prepare = container_prepare,      \
                            .enter = container_enter, .leave = container_leave, .run = run_heap,   \
                            .finish = finish_heap                                                  \
    }
#else
#define HEAP_WORKLOAD CONTAINER_WORKLOAD(run_heap)
#endif

const struct workload SY_JOIN(container_workloads_, EXECUTOR_ID, )[] = {
    [ORDER_COUNTING] = COUNTING_WORKLOAD(run_counter),
    [ORDER_LIFO] = CONTAINER_WORKLOAD(run_stack),
    [ORDER_FIFO] = CONTAINER_WORKLOAD(run_queue),
    [ORDER_LEAST_FIRST] = HEAP_WORKLOAD,
#if EXECUTOR_TRAITS & SY_EXECUTOR_TOKENS /* the same again */
    COUNTING_WORKLOAD(run_token_counter),
    CONTAINER_WORKLOAD(run_token_stack),
    CONTAINER_WORKLOAD(run_token_queue),
    CONTAINER_WORKLOAD(run_token_heap),
#endif
};
