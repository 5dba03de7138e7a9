#include "hash.h"

enum { ALL_USED = (1 << SY_HASH_SLOTS) - 1 };

size_t sy_hash_blocks_for(uint32_t buckets, size_t keys)
{
    return buckets + keys / SY_HASH_SLOTS;
}

int sy_hash_init(sy_hash *table, uint32_t buckets, sy_hash_block *blocks, size_t block_count)
{
    table->blocks = blocks;
    table->buckets = buckets;
    return sy_map_supply_init(&table->supply, buckets, block_count);
}

/* The slot's bit, or 0. Comparing every key costs less than mispredicting where to stop. */
static inline uint32_t match(const sy_hash_block *block, uint64_t key)
{
    uint32_t equal = 0;
#pragma GCC unroll 16
    for (int slot = 0; slot < SY_HASH_SLOTS; slot++)
        equal |= (uint32_t)(block->keys[slot] == key) << slot;
    return equal & block->used;
}

static int insert(sy_hash *table, const sy_map_request *request)
{
    sy_hash_block *block = &table->blocks[request->bucket];
    uint32_t used;
    while ((used = block->used) == ALL_USED) {
        if (block->next == 0 && (block->next = sy_map_supply_take(&table->supply)) == 0)
            return ENOMEM;
        block = &table->blocks[block->next];
    }
    int slot = __builtin_ctz(~used);
    block->keys[slot] = request->key;
    block->values[slot] = *request->value;
    block->used = used | 1U << slot;
    return 0;
}

static int apply(sy_hash *table, const sy_map_request *request)
{
    sy_hash_block *block = &table->blocks[request->bucket];
    uint32_t found;
    while ((found = match(block, request->key)) == 0) {
        if (block->next == 0)
            return request->verb == SY_MAP_PUT ? insert(table, request) : ENOENT;
        block = &table->blocks[block->next];
    }
    if (request->verb == SY_MAP_GET)
        *request->value = block->values[__builtin_ctz(found)];
    else if (request->verb == SY_MAP_REMOVE)
        block->used &= ~found;
    return request->verb == SY_MAP_PUT ? EEXIST : 0;
}

uint64_t sy_hash_section(void *table, const void *request)
{
    return (uint64_t)apply(table, request);
}

void sy_hash_visit(const sy_hash *table, sy_map_visitor visit, void *context)
{
    for (uint32_t bucket = 0; bucket < table->buckets; bucket++) {
        uint32_t at = bucket;
        do {
            const sy_hash_block *block = &table->blocks[at];
            for (uint32_t left = block->used; left != 0; left &= left - 1)
                visit(context, block->keys[__builtin_ctz(left)],
                      &block->values[__builtin_ctz(left)]);
            at = block->next;
        } while (at != 0);
    }
}
