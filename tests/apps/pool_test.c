/* The node pool: nodes are never shared, and their number follows use, not time. */
#include "apps/pool.h"

#include "tests/tap.h"

enum { NODES = 100000, IN_FLIGHT = 500 };

static sy_pool pool;
static bool memory_is_short;
static SY_ATOMIC(uint64_t *) belt[IN_FLIGHT];

static void *make_words(size_t count)
{
    return memory_is_short ? NULL : SY_NEW(uint64_t, count);
}

static void produce_or_consume(unsigned consumes)
{
    sy_pool_cache cache;
    sy_pool_join(&pool, &cache);
    for (uint64_t i = 1; i <= NODES; i++) {
        uint64_t *node;
        SY_AWAIT(((node = sy_load_acquire(&belt[i % IN_FLIGHT])) != NULL) == consumes);
        if (node) {
            CHECK(*node == i);
            *node = 0;
            sy_pool_give(&cache, node);
            node = NULL;
        } else {
            node = sy_pool_take(&cache);
            CHECK(node && *node == 0);
            *node = i;
        }
        sy_store_release(&belt[i % IN_FLIGHT], node);
    }
    sy_pool_leave(&cache);
}

static void nodes_flow_back_to_a_pure_producer(void)
{
    sy_pool_init(&pool, sizeof(uint64_t), make_words);
    run_threads(2, produce_or_consume);
    CHECK(pool.made <= IN_FLIGHT + 2 * 2 * SY_POOL_BATCH && pool.spare == pool.made);
    sy_pool_destroy(&pool);
}

static void a_shortage_of_memory_passes(void)
{
    sy_pool_cache cache;
    sy_pool_init(&pool, sizeof(uint64_t), make_words);
    sy_pool_join(&pool, &cache);
    memory_is_short = true;
    CHECK(sy_pool_take(&cache) == NULL);
    memory_is_short = false;
    CHECK(sy_pool_take(&cache) != NULL);
    sy_pool_destroy(&pool);
}

static void a_prepared_cache_leaves_the_depot_alone(void)
{
    static void *nodes[IN_FLIGHT];
    sy_pool_cache cache;
    sy_pool_init(&pool, sizeof(uint64_t), make_words);
    sy_pool_join(&pool, &cache);
    for (size_t i = 0; i < IN_FLIGHT; i++) {
        sy_pool_prepare_take(&cache);
        size_t made = pool.made;
        CHECK((nodes[i] = sy_pool_take(&cache)) != NULL && pool.made == made);
    }
    for (size_t i = 0; i < IN_FLIGHT; i++) {
        sy_pool_prepare_give(&cache);
        size_t spare = pool.spare;
        sy_pool_give(&cache, nodes[i]);
        CHECK(pool.spare == spare);
    }
    sy_pool_destroy(&pool);
}

int main(void)
{
    RUN(nodes_flow_back_to_a_pure_producer);
    RUN(a_shortage_of_memory_passes);
    RUN(a_prepared_cache_leaves_the_depot_alone);
    return 0;
}
