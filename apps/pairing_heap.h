/* A priority queue for one executor: the pairing heap (Fredman, Sedgewick, Sleator and Tarjan,
 * 1986). container.h describes its sections. The least item comes out first.
 * An insert takes constant time and has no result worth waiting for, so it suits posting. */
#ifndef SY_PAIRING_HEAP_H
#define SY_PAIRING_HEAP_H

#include "container.h"

typedef struct sy_heap_node {
    SY_GUARDED(struct sy_heap_node *) child;
    SY_GUARDED(struct sy_heap_node *) sibling; /* means nothing in a root */
    SY_GUARDED(uint64_t) item;
} sy_heap_node;

typedef struct {
    SY_GUARDED(sy_heap_node *) root;
    SY_GUARDED(uint64_t) refused; /* inserts that failed, which a post cannot report */
    sy_pool_cache cache;
    SY_PADDED sy_pool pool;
} sy_heap;

static inline void *sy_heap_make_nodes(size_t count)
{
    return SY_NEW(sy_heap_node, count);
}

static inline void sy_heap_init(sy_heap *heap)
{
    heap->root = NULL;
    heap->refused = 0;
    sy_pool_init(&heap->pool, sizeof(sy_heap_node), sy_heap_make_nodes);
    sy_pool_join(&heap->pool, &heap->cache);
}

static inline void sy_heap_destroy(sy_heap *heap)
{
    sy_pool_destroy(&heap->pool);
}

/* Makes one tree of two. The second may be NULL. */
SY_INLINE sy_heap_node *sy_heap_meld(sy_heap_node *one, sy_heap_node *other)
{
    if (!other)
        return one;
    sy_heap_node *parent = other->item < one->item ? other : one;
    sy_heap_node *child = parent == one ? other : one;
    child->sibling = parent->child;
    parent->child = child;
    return parent;
}

/* Melds siblings in pairs from the left, and then the pairs from the right. */
SY_OUT_OF_LINE sy_heap_node *sy_heap_meld_all(sy_heap_node *first)
{
    sy_heap_node *pairs = NULL;
    while (first) {
        sy_heap_node *second = first->sibling;
        sy_heap_node *rest = NULL;
        if (second)
            rest = second->sibling;
        sy_heap_node *pair = sy_heap_meld(first, second);
        pair->sibling = pairs;
        pairs = pair;
        first = rest;
    }
    sy_heap_node *root = NULL;
    for (sy_heap_node *rest; pairs; pairs = rest) {
        rest = pairs->sibling;
        root = sy_heap_meld(pairs, root);
    }
    return root;
}

static inline uint64_t sy_heap_insert(void *object, const void *arguments)
{
    sy_heap *heap = (sy_heap *)object;
    sy_container_request request = sy_container_read(arguments, &heap->cache);
    bool valid = request.item != SY_NOTHING;
    sy_heap_node *node = valid ? (sy_heap_node *)sy_pool_take(request.cache) : NULL;
    if (SY_UNLIKELY(!node)) {
        heap->refused++;
        return valid ? ENOMEM : EINVAL;
    }
    node->item = request.item;
    node->child = NULL;
    heap->root = sy_heap_meld(node, heap->root);
    return 0;
}

static inline uint64_t sy_heap_extract_min(void *object, const void *arguments)
{
    sy_heap *heap = (sy_heap *)object;
    sy_heap_node *root = heap->root;
    if (!root)
        return SY_NOTHING;
    uint64_t item = root->item;
    heap->root = sy_heap_meld_all(root->child);
    sy_pool_give(sy_container_read(arguments, &heap->cache).cache, root);
    return item;
}

#endif
