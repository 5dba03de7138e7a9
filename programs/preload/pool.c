#include "programs/preload/pool.h"

#include <string.h>

#include "locks/adaptive.h"
#include "programs/preload/heap.h"

/* pthread_setspecific calls malloc for any key after glibc's first 32. */
enum { CACHED_ITEMS = 32, KEYS_WITHOUT_MALLOC = 32 };

PER_THREAD pool_cache pool_caches[POOL_KINDS];
static PER_THREAD bool was_watched;

static pthread_key_t exit_key;
static bool can_watch;

static struct {
    SY_PADDED sy_adaptive_lock guard;
    pooled *first;
} shared[POOL_KINDS];

static void give_shared(pool_kind kind, pooled *item)
{
    sy_adaptive_acquire(&shared[kind].guard, NULL);
    item->next = shared[kind].first;
    shared[kind].first = item;
    sy_adaptive_release(&shared[kind].guard, NULL);
}

pooled *pool_take_shared(pool_kind kind)
{
    sy_adaptive_acquire(&shared[kind].guard, NULL);
    pooled *item = shared[kind].first;
    if (item)
        shared[kind].first = item->next;
    sy_adaptive_release(&shared[kind].guard, NULL);
    return item;
}

/* Later destructors may still take locks. With no room left, they use the shared lists. */
static void empty_caches(void *unused)
{
    (void)unused;
    for (pool_kind kind = 0; kind < POOL_KINDS; kind++) {
        while (pool_caches[kind].first)
            give_shared(kind, pool_take(kind));
        pool_caches[kind].room = 0;
    }
}

void pool_give_slowly(pool_kind kind, pooled *item)
{
    give_shared(kind, item);
    if (was_watched || !can_watch)
        return;
    was_watched = true;
    pthread_setspecific(exit_key, pool_caches);
    for (size_t i = 0; i < POOL_KINDS; i++)
        pool_caches[i].room = CACHED_ITEMS;
}

pooled *pool_new(size_t content_bytes)
{
    pooled *item = sy_allocate(1, sizeof *item + content_bytes);
    item->generation = settings.generation;
    return item;
}

void pool_start(void)
{
    sy_set_allocator(&heap_allocator);
    can_watch = pthread_key_create(&exit_key, empty_caches) == 0 && exit_key < KEYS_WITHOUT_MALLOC;
}

void pool_after_fork(void)
{
    memset(shared, 0, sizeof shared);
    memset(pool_caches, 0, sizeof pool_caches);
    was_watched = false;
}
