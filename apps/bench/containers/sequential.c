/* The sequential containers before and after a sample, when no executor guards them. */
#include "containers.h"

#include "apps/counter.h"
#include "apps/pairing_heap.h"
#include "apps/queue.h"
#include "apps/stack.h"
#include "harness/arena.h"

#define DECLARE(id, name, origin) extern const struct workload container_workloads_##id[];
EACH_EXECUTOR(DECLARE)

const struct workload *guarded_workload(size_t executor, enum order order, bool tokens)
{
#define ENTRY(id, name, origin) container_workloads_##id,
    static const struct workload *const all[] = {EACH_EXECUTOR(ENTRY)};
    return &all[executor][tokens ? CONTAINER_KINDS + order : order];
}

static uint64_t run_section(const struct container_user *user, sy_section section, uint64_t item)
{
    return section(user->object, &(sy_container_request){item, user->cache});
}

static int open_counter(struct container_fixture *fixture)
{
    fixture->object = arena_allocate(1, sizeof(sy_counter));
    return 0;
}

static uint64_t increment(const struct container_user *user)
{
    return run_section(user, sy_counter_increment, 0);
}

static int open_stack(struct container_fixture *fixture)
{
    sy_stack *stack = fixture->object = arena_allocate(1, sizeof *stack);
    fixture->pool = &stack->pool;
    sy_stack_init(stack);
    return 0;
}

static void close_stack(void *stack)
{
    sy_stack_destroy(stack);
}

static void push(const struct container_user *user, uint64_t item)
{
    run_section(user, sy_stack_push, item);
}

static uint64_t pop(const struct container_user *user)
{
    return run_section(user, sy_stack_pop, 0);
}

static int open_queue(struct container_fixture *fixture)
{
    sy_queue *queue = fixture->object = arena_allocate(1, sizeof *queue);
    fixture->pool = &queue->pool;
    return sy_queue_init(queue);
}

static void close_queue(void *queue)
{
    sy_queue_destroy(queue);
}

static void enqueue(const struct container_user *user, uint64_t item)
{
    run_section(user, sy_queue_enqueue, item);
}

static uint64_t dequeue(const struct container_user *user)
{
    return run_section(user, sy_queue_dequeue, 0);
}

static int open_heap(struct container_fixture *fixture)
{
    sy_heap *heap = fixture->object = arena_allocate(1, sizeof *heap);
    fixture->pool = &heap->pool;
    sy_heap_init(heap);
    return 0;
}

static void close_heap(void *heap)
{
    sy_heap_destroy(heap);
}

static void insert(const struct container_user *user, uint64_t item)
{
    run_section(user, sy_heap_insert, item);
}

static uint64_t extract_min(const struct container_user *user)
{
    return run_section(user, sy_heap_extract_min, 0);
}

const struct container guarded_containers[CONTAINER_KINDS] = {
    {ORDER_COUNTING, .open = open_counter, .take = increment},
    {ORDER_LIFO, .open = open_stack, .close = close_stack, .put = push, .take = pop},
    {ORDER_FIFO, .open = open_queue, .close = close_queue, .put = enqueue, .take = dequeue},
    {ORDER_LEAST_FIRST, .open = open_heap, .close = close_heap, .put = insert, .take = extract_min},
};
