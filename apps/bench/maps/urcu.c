/* liburcu's lock-free hash table, with its fastest flavour of RCU and a bucket for every key. */
#include "app_peers.h"
#include "peer_nodes.h"

#ifdef SY_HAVE_URCU

#include <stdlib.h>
#include <urcu/urcu-qsbr.h>

#include <urcu/rculfhash.h> /* after the flavour */

#include "support/fail.h"

struct urcu_node {
    struct cds_lfht_node link;
    uint64_t key;
    sy_payload value;
};

struct urcu_map {
    struct cds_lfht *table;
    unsigned index_bits;
    struct peer_nodes *nodes;
};

struct urcu_user {
    struct urcu_map map;
    struct peer_thread *thread;
    unsigned operations;
};

static size_t map_bytes(const struct map_store *store)
{
    return peer_nodes_bytes(store, sizeof(struct urcu_node));
}

static void open_map(struct map_store *store)
{
    struct urcu_map *map = store->map = zeroed_array(1, sizeof *map);
    map->index_bits = peer_index_bits(2 * (uint64_t)store->entries);
    unsigned long buckets = 1UL << map->index_bits;
    map->table =
        must_exist(cds_lfht_new_flavor(buckets, buckets, buckets, 0, &urcu_qsbr_flavor, NULL));
    map->nodes = peer_nodes_open(store, sizeof(struct urcu_node));
}

static void close_map(void *state)
{
    struct urcu_map *map = state;
    struct cds_lfht_iter iterator;
    struct cds_lfht_node *link;
    urcu_qsbr_register_thread();
    cds_lfht_for_each(map->table, &iterator, link) cds_lfht_del(map->table, link);
    urcu_qsbr_unregister_thread();
    if (cds_lfht_destroy(map->table, NULL) != 0)
        fail_run("liburcu's table cannot be destroyed");
    free(map);
}

static int has_key(struct cds_lfht_node *link, const void *key)
{
    return ((struct urcu_node *)link)->key == *(const uint64_t *)key;
}

SY_INLINE int insert(const struct urcu_map *map, struct peer_thread *thread, uint64_t key,
                     const sy_payload *value)
{
    struct urcu_node *node = sy_pool_take(&thread->cache);
    if (!node)
        return ENOMEM;
    cds_lfht_node_init(&node->link);
    node->key = key;
    node->value = *value;
    unsigned long hash = peer_hash(key, map->index_bits);
    if (cds_lfht_add_unique(map->table, hash, has_key, &key, &node->link) == &node->link)
        return 0;
    sy_pool_give(&thread->cache, node);
    return EEXIST;
}

/* In this flavour, a registered thread is reading except at such moments. */
static void renew_section(struct peer_thread *thread)
{
    urcu_qsbr_quiescent_state();
    if (peer_must_recycle(thread)) {
        urcu_qsbr_synchronize_rcu();
        peer_recycle(thread);
    }
}

SY_INLINE int operate(void *context, sy_map_verb verb, uint64_t key, sy_payload *value)
{
    struct urcu_user *user = context;
    if (SY_UNLIKELY(user->operations++ % OPERATIONS_PER_READ_SECTION == 0))
        renew_section(user->thread);
    struct cds_lfht_iter iterator;
    cds_lfht_lookup(user->map.table, peer_hash(key, user->map.index_bits), has_key, &key,
                    &iterator);
    struct urcu_node *node = (struct urcu_node *)cds_lfht_iter_get_node(&iterator);
    if (verb == SY_MAP_PUT)
        return node ? EEXIST : insert(&user->map, user->thread, key, value);
    if (!node)
        return ENOENT;
    if (verb == SY_MAP_GET)
        *value = node->value;
    else if (cds_lfht_del(user->map.table, &node->link) == 0)
        peer_retire(user->thread, node);
    else
        return ENOENT;
    return 0;
}

static int put(void *state, uint64_t key, sy_payload *value)
{
    struct urcu_map *map = state;
    urcu_qsbr_register_thread();
    int status = insert(map, &map->nodes->threads[0], key, value);
    urcu_qsbr_unregister_thread();
    return status;
}

static void visit_map(void *state, sy_map_visitor visit, void *context)
{
    struct urcu_map *map = state;
    struct cds_lfht_iter iterator;
    struct cds_lfht_node *link;
    urcu_qsbr_register_thread();
    cds_lfht_for_each(map->table, &iterator, link)
        visit(context, ((struct urcu_node *)link)->key, &((struct urcu_node *)link)->value);
    urcu_qsbr_unregister_thread();
}

/* A thread is offline while it waits for the others, or it would hold up their grace periods. */
static void enter(void *state, struct worker *self)
{
    (void)state;
    (void)self;
    urcu_qsbr_register_thread();
    urcu_qsbr_thread_offline();
}

static void leave(void *state, struct worker *self)
{
    (void)state;
    worker_sync(self); /* unregistering takes the lock that a grace period needs */
    urcu_qsbr_unregister_thread();
}

static uint64_t run(void *state, struct worker *self)
{
    struct urcu_map *map = store_of(state)->map;
    struct urcu_user user = {*map, &map->nodes->threads[self->index], 0};
    urcu_qsbr_thread_online();
    uint64_t operations = map_loop(state, self, operate, &user, false);
    urcu_qsbr_thread_offline();
    return operations;
}

const struct map_kind map_urcu = {map_bytes, open_map, put, visit_map, .close = close_map};
const struct workload map_urcu_workload = {
    MEASURE_THROUGHPUT, .open = map_open, .close = map_close, .prepare = map_prepare,
    .enter = enter,     .leave = leave,   .run = run,         .finish = map_finish};

#endif
