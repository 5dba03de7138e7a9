/* Concurrency Kit's MPMC stack and queue. Their generation counters let a node be used again at
 * once, as long as its memory stays mapped, so they draw on a pool just as our locked ones do. */
#include "containers.h"

#ifdef SY_HAVE_CK
#include <ck_fifo.h>
#include <ck_stack.h>

#include "harness/arena.h"
#include "support/fail.h"

#define NO_CAS_PAIR "a double-width compare-and-swap, which Concurrency Kit lacks here"

#ifdef CK_F_STACK_POP_MPMC
struct stack_node {
    ck_stack_entry_t entry;
    uint64_t item;
};

struct stack {
    SY_PADDED ck_stack_t stack;
    SY_PADDED sy_pool pool;
};

static void *make_stack_nodes(size_t count)
{
    return SY_NEW(struct stack_node, count);
}

static int open_stack(struct container_fixture *fixture)
{
    struct stack *stack = fixture->object = arena_allocate(1, sizeof *stack);
    fixture->pool = &stack->pool;
    sy_pool_init(&stack->pool, sizeof(struct stack_node), make_stack_nodes);
    ck_stack_init(&stack->stack);
    return 0;
}

static void close_stack(void *stack)
{
    sy_pool_destroy(&((struct stack *)stack)->pool);
}

SY_INLINE void push(const struct container_user *user, uint64_t item)
{
    struct stack_node *node = sy_pool_take(user->cache);
    if (SY_UNLIKELY(!node))
        fail_run("out of memory");
    node->item = item;
    ck_stack_push_mpmc(user->object, &node->entry);
}

SY_INLINE uint64_t pop(const struct container_user *user)
{
    struct stack_node *node = (struct stack_node *)ck_stack_pop_mpmc(user->object);
    if (!node)
        return SY_NOTHING;
    uint64_t item = node->item;
    sy_pool_give(user->cache, node);
    return item;
}

static uint64_t run_stack(void *fixture, struct worker *self)
{
    return container_run(fixture, self, container_user_of(fixture, self->index), ORDER_LIFO, push,
                         pop);
}

const struct standalone_container ck_stack_container = {
    .container = {ORDER_LIFO, .open = open_stack, .close = close_stack, .put = push, .take = pop},
    .workload = CONTAINER_WORKLOAD(run_stack)};
#else
const struct standalone_container ck_stack_container = {.lacks = NO_CAS_PAIR};
#endif

#ifdef CK_F_FIFO_MPMC
struct fifo {
    SY_PADDED ck_fifo_mpmc_t fifo;
    SY_PADDED sy_pool pool;
};

static void *make_fifo_nodes(size_t count)
{
    return SY_NEW(ck_fifo_mpmc_entry_t, count);
}

static int open_fifo(struct container_fixture *fixture)
{
    struct fifo *fifo = fixture->object = arena_allocate(1, sizeof *fifo);
    sy_pool_cache cache;
    fixture->pool = &fifo->pool;
    sy_pool_init(&fifo->pool, sizeof(ck_fifo_mpmc_entry_t), make_fifo_nodes);
    sy_pool_join(&fifo->pool, &cache);
    ck_fifo_mpmc_init(&fifo->fifo, must_exist(sy_pool_take(&cache)));
    sy_pool_leave(&cache);
    return 0;
}

static void close_fifo(void *fifo)
{
    sy_pool_destroy(&((struct fifo *)fifo)->pool);
}

SY_INLINE void enqueue(const struct container_user *user, uint64_t item)
{
    ck_fifo_mpmc_entry_t *node = sy_pool_take(user->cache);
    if (SY_UNLIKELY(!node))
        fail_run("out of memory");
    /* NOLINTNEXTLINE(performance-no-int-to-ptr) */
    ck_fifo_mpmc_enqueue(user->object, node, (void *)(uintptr_t)item);
}

SY_INLINE uint64_t dequeue(const struct container_user *user)
{
    void *item;
    ck_fifo_mpmc_entry_t *garbage;
    if (!ck_fifo_mpmc_dequeue(user->object, &item, &garbage))
        return SY_NOTHING;
    sy_pool_give(user->cache, garbage);
    return (uintptr_t)item;
}

static uint64_t run_fifo(void *fixture, struct worker *self)
{
    return container_run(fixture, self, container_user_of(fixture, self->index), ORDER_FIFO,
                         enqueue, dequeue);
}

/* An enqueue resets its node's generation, so a slow thread can link to a node that is being used
 * again and is not yet back in the queue. Its item then arrives late. Deferring the reuse would
 * cure that and slow the peer, so we excuse it from the check of order instead. */
const struct standalone_container ck_fifo_container = {
    .container = {ORDER_FIFO, .may_reorder = true, .open = open_fifo, .close = close_fifo,
                  .put = enqueue, .take = dequeue},
    .workload = CONTAINER_WORKLOAD(run_fifo)};
#else
const struct standalone_container ck_fifo_container = {.lacks = NO_CAS_PAIR};
#endif

#endif
