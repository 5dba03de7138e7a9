#include "chunked.h"

enum { HALF = SY_CHUNK_PAIRS / 2 };

/* Chunk 0 is none, and every chunk but a bucket's last has at least HALF keys in its range. */
size_t sy_chunked_blocks_for(uint32_t buckets, size_t keys)
{
    size_t most = buckets + keys / HALF;
    return 1 + (keys < most ? keys : most);
}

int sy_chunked_init(sy_chunked *map, uint32_t buckets, sy_chunked_bucket *heads, sy_chunk *chunks,
                    size_t chunk_count)
{
    map->chunks = chunks;
    map->heads = heads;
    map->buckets = buckets;
    return buckets > 0 ? sy_map_supply_init(&map->supply, 1, chunk_count) : EINVAL;
}

/* Puts an empty chunk before the one that `link` leads to. NULL if there is none to be had. */
static sy_chunk *add_chunk(sy_chunked *map, sy_chunked_bucket *head, uint32_t *link, uint64_t limit)
{
    uint32_t index = head->spares != 0 ? head->spares : sy_map_supply_take(&map->supply);
    if (index == 0)
        return NULL;
    sy_chunk *chunk = &map->chunks[index];
    head->spares = chunk->next;
    chunk->limit = limit;
    chunk->next = *link;
    *link = index;
    return chunk;
}

static void append(sy_chunk *chunk, uint64_t key, uint64_t value)
{
    chunk->keys[chunk->count] = key;
    chunk->values[chunk->count++] = value;
}

static void drop(sy_chunk *chunk, uint32_t slot)
{
    chunk->keys[slot] = chunk->keys[--chunk->count];
    chunk->values[slot] = chunk->values[chunk->count];
}

/* The largest key of a full chunk's lower half. */
static uint64_t median_key(const sy_chunk *chunk)
{
    for (const uint64_t *candidate = chunk->keys;; candidate++) {
        uint32_t rank = 0;
        for (int slot = 0; slot < SY_CHUNK_PAIRS; slot++)
            rank += chunk->keys[slot] <= *candidate;
        if (rank == HALF)
            return *candidate;
    }
}

/* Returns the half that the key belongs in, or NULL. */
static sy_chunk *split(sy_chunked *map, sy_chunked_bucket *head, uint32_t *link, uint64_t key)
{
    sy_chunk *upper = &map->chunks[*link];
    sy_chunk *lower = add_chunk(map, head, link, median_key(upper));
    if (!lower)
        return NULL;
    for (uint32_t slot = SY_CHUNK_PAIRS; slot-- > 0;) {
        if (upper->keys[slot] <= lower->limit) {
            append(lower, upper->keys[slot], upper->values[slot]);
            drop(upper, slot);
        }
    }
    return key <= lower->limit ? lower : upper;
}

static int insert(sy_chunked *map, uint32_t *link, const sy_map_request *request)
{
    sy_chunked_bucket *head = &map->heads[request->bucket];
    sy_chunk *chunk = *link != 0 ? &map->chunks[*link] : add_chunk(map, head, link, UINT64_MAX);
    if (chunk && chunk->count == SY_CHUNK_PAIRS)
        chunk = split(map, head, link, request->key);
    if (!chunk)
        return ENOMEM;
    append(chunk, request->key, request->value->words[0]);
    return 0;
}

/* An emptied chunk leaves its range to the next. */
static void remove_pair(sy_chunked *map, sy_chunked_bucket *head, uint32_t *link, uint32_t slot)
{
    uint32_t index = *link;
    sy_chunk *chunk = &map->chunks[index];
    drop(chunk, slot);
    if (chunk->count > 0 || chunk->next == 0)
        return;
    *link = chunk->next;
    chunk->next = head->spares;
    head->spares = index;
}

static int apply(sy_chunked *map, const sy_map_request *request)
{
    sy_chunked_bucket *head = &map->heads[request->bucket];
    uint32_t *link = &head->first;
    while (*link != 0 && map->chunks[*link].limit < request->key)
        link = &map->chunks[*link].next;
    sy_chunk *chunk = &map->chunks[*link];
    uint32_t slot = 0;
    while (slot < chunk->count && chunk->keys[slot] != request->key)
        slot++;
    if (slot == chunk->count)
        return request->verb == SY_MAP_PUT ? insert(map, link, request) : ENOENT;
    if (request->verb == SY_MAP_GET)
        request->value->words[0] = chunk->values[slot];
    else if (request->verb == SY_MAP_PUT)
        chunk->values[slot] = request->value->words[0];
    else
        remove_pair(map, head, link, slot);
    return request->verb == SY_MAP_PUT ? EEXIST : 0;
}

uint64_t sy_chunked_section(void *map, const void *request)
{
    return (uint64_t)apply(map, request);
}

void sy_chunked_visit(const sy_chunked *map, sy_map_visitor visit, void *context)
{
    sy_payload value = {{0}};
    for (uint32_t bucket = 0; bucket < map->buckets; bucket++) {
        for (uint32_t at = map->heads[bucket].first; at != 0; at = map->chunks[at].next) {
            for (uint32_t slot = 0; slot < map->chunks[at].count; slot++) {
                value.words[0] = map->chunks[at].values[slot];
                visit(context, map->chunks[at].keys[slot], &value);
            }
        }
    }
}
