/* Nodes of one type, handed out through caches that need no synchronization. A cache trades nodes
 * with the pool's depot a batch at a time, and the pool grows only when the depot is empty. So it
 * never holds more than the most nodes in use at once, plus two batches for each cache, whoever
 * takes and whoever gives.
 *
 * A cache has one user at a time. It may be a thread's own, or part of an object whose sections use
 * it on whichever thread runs them. A node may be given to any cache of its pool.
 *
 * The pool never reads or writes a node, and frees none before it is destroyed. A new node is
 * zeroed; a used one is as it was given. The depot has a lock, as malloc does. */
#ifndef SY_POOL_H
#define SY_POOL_H

#include "../locks/ttas.h"

#ifndef SY_POOL_BATCH
#define SY_POOL_BATCH 64
#endif

/* `return SY_NEW(node_type, count);` The model checker has to know the type. */
typedef void *(*sy_node_maker)(size_t count);

typedef struct sy_pool_slab {
    struct sy_pool_slab *next;
    void *nodes;
} sy_pool_slab;

typedef struct {
    SY_GUARDED(void *) node;
} sy_pool_place;

typedef struct {
    sy_ttas_lock lock;
    size_t node_bytes;
    sy_node_maker make;
    SY_GUARDED(sy_pool_slab *) slabs;
    SY_GUARDED(size_t) made;
    SY_GUARDED(sy_pool_place *) depot; /* has room for all that were made, so giving cannot fail */
    SY_GUARDED(size_t) room;
    SY_GUARDED(size_t) spare;
} sy_pool;

typedef struct {
    sy_pool *pool;
    SY_GUARDED(size_t) count;
    sy_pool_place places[2 * SY_POOL_BATCH];
} sy_pool_cache;

static inline void sy_pool_init(sy_pool *pool, size_t node_bytes, sy_node_maker make)
{
    sy_ttas_init(&pool->lock, NULL);
    pool->node_bytes = node_bytes;
    pool->make = make;
    pool->slabs = NULL;
    pool->made = 0;
    pool->depot = NULL;
    pool->room = 0;
    pool->spare = 0;
}

/* Frees every node, wherever it is. */
static inline void sy_pool_destroy(sy_pool *pool)
{
    for (sy_pool_slab *slab = pool->slabs, *next; slab; slab = next) {
        next = slab->next;
        SY_DELETE(slab->nodes);
        SY_DELETE(slab);
    }
    sy_pool_place *depot = pool->depot;
    if (depot)
        SY_DELETE(depot);
    sy_ttas_destroy(&pool->lock);
}

/* The depot must be empty. */
static inline bool sy_pool_make_room(sy_pool *pool, size_t nodes)
{
    if (nodes <= pool->room)
        return true;
    sy_pool_place *smaller = pool->depot;
    sy_pool_place *larger = SY_NEW(sy_pool_place, 2 * nodes);
    if (!larger)
        return false;
    if (smaller)
        SY_DELETE(smaller);
    pool->depot = larger;
    pool->room = 2 * nodes;
    return true;
}

/* Fills the empty depot with a batch, unless memory is short. */
static inline void sy_pool_grow(sy_pool *pool)
{
    if (!sy_pool_make_room(pool, pool->made + SY_POOL_BATCH))
        return;
    sy_pool_slab *slab = SY_NEW(sy_pool_slab, 1);
    if (!slab)
        return;
    slab->nodes = pool->make(SY_POOL_BATCH);
    if (!slab->nodes) {
        SY_DELETE(slab);
        return;
    }
    slab->next = pool->slabs;
    pool->slabs = slab;
    pool->made += (size_t)SY_POOL_BATCH;
    sy_pool_place *depot = pool->depot;
    for (size_t i = SY_POOL_BATCH; i-- > 0;)
        depot[pool->spare++].node = (char *)slab->nodes + i * pool->node_bytes;
}

static inline void sy_pool_move(sy_pool_place *to, const sy_pool_place *from, size_t count)
{
    for (size_t i = 0; i < count; i++)
        to[i].node = from[i].node;
}

SY_OUT_OF_LINE bool sy_pool_refill(sy_pool_cache *cache)
{
    sy_pool *pool = cache->pool;
    sy_ttas_acquire(&pool->lock, NULL);
    if (pool->spare == 0)
        sy_pool_grow(pool);
    size_t spare = pool->spare;
    size_t count = spare < SY_POOL_BATCH ? spare : SY_POOL_BATCH;
    if (count > 0)
        sy_pool_move(cache->places, pool->depot + (spare - count), count);
    pool->spare = spare - count;
    sy_ttas_release(&pool->lock, NULL);
    cache->count = count;
    return count > 0;
}

SY_OUT_OF_LINE void sy_pool_spill(sy_pool_cache *cache, size_t count)
{
    sy_pool *pool = cache->pool;
    cache->count -= count;
    sy_ttas_acquire(&pool->lock, NULL);
    sy_pool_move(pool->depot + pool->spare, cache->places + cache->count, count);
    pool->spare += count;
    sy_ttas_release(&pool->lock, NULL);
}

static inline void sy_pool_join(sy_pool *pool, sy_pool_cache *cache)
{
    cache->pool = pool;
    cache->count = 0;
}

/* Hands the cache's nodes back, for others to use. */
static inline void sy_pool_leave(sy_pool_cache *cache)
{
    if (cache->count > 0)
        sy_pool_spill(cache, cache->count);
}

/* Call these before taking a lock whose section takes or gives a node. The section then has no
 * need of the depot, or of the allocator. A shortage of memory shows in the take. */
SY_INLINE void sy_pool_prepare_take(sy_pool_cache *cache)
{
    if (SY_UNLIKELY(cache->count == 0))
        (void)sy_pool_refill(cache);
}

SY_INLINE void sy_pool_prepare_give(sy_pool_cache *cache)
{
    if (SY_UNLIKELY(cache->count == SY_COUNT(cache->places)))
        sy_pool_spill(cache, SY_POOL_BATCH);
}

/* NULL if memory is short. */
SY_INLINE void *sy_pool_take(sy_pool_cache *cache)
{
    if (SY_UNLIKELY(cache->count == 0) && !sy_pool_refill(cache))
        return NULL;
    return cache->places[--cache->count].node;
}

SY_INLINE void sy_pool_give(sy_pool_cache *cache, void *node)
{
    sy_pool_prepare_give(cache);
    cache->places[cache->count++].node = node;
}

#endif
