/* The maps: alone against a plain array, and over several executors for linearizability. */
#include "apps/chunked.h"
#include "apps/hash.h"
#include "apps/optimistic_hash.h"
#include "linearizability.h"
#include "mp/executor.h"
#include "support/random.h"

enum { BUCKETS = 2, KEYS = 600, THREADS = 3, HOT_KEYS = 3, ROUNDS = 40 };
enum kind { TABLE, CHUNKED, OPTIMISTIC, KINDS };

static struct {
    enum kind kind;
    void *blocks;
    sy_hash table;
    sy_chunked chunked;
    sy_chunked_bucket heads[BUCKETS];
    sy_optimistic optimistic;
} map;

static void open_map(enum kind kind, size_t keys)
{
    memset(&map, 0, sizeof map);
    map.kind = kind;
    if (kind == TABLE) {
        size_t count = sy_hash_blocks_for(BUCKETS, keys);
        map.blocks = SY_NEW(sy_hash_block, count);
        CHECK(sy_hash_init(&map.table, BUCKETS, map.blocks, count) == 0);
    } else if (kind == CHUNKED) {
        size_t count = sy_chunked_blocks_for(BUCKETS, keys);
        map.blocks = SY_NEW(sy_chunk, count);
        CHECK(sy_chunked_init(&map.chunked, BUCKETS, map.heads, map.blocks, count) == 0);
    } else {
        size_t count = sy_optimistic_blocks_for(BUCKETS, keys);
        map.blocks = SY_NEW(sy_optimistic_block, count);
        CHECK(sy_optimistic_init(&map.optimistic, BUCKETS, map.blocks, count) == 0);
    }
}

/* Results are errno values, or for a get that succeeds, the value. Those are all larger. */
enum { FIRST_VALUE = 1000 };

static uint64_t apply(sy_client *const *clients, sy_map_verb verb, uint64_t key, uint64_t word)
{
    sy_payload value;
    for (int i = 0; i < 8; i++)
        value.words[i] = word;
    sy_map_request request = {key, &value, sy_map_bucket(key, BUCKETS), verb};
    sy_section section = map.kind == TABLE ? sy_hash_section : sy_chunked_section;
    uint64_t status;
    if (map.kind == OPTIMISTIC)
        status = (uint64_t)sy_optimistic_apply(&map.optimistic, verb, key, &value);
    else if (clients)
        CHECK(sy_call(clients[request.bucket], section, &request, sizeof request, &status) == 0);
    else
        status = section(map.kind == TABLE ? (void *)&map.table : &map.chunked, &request);
    if (verb != SY_MAP_GET || status != 0)
        return status;
    for (int i = 1; i < 8 && map.kind != CHUNKED; i++)
        CHECK(value.words[i] == value.words[0]);
    return value.words[0];
}

/* The model: a cell for each key, which is 0 without a value. */
static uint64_t apply_to_cell(uint64_t *cell, sy_map_verb verb, uint64_t word)
{
    uint64_t old = *cell;
    if (verb == SY_MAP_PUT) {
        *cell = old == 0 || map.kind == CHUNKED ? word : old;
        return old == 0 ? 0 : EEXIST;
    }
    if (verb == SY_MAP_REMOVE)
        *cell = 0;
    return old == 0 ? ENOENT : verb == SY_MAP_GET ? old : 0;
}

/* The keys lie either side of 0, to include it and the largest. */
static uint64_t key_of(uint64_t cell)
{
    return cell - KEYS / 2;
}

static void strike_off(void *cells, uint64_t key, const sy_payload *value)
{
    uint64_t *cell = (uint64_t *)cells + (key + KEYS / 2);
    CHECK(*cell == value->words[0]);
    *cell = 0;
}

/* The map fills and drains by turns, so that chunks split, empty and are used again. */
static void each_map_behaves_as_an_array(void)
{
    for (enum kind kind = 0; kind < KINDS; kind++) {
        uint64_t cells[KEYS] = {0};
        uint64_t random = 1;
        open_map(kind, KEYS);
        for (uint64_t i = 0; i < 42000; i++) {
            uint32_t cell = random_below(&random, KEYS);
            sy_map_verb tide = i / 6000 % 2 ? SY_MAP_REMOVE : SY_MAP_PUT;
            sy_map_verb verb = i % 6000 < 2000 ? (sy_map_verb)random_below(&random, 3) : tide;
            CHECK(apply(NULL, verb, key_of(cell), FIRST_VALUE + i) ==
                  apply_to_cell(&cells[cell], verb, FIRST_VALUE + i));
        }
        if (kind == TABLE)
            sy_hash_visit(&map.table, strike_off, cells);
        else if (kind == CHUNKED)
            sy_chunked_visit(&map.chunked, strike_off, cells);
        else
            sy_optimistic_visit(&map.optimistic, strike_off, cells);
        for (int cell = 0; cell < KEYS; cell++)
            CHECK(cells[cell] == 0);
        SY_DELETE(map.blocks);
    }
}

static void a_full_map_refuses_and_loses_nothing(void)
{
    for (enum kind kind = 0; kind < KINDS; kind++) {
        open_map(kind, 100);
        uint64_t count = 0;
        uint64_t status;
        while ((status = apply(NULL, SY_MAP_PUT, count, FIRST_VALUE + count)) == 0)
            count++;
        CHECK(status == ENOMEM && count >= 100);
        for (uint64_t key = 0; key <= count; key++)
            CHECK(apply(NULL, SY_MAP_GET, key, 0) == (key < count ? FIRST_VALUE + key : ENOENT));
        SY_DELETE(map.blocks);
    }
}

static sy_executor *executors[BUCKETS];
static lin_history histories[ROUNDS];
static pthread_barrier_t round_start;

/* Each round has keys of its own, and leaves some behind for the next to get past. */
static void record(unsigned thread)
{
    sy_client *clients[BUCKETS];
    for (int i = 0; i < BUCKETS; i++)
        CHECK(sy_executor_join(executors[i], &clients[i]) == 0);
    uint64_t random = thread;
    for (uint64_t round = 0; round < ROUNDS; round++) {
        pthread_barrier_wait(&round_start);
        for (uint64_t i = 0; i < 12; i++) {
            sy_map_verb verb = (sy_map_verb)random_below(&random, 3);
            uint64_t key = round * HOT_KEYS + random_below(&random, HOT_KEYS);
            uint64_t word = FIRST_VALUE + i * THREADS + thread;
            lin_operation *operation = lin_begin(&histories[round], (int)verb, key, word);
            if (i == 0)
                sy_yield();
            lin_end(&histories[round], operation, apply(clients, verb, key, word));
        }
    }
    for (int i = 0; i < BUCKETS; i++)
        sy_executor_leave(clients[i]);
}

static bool step(void *cells, const lin_operation *operation)
{
    return apply_to_cell((uint64_t *)cells + operation->key % HOT_KEYS,
                         (sy_map_verb)operation->kind, operation->value) == operation->result;
}

static void check_histories(enum kind kind, const char *executor)
{
    static const uint64_t empty[HOT_KEYS];
    static const lin_model model = {sizeof empty, step};
    open_map(kind, KEYS);
    memset(histories, 0, sizeof histories);
    for (int i = 0; i < BUCKETS; i++)
        CHECK(sy_executor_create(&executors[i], executor,
                                 kind == TABLE ? (void *)&map.table : &map.chunked, NULL) == 0);
    CHECK(pthread_barrier_init(&round_start, NULL, THREADS) == 0);
    run_threads(THREADS, record);
    pthread_barrier_destroy(&round_start);
    for (int round = 0; round < ROUNDS; round++)
        CHECK(lin_check(&histories[round], &model, empty));
    histories[0].operations[0].result = FIRST_VALUE - 1; /* which nobody put */
    CHECK(!lin_check(&histories[0], &model, empty));
    for (int i = 0; i < BUCKETS; i++)
        sy_executor_destroy(executors[i]);
    SY_DELETE(map.blocks);
}

static void histories_are_linearizable(void)
{
    static const char *const names[] = {"ttas",           "mcs",      "adaptive", "server",
                                        "flat-combining", "cc-synch", "qd"};
    for (size_t i = 0; i < SY_COUNT(names); i++) {
        check_histories(TABLE, names[i]);
        check_histories(CHUNKED, names[i]);
    }
    check_histories(OPTIMISTIC, names[0]);
}

int main(void)
{
    RUN(each_map_behaves_as_an_array);
    RUN(a_full_map_refuses_and_loses_nothing);
    RUN(histories_are_linearizable);
}
