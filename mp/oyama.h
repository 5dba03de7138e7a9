/* The scheme of Oyama, Taura and Yonezawa (1999).
 * One word is both the lock and a stack of requests. A thread that finds it taken pushes its
 * request with a compare-and-swap, and need not wait. The holder takes the whole stack and runs it,
 * again and again, and can release only when it finds none: the others can keep it there for ever.
 *
 * Each stack is run oldest first, as delegation.h demands. A client's requests live in its own
 * SY_OYAMA_NODES nodes, so one that gets that far ahead of the holder waits. */
#ifndef SY_OYAMA_H
#define SY_OYAMA_H

#include "delegation.h"

#define sy_oyama_traits (SY_EXECUTOR_DETACHES | SY_EXECUTOR_ANY_CLIENT | SY_LOCK_STARVES)
#define sy_oyama_summary "Oyama's scheme: the holder runs a stack of detached requests"

typedef struct sy_oyama_node {
    __attribute__((aligned(SY_LINE_BYTES))) sy_request request;
    SY_GUARDED(uint64_t) result;
    SY_GUARDED(struct sy_oyama_node *) next;
    sy_atomic_u32 pending;
} sy_oyama_node;

typedef struct {
    SY_ATOMIC(sy_oyama_node *) top; /* NULL when free; `bottom` when held, with nothing to run */
    SY_PADDED void *object;
    sy_oyama_node bottom; /* only its address is used */
} sy_oyama_executor;

typedef struct {
    unsigned oldest; /* the node to use next */
    SY_PADDED sy_oyama_node nodes[SY_OYAMA_NODES];
} sy_oyama_client;

static inline int sy_oyama_init(sy_oyama_executor *executor, void *object,
                                const sy_executor_config *config)
{
    (void)config;
    sy_store_relaxed(&executor->top, NULL);
    executor->object = object;
    return 0;
}

static inline void sy_oyama_destroy(sy_oyama_executor *executor)
{
    (void)executor;
}

static inline int sy_oyama_join(sy_oyama_executor *executor, sy_oyama_client *client)
{
    (void)executor;
    client->oldest = 0;
    for (size_t i = 0; i < SY_OYAMA_NODES; i++)
        sy_store_relaxed(&client->nodes[i].pending, 0);
    return 0;
}

SY_INLINE void sy_oyama_await(sy_oyama_node *node)
{
    SY_AWAIT(!sy_load_acquire(&node->pending)); /* pairs with sy_oyama_run_stack */
}

/* Waits for the client's posts, which are in its nodes. */
static inline void sy_oyama_leave(sy_oyama_executor *executor, sy_oyama_client *client)
{
    (void)executor;
    for (size_t i = 0; i < SY_OYAMA_NODES; i++)
        sy_oyama_await(&client->nodes[i]);
}

SY_INLINE bool sy_oyama_try_lock(sy_oyama_executor *executor)
{
    return sy_cas_acquire(&executor->top, NULL, &executor->bottom); /* pairs with unlock */
}

/* Pushes the node and returns true, or finds the lock free and takes it. */
SY_OUT_OF_LINE bool sy_oyama_push(sy_oyama_executor *executor, sy_oyama_node *node)
{
    sy_store_relaxed(&node->pending, 1);
    for (;;) {
        sy_oyama_node *top = sy_load_relaxed(&executor->top);
        node->next = top;
        if (top && sy_cas_release(&executor->top, top, node)) /* pairs with sy_oyama_run_stack */
            return true;
        if (!top && sy_oyama_try_lock(executor)) {
            sy_store_relaxed(&node->pending, 0);
            return false;
        }
    }
}

/* Returns the node that carries the request, or NULL with the lock held. */
SY_INLINE sy_oyama_node *sy_oyama_delegate(sy_oyama_executor *executor, sy_oyama_client *client,
                                           sy_section section, const void *arguments, size_t bytes)
{
    if (SY_LIKELY(sy_oyama_try_lock(executor)))
        return NULL;
    sy_oyama_node *node = &client->nodes[client->oldest];
    client->oldest = (client->oldest + 1) % SY_OYAMA_NODES;
    sy_oyama_await(node);
    sy_request_write(&node->request, section, arguments, bytes);
    return sy_oyama_push(executor, node) ? node : NULL;
}

/* Takes the stack, reverses it and runs it. The swap pairs with every push. A node's link is read
 * before it is released, after which its owner may reuse it. */
SY_OUT_OF_LINE void sy_oyama_run_stack(sy_oyama_executor *executor)
{
    sy_oyama_node *newest = sy_swap_acquire(&executor->top, &executor->bottom);
    sy_oyama_node *oldest = NULL;
    while (newest != &executor->bottom) {
        sy_oyama_node *node = newest;
        newest = node->next;
        node->next = oldest;
        oldest = node;
    }
    while (oldest) {
        sy_oyama_node *node = oldest;
        oldest = node->next;
        node->result = sy_request_run(&node->request, executor->object);
        sy_store_release(&node->pending, 0);
    }
}

SY_INLINE void sy_oyama_unlock(sy_oyama_executor *executor)
{
    while (SY_UNLIKELY(!sy_cas_release(&executor->top, &executor->bottom, NULL)))
        sy_oyama_run_stack(executor);
}

SY_INLINE int sy_oyama_post(sy_oyama_executor *executor, sy_oyama_client *client,
                            sy_section section, const void *arguments, size_t bytes)
{
    if (SY_UNLIKELY(bytes > SY_ARGUMENT_BYTES))
        return EMSGSIZE;
    if (!sy_oyama_delegate(executor, client, section, arguments, bytes)) {
        sy_run_here(section, executor->object, arguments, bytes);
        sy_oyama_unlock(executor);
    }
    return 0;
}

SY_INLINE int sy_oyama_call(sy_oyama_executor *executor, sy_oyama_client *client,
                            sy_section section, const void *arguments, size_t bytes,
                            uint64_t *result)
{
    if (SY_UNLIKELY(bytes > SY_ARGUMENT_BYTES))
        return EMSGSIZE;
    sy_oyama_node *node = sy_oyama_delegate(executor, client, section, arguments, bytes);
    if (node) {
        sy_oyama_await(node);
        *result = node->result;
    } else {
        *result = sy_run_here(section, executor->object, arguments, bytes);
        sy_oyama_unlock(executor);
    }
    return 0;
}

#endif
