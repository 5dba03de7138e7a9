/* The nodes of the peers' maps, whose readers may still be on a node that has been removed. A
 * thread retires a batch, waits for one grace period of the peer's own, and then reuses them all.
 */
#ifndef APPS_BENCH_MAPS_PEER_NODES_H
#define APPS_BENCH_MAPS_PEER_NODES_H

#include "apps/pool.h"
#include "fixture.h"

/* A reader announces itself once for this many operations, which makes that nearly free. */
enum { OPERATIONS_PER_READ_SECTION = 64 };

struct peer_thread {
    SY_PADDED sy_pool_cache cache;
    void **retired;
    size_t retired_count;
    size_t batch;
};

struct peer_nodes {
    sy_pool pool;
    struct peer_thread *threads;
};

/* They take the store's memory, which has room for as many as can ever be in use. */
size_t peer_nodes_bytes(const struct map_store *store, size_t node_bytes);
struct peer_nodes *peer_nodes_open(const struct map_store *store, size_t node_bytes);

SY_INLINE void peer_retire(struct peer_thread *thread, void *node)
{
    thread->retired[thread->retired_count++] = node;
}

/* Whether another read section might overfill the batch. */
SY_INLINE bool peer_must_recycle(const struct peer_thread *thread)
{
    return thread->retired_count + OPERATIONS_PER_READ_SECTION > thread->batch;
}

/* After a grace period. */
void peer_recycle(struct peer_thread *thread);

/* The fewest bits that number this many slots. */
static inline unsigned peer_index_bits(uint64_t slots)
{
    return 64 - (unsigned)__builtin_clzll(slots - 1);
}

/* Our maps' hash, with its high bits turned to where the peers take their index from. That spreads
 * the keys as evenly for them as for us. */
SY_INLINE uint64_t peer_hash(uint64_t key, unsigned index_bits)
{
    return sy_map_hash(key) << index_bits | sy_map_hash(key) >> (64 - index_bits);
}

#endif
