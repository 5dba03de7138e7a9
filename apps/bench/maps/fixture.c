#include "fixture.h"

#include <inttypes.h>
#include <stdlib.h>

#include "harness/arena.h"
#include "support/fail.h"

/* Counting a larger map takes as long as a sample, so it is counted only now and then. */
enum { SMALL_ENTRIES = 1 << 15, SAMPLES_PER_LARGE_CENSUS = 16 };

static bool is_small(const struct map_store *store)
{
    return store->entries <= SMALL_ENTRIES;
}

/* A put into a list walks half of its bucket's chunks. */
uint64_t map_setup_ns(const struct map_store *store)
{
    return MILLISECOND + store->kind->bytes(store) / 4 +
           (uint64_t)store->entries * (100 + store->entries / store->buckets / 32);
}

uint64_t map_prepare_ns(const struct map_fixture *fixture)
{
    const struct map_store *store = fixture->shared ? fixture->shared : &fixture->own;
    return (uint64_t)store->entries * (is_small(store) ? 10 : 2) + fixture->executors.count * 50;
}

void fail_map_operation(uint64_t key, int status)
{
    if (status != 0)
        fail_run("check failed: a put of key %" PRIu64 " gave: %s", key, strerror(status));
    fail_run("check failed: a get of key %" PRIu64 " saw another key's value, or half of one", key);
}

/* Half of the keys, in a random order. */
static void fill(struct map_store *store, uint64_t random)
{
    uint32_t count = 2 * store->entries;
    uint32_t *keys = zeroed_array(count, sizeof *keys);
    for (uint32_t i = 0; i < count; i++)
        keys[i] = i + 1;
    random_draw(&random, keys, count, store->entries);
    store->expected = (struct map_census){store->entries, 0};
    for (uint32_t i = 0; i < store->entries; i++) {
        sy_payload value;
        write_value(&value, keys[i], i);
        int status = store->kind->put(store->map, keys[i], &value);
        if (status != 0)
            fail_map_operation(keys[i], status);
        store->expected.key_sum += keys[i];
    }
    free(keys);
}

void map_open(void *state, const struct setup *setup)
{
    struct map_fixture *fixture = state;
    struct map_store *store = store_of(fixture);
    if (fixture->skew_percent > 0)
        fixture->zipf = zipf_new(2 * store->entries, fixture->skew_percent / 100.0);
    if (store->users++ > 0)
        return;
    sy_error error;
    store->threads = setup->threads;
    store->samples = 0;
    if (!sy_memory_map(&store->memory, store->kind->bytes(store), setup->home, &error))
        fail_run("%s", error.message);
    store->kind->open(store);
    fill(store, setup->seed);
}

struct count {
    struct map_census census;
    bool short_values;
    uint64_t wrong_values;
};

static void count_entry(void *context, uint64_t key, const sy_payload *value)
{
    struct count *count = context;
    count->census.entries++;
    count->census.key_sum += key;
    count->wrong_values += !is_value_of(value, key, count->short_values);
}

static bool take_census(const struct map_store *store, sy_error *error)
{
    struct count count = {.short_values = store->kind->short_values};
    store->kind->visit(store->map, count_entry, &count);
    if (count.wrong_values > 0)
        return sy_fail(error, "%" PRIu64 " entries have the wrong value", count.wrong_values);
    if (count.census.entries != store->expected.entries)
        return sy_fail(error, "the map has %" PRIu64 " entries, and should have %" PRIu64,
                       count.census.entries, store->expected.entries);
    return count.census.key_sum == store->expected.key_sum ||
           sy_fail(error, "the map's keys are not those that were put and not removed");
}

static void require_census(const struct map_store *store)
{
    sy_error error;
    if (!take_census(store, &error))
        fail_run("check failed: %s", error.message);
}

void map_close(void *state)
{
    struct map_fixture *fixture = state;
    struct map_store *store = store_of(fixture);
    free(fixture->zipf);
    if (--store->users > 0)
        return;
    require_census(store);
    if (store->kind->close)
        store->kind->close(store->map);
    sy_memory_unmap(&store->memory);
}

void map_prepare(void *state, const struct setup *setup)
{
    struct map_fixture *fixture = state;
    struct map_store *store = store_of(fixture);
    fixture->tallies = arena_allocate(setup->threads, sizeof *fixture->tallies);
    sy_set_wait_policy(fixture->executors.wait);
    if (fixture->executors.mechanism)
        executors_prepare(&fixture->executors, setup, store->map, 0);
    /* This warms the cache. Otherwise a shared map would start warmer than a peer's. */
    if (is_small(store))
        require_census(store);
}

void map_enter(void *state, struct worker *self)
{
    const struct map_fixture *fixture = state;
    if (fixture->executors.mechanism)
        executors_join(&fixture->executors, self);
}

void map_leave(void *state, struct worker *self)
{
    const struct map_fixture *fixture = state;
    if (fixture->executors.mechanism)
        executors_leave(&fixture->executors, self);
}

bool map_finish(void *state, struct outcome *outcome, sy_error *error)
{
    (void)outcome;
    struct map_fixture *fixture = state;
    struct map_store *store = store_of(fixture);
    for (struct map_tally *tally = fixture->tallies; tally < fixture->tallies + store->threads;
         tally++) {
        store->expected.entries += tally->change.entries;
        store->expected.key_sum += tally->change.key_sum;
    }
    if (fixture->executors.mechanism)
        executors_finish(&fixture->executors);
    bool is_due = is_small(store) || ++store->samples % SAMPLES_PER_LARGE_CENSUS == 0;
    return !is_due || take_census(store, error);
}
