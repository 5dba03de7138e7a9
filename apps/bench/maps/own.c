/* Our own maps, each laid out in its store's memory: the map, and then its arrays. */
#include "apps/chunked.h"
#include "apps/hash.h"
#include "apps/optimistic_hash.h"
#include "fixture.h"
#include "support/fail.h"

static size_t keys_of(const struct map_store *store)
{
    return 2 * (size_t)store->entries;
}

static size_t table_blocks(const struct map_store *store)
{
    return sy_hash_blocks_for(store->buckets, keys_of(store));
}

static size_t table_bytes(const struct map_store *store)
{
    return sizeof(sy_hash) + table_blocks(store) * sizeof(sy_hash_block);
}

static void open_table(struct map_store *store)
{
    sy_hash *table = store->map = store->memory.base;
    must_succeed(sy_hash_init(table, store->buckets, (void *)(table + 1), table_blocks(store)),
                 "make the map");
}

static int put_in_table(void *map, uint64_t key, sy_payload *value)
{
    sy_map_request request = {key, value, sy_map_bucket(key, ((sy_hash *)map)->buckets),
                              SY_MAP_PUT};
    return (int)sy_hash_section(map, &request);
}

static void visit_table(void *map, sy_map_visitor visit, void *context)
{
    sy_hash_visit(map, visit, context);
}

const struct map_kind map_table = {table_bytes, open_table, put_in_table, .visit = visit_table};

static size_t chunk_count(const struct map_store *store)
{
    return sy_chunked_blocks_for(store->buckets, keys_of(store));
}

static size_t chunked_bytes(const struct map_store *store)
{
    return sizeof(sy_chunked) + chunk_count(store) * sizeof(sy_chunk) +
           store->buckets * sizeof(sy_chunked_bucket);
}

static void open_chunked(struct map_store *store)
{
    sy_chunked *map = store->map = store->memory.base;
    sy_chunk *chunks = (void *)(map + 1);
    size_t count = chunk_count(store);
    must_succeed(sy_chunked_init(map, store->buckets, (void *)(chunks + count), chunks, count),
                 "make the map");
}

static int put_in_chunked(void *map, uint64_t key, sy_payload *value)
{
    sy_map_request request = {key, value, sy_map_bucket(key, ((sy_chunked *)map)->buckets),
                              SY_MAP_PUT};
    return (int)sy_chunked_section(map, &request);
}

static void visit_chunked(void *map, sy_map_visitor visit, void *context)
{
    sy_chunked_visit(map, visit, context);
}

const struct map_kind map_chunked = {chunked_bytes, open_chunked, put_in_chunked, visit_chunked,
                                     .short_values = true};

static size_t optimistic_blocks(const struct map_store *store)
{
    return sy_optimistic_blocks_for(store->buckets, keys_of(store));
}

static size_t optimistic_bytes(const struct map_store *store)
{
    return sizeof(sy_optimistic) + optimistic_blocks(store) * sizeof(sy_optimistic_block);
}

static void open_optimistic(struct map_store *store)
{
    sy_optimistic *table = store->map = store->memory.base;
    must_succeed(
        sy_optimistic_init(table, store->buckets, (void *)(table + 1), optimistic_blocks(store)),
        "make the map");
}

static int put_in_optimistic(void *map, uint64_t key, sy_payload *value)
{
    return sy_optimistic_apply(map, SY_MAP_PUT, key, value);
}

static void visit_optimistic(void *map, sy_map_visitor visit, void *context)
{
    sy_optimistic_visit(map, visit, context);
}

const struct map_kind map_optimistic = {optimistic_bytes, open_optimistic, put_in_optimistic,
                                        .visit = visit_optimistic};

SY_INLINE int operate_optimistic(void *map, sy_map_verb verb, uint64_t key, sy_payload *value)
{
    return sy_optimistic_apply(map, verb, key, value);
}

static uint64_t run_optimistic(void *state, struct worker *self)
{
    return map_loop(state, self, operate_optimistic, store_of(state)->map, false);
}

const struct workload map_optimistic_workload = MAP_WORKLOAD(run_optimistic);
