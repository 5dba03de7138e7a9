/* A linked stack for one executor; container.h describes its sections. */
#ifndef SY_STACK_H
#define SY_STACK_H

#include "container.h"

typedef struct sy_stack_node {
    SY_GUARDED(struct sy_stack_node *) next;
    SY_GUARDED(uint64_t) item;
} sy_stack_node;

typedef struct {
    SY_GUARDED(sy_stack_node *) top;
    sy_pool_cache cache;
    SY_PADDED sy_pool pool;
} sy_stack;

static inline void *sy_stack_make_nodes(size_t count)
{
    return SY_NEW(sy_stack_node, count);
}

static inline void sy_stack_init(sy_stack *stack)
{
    stack->top = NULL;
    sy_pool_init(&stack->pool, sizeof(sy_stack_node), sy_stack_make_nodes);
    sy_pool_join(&stack->pool, &stack->cache);
}

static inline void sy_stack_destroy(sy_stack *stack)
{
    sy_pool_destroy(&stack->pool);
}

static inline uint64_t sy_stack_push(void *object, const void *arguments)
{
    sy_stack *stack = (sy_stack *)object;
    sy_container_request request = sy_container_read(arguments, &stack->cache);
    if (SY_UNLIKELY(request.item == SY_NOTHING))
        return EINVAL;
    sy_stack_node *node = (sy_stack_node *)sy_pool_take(request.cache);
    if (SY_UNLIKELY(!node))
        return ENOMEM;
    node->item = request.item;
    node->next = stack->top;
    stack->top = node;
    return 0;
}

static inline uint64_t sy_stack_pop(void *object, const void *arguments)
{
    sy_stack *stack = (sy_stack *)object;
    sy_stack_node *node = stack->top;
    if (!node)
        return SY_NOTHING;
    uint64_t item = node->item;
    stack->top = node->next;
    sy_pool_give(sy_container_read(arguments, &stack->cache).cache, node);
    return item;
}

#endif
