/* Concurrency Kit's hash table, which takes one writer at a time: so writers share a lock, and skip
 * it when a lookup shows nothing to do. The table sizes itself, and ck_epoch guards the payloads.
 */
#include "peer_nodes.h"

#ifdef SY_HAVE_CK

#include <ck_epoch.h>
#include <ck_ht.h>
#include <ck_spinlock.h>
#include <stdlib.h>

#include "support/fail.h"

struct ck_map {
    ck_ht_t table;
    unsigned index_bits;
    struct peer_nodes *nodes;
    ck_epoch_record_t *records;
    SY_PADDED ck_spinlock_fas_t writer;
    SY_PADDED ck_epoch_t epoch;
};

struct ck_user {
    struct ck_map *map;
    struct peer_thread *thread;
    ck_epoch_record_t *record;
    unsigned operations;
};

/* The table's arrays get the same kind of pages as ours. Readers may still be in one that it has
 * outgrown, so all stay until it closes; each is twice the last. */
static struct {
    sy_memory mapped[64];
    size_t count;
    size_t users;
    int home;
} arrays;

static void *map_array(size_t bytes)
{
    sy_error error;
    if (arrays.count == SY_COUNT(arrays.mapped) ||
        !sy_memory_map(&arrays.mapped[arrays.count], bytes, arrays.home, &error))
        return NULL;
    return arrays.mapped[arrays.count++].base;
}

static void keep_array(void *array, size_t bytes, bool defer)
{
    (void)array;
    (void)bytes;
    (void)defer;
}

static void hash_key(ck_ht_hash_t *hash, const void *key, size_t bytes, uint64_t index_bits)
{
    (void)bytes;
    hash->value = peer_hash(*(const uintptr_t *)key, (unsigned)index_bits);
}

static size_t map_bytes(const struct map_store *store)
{
    return peer_nodes_bytes(store, sizeof(sy_payload));
}

static void *padded_array(size_t count, size_t size)
{
    size_t bytes = sy_padded_size(count * size);
    return memset(must_exist(aligned_alloc(SY_PAD_BYTES, bytes)), 0, bytes);
}

static void open_map(struct map_store *store)
{
    static struct ck_malloc allocator = {.malloc = map_array, .free = keep_array};
    struct ck_map *map = store->map = padded_array(1, sizeof *map);
    arrays.home = store->memory.home;
    arrays.users++;
    /* Two slots for every key, since it grows when half full. */
    map->index_bits = peer_index_bits(4 * (uint64_t)store->entries);
    if (!ck_ht_init(&map->table, CK_HT_MODE_DIRECT | CK_HT_WORKLOAD_DELETE, hash_key, &allocator,
                    (CK_HT_TYPE)1 << map->index_bits, map->index_bits))
        fail_run("out of memory for ck_ht");
    map->nodes = peer_nodes_open(store, sizeof(sy_payload));
    map->records = padded_array(store->threads, sizeof *map->records);
    ck_spinlock_fas_init(&map->writer);
    ck_epoch_init(&map->epoch);
    for (size_t i = 0; i < store->threads; i++)
        ck_epoch_register(&map->epoch, &map->records[i], NULL);
}

static void close_map(void *state)
{
    struct ck_map *map = state;
    ck_ht_destroy(&map->table);
    arrays.users--;
    while (arrays.users == 0 && arrays.count > 0)
        sy_memory_unmap(&arrays.mapped[--arrays.count]);
    free(map->records);
    free(map);
}

SY_INLINE sy_payload *payload_of(ck_ht_entry_t *entry)
{
    return (sy_payload *)ck_ht_entry_value_direct(entry); /* NOLINT(performance-no-int-to-ptr) */
}

SY_INLINE int insert(struct ck_map *map, struct peer_thread *thread, uint64_t key,
                     const sy_payload *value)
{
    sy_payload *node = sy_pool_take(&thread->cache);
    if (!node)
        return ENOMEM;
    *node = *value;
    ck_ht_hash_t hash = {peer_hash(key, map->index_bits)};
    ck_ht_entry_t entry;
    ck_ht_entry_set_direct(&entry, hash, key, (uintptr_t)node);
    ck_spinlock_fas_lock(&map->writer);
    bool added = ck_ht_put_spmc(&map->table, hash, &entry);
    ck_spinlock_fas_unlock(&map->writer);
    if (!added)
        sy_pool_give(&thread->cache, node);
    return added ? 0 : EEXIST;
}

static void renew_section(struct ck_user *user)
{
    ck_epoch_end(user->record, NULL);
    if (peer_must_recycle(user->thread)) {
        ck_epoch_synchronize(user->record);
        peer_recycle(user->thread);
    }
    ck_epoch_begin(user->record, NULL);
}

SY_INLINE int operate(void *context, sy_map_verb verb, uint64_t key, sy_payload *value)
{
    struct ck_user *user = context;
    struct ck_map *map = user->map;
    if (SY_UNLIKELY(user->operations++ % OPERATIONS_PER_READ_SECTION == 0))
        renew_section(user);
    ck_ht_hash_t hash = {peer_hash(key, map->index_bits)};
    ck_ht_entry_t entry;
    ck_ht_entry_key_set_direct(&entry, key);
    bool found = ck_ht_get_spmc(&map->table, hash, &entry);
    if (verb == SY_MAP_PUT)
        return found ? EEXIST : insert(map, user->thread, key, value);
    if (found && verb == SY_MAP_GET) {
        *value = *payload_of(&entry);
    } else if (found) {
        ck_spinlock_fas_lock(&map->writer);
        found = ck_ht_remove_spmc(&map->table, hash, &entry);
        ck_spinlock_fas_unlock(&map->writer);
        if (found)
            peer_retire(user->thread, payload_of(&entry));
    }
    return found ? 0 : ENOENT;
}

static int put(void *state, uint64_t key, sy_payload *value)
{
    struct ck_map *map = state;
    return insert(map, &map->nodes->threads[0], key, value);
}

static void visit_map(void *state, sy_map_visitor visit, void *context)
{
    ck_ht_iterator_t iterator = CK_HT_ITERATOR_INITIALIZER;
    for (ck_ht_entry_t *entry; ck_ht_next(&((struct ck_map *)state)->table, &iterator, &entry);)
        visit(context, ck_ht_entry_key_direct(entry), payload_of(entry));
}

static uint64_t run(void *state, struct worker *self)
{
    struct ck_map *map = store_of(state)->map;
    struct ck_user user = {map, &map->nodes->threads[self->index], &map->records[self->index], 0};
    ck_epoch_begin(user.record, NULL);
    uint64_t operations = map_loop(state, self, operate, &user, false);
    ck_epoch_end(user.record, NULL);
    return operations;
}

const struct map_kind map_ck_ht = {map_bytes, open_map, put, visit_map, .close = close_map};
const struct workload map_ck_ht_workload = MAP_WORKLOAD(run);

#endif
