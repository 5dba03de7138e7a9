#include "peer_nodes.h"

#include <stdlib.h>

#include "harness/arena.h"
#include "support/fail.h"

/* A small batch stays in the cache. But where threads share CPUs, a grace period takes a time slice
 * of each, and had better be rare. */
static size_t batch_of(const struct map_store *store)
{
    return store->oversubscribed ? 32768 : 512;
}

static size_t node_count(const struct map_store *store)
{
    size_t each_thread = batch_of(store) + 3 * (size_t)SY_POOL_BATCH;
    return 2 * (size_t)store->entries + store->threads * each_thread;
}

/* Besides the nodes: the pool's lists as they double, and each thread's. */
size_t peer_nodes_bytes(const struct map_store *store, size_t node_bytes)
{
    return MIB + node_count(store) * (node_bytes + 64) +
           store->threads * (sizeof(struct peer_thread) + SY_PAD_BYTES);
}

/* The pool must outlast the arena's resets. So it grows to its full size at once, from here. */
static struct {
    char *next, *end;
    size_t node_bytes;
} unused;

static void *take_unused(size_t bytes)
{
    if (bytes > (size_t)(unused.end - unused.next))
        fail_run("out of memory for a peer's nodes");
    unused.next += bytes;
    return unused.next - bytes;
}

static void keep(void *block)
{
    (void)block;
}

static void *make_nodes(size_t count)
{
    return sy_allocate(count, unused.node_bytes);
}

static void grow(sy_pool *pool, size_t count)
{
    void **nodes = zeroed_array(count, sizeof *nodes);
    sy_pool_cache cache;
    sy_pool_join(pool, &cache);
    for (size_t i = 0; i < count; i++)
        nodes[i] = sy_pool_take(&cache);
    while (count > 0)
        sy_pool_give(&cache, nodes[--count]);
    sy_pool_leave(&cache);
    free(nodes);
}

struct peer_nodes *peer_nodes_open(const struct map_store *store, size_t node_bytes)
{
    static const sy_allocator lasting = {take_unused, keep};
    unused.next = store->memory.base;
    unused.end = store->memory.base + store->memory.bytes;
    unused.node_bytes = node_bytes;
    sy_set_allocator(&lasting);
    struct peer_nodes *nodes = must_exist(SY_NEW(struct peer_nodes, 1));
    sy_pool_init(&nodes->pool, node_bytes, make_nodes);
    grow(&nodes->pool, node_count(store));
    nodes->threads = must_exist(SY_NEW(struct peer_thread, store->threads));
    for (size_t i = 0; i < store->threads; i++) {
        sy_pool_join(&nodes->pool, &nodes->threads[i].cache);
        nodes->threads[i].batch = batch_of(store);
        nodes->threads[i].retired = must_exist(SY_NEW(void *, batch_of(store)));
    }
    arena_resume();
    return nodes;
}

void peer_recycle(struct peer_thread *thread)
{
    while (thread->retired_count > 0)
        sy_pool_give(&thread->cache, thread->retired[--thread->retired_count]);
}
