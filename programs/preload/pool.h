/* Spare locks and contexts. Each thread keeps a few, and passes the rest to a shared list.
 * An item stays initialised, and of its kind, for ever. So a thread may still be finishing its
 * release of a lock that has since gone through the pool to another mutex. */
#ifndef PROGRAMS_PRELOAD_POOL_H
#define PROGRAMS_PRELOAD_POOL_H

#include "platforms/cluster.h"
#include "programs/preload/settings.h"

typedef enum { POOL_LOCKS, POOL_CONTEXTS, POOL_RW_HOLDS, POOL_KINDS } pool_kind;

/* An item's header; its contents follow. */
typedef struct pooled {
    SY_PADDED struct pooled *next;
    unsigned generation; /* an item from before a fork is never used again */
    sy_place place;      /* where a context was set up */
} pooled;

typedef struct {
    pooled *first;
    unsigned room; /* 0 until the thread's exit is watched for, and after it */
} pool_cache;

extern PER_THREAD pool_cache pool_caches[POOL_KINDS] __attribute__((visibility("hidden")));

void pool_start(void);
void pool_after_fork(void);
pooled *pool_new(size_t content_bytes);
pooled *pool_take_shared(pool_kind kind);
void pool_give_slowly(pool_kind kind, pooled *item);

SY_INLINE void *pool_contents(pooled *item)
{
    return item + 1;
}

/* NULL if there is no spare one. */
SY_INLINE pooled *pool_take(pool_kind kind)
{
    pool_cache *cache = &pool_caches[kind];
    pooled *item = cache->first;
    if (SY_UNLIKELY(!item))
        return pool_take_shared(kind);
    cache->first = item->next;
    cache->room++;
    return item;
}

SY_INLINE void pool_give(pool_kind kind, pooled *item)
{
    pool_cache *cache = &pool_caches[kind];
    if (SY_UNLIKELY(cache->room == 0)) {
        pool_give_slowly(kind, item);
        return;
    }
    item->next = cache->first;
    cache->first = item;
    cache->room--;
}

#endif
