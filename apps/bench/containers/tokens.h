/* The containers with tokens in place of function pointers (Petrović, Ropars and
 * Schiper, section 4.1). A client names its operation by a number, and the server has them all
 * inlined in its loop. */
#ifndef APPS_BENCH_CONTAINERS_TOKENS_H
#define APPS_BENCH_CONTAINERS_TOKENS_H

#include "apps/counter.h"
#include "apps/pairing_heap.h"
#include "apps/queue.h"
#include "apps/stack.h"
#include "selected.h"

struct token_request {
    sy_container_request request;
    uint64_t token; /* PUTTING or TAKING */
};

SY_INLINE uint64_t call_by_token(const struct container_user *user, unsigned end, uint64_t item)
{
    struct token_request request = {{item, NULL}, end};
    uint64_t result = SY_NOTHING;
    executor_call(user->executors[end], user->clients[end], NULL, &request, sizeof request,
                  &result);
    return result;
}

SY_INLINE void put_by_token(const struct container_user *user, uint64_t item)
{
    call_by_token(user, PUTTING, item);
}

SY_INLINE uint64_t take_by_token(const struct container_user *user)
{
    return call_by_token(user, TAKING, 0);
}

SY_INLINE bool asks_to_put(const void *arguments)
{
    struct token_request request;
    memcpy(&request, arguments, sizeof request);
    return request.token == PUTTING;
}

#define TOKEN_LOOPS(name, order, put_section, take_section)                                        \
    static uint64_t dispatch_##name(void *object, const void *arguments)                           \
    {                                                                                              \
        return asks_to_put(arguments) ? put_section(object, arguments)                             \
                                      : take_section(object, arguments);                           \
    }                                                                                              \
    __attribute__((flatten)) static void serve_##name(void *server)                                \
    {                                                                                              \
        EXECUTOR(_serve_only)(server, dispatch_##name);                                            \
    }                                                                                              \
    static uint64_t run_token_##name(void *fixture, struct worker *self)                           \
    {                                                                                              \
        if (executors_serve_with(&((const struct container_fixture *)fixture)->executors, self,    \
                                 serve_##name))                                                    \
            return 0;                                                                              \
        return use_container(fixture, self, order, put_by_token, take_by_token);                   \
    }

/* A counter has nothing to put. */
SY_INLINE uint64_t refuse(void *object, const void *arguments)
{
    (void)object;
    (void)arguments;
    return SY_NOTHING;
}

TOKEN_LOOPS(counter, ORDER_COUNTING, refuse, sy_counter_increment)
TOKEN_LOOPS(stack, ORDER_LIFO, sy_stack_push, sy_stack_pop)
TOKEN_LOOPS(queue, ORDER_FIFO, sy_queue_enqueue, sy_queue_dequeue)
TOKEN_LOOPS(heap, ORDER_LEAST_FIRST, sy_heap_insert, sy_heap_extract_min)

#endif
