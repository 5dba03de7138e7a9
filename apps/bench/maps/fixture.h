/* Threads get, put and remove random keys in one map. Everything but the map itself is here. */
#ifndef APPS_BENCH_MAPS_FIXTURE_H
#define APPS_BENCH_MAPS_FIXTURE_H

#include "apps/map.h"
#include "mp/bench/executors.h"
#include "platforms/machine/memory.h"
#include "support/random.h"
#include "zipf.h"

struct map_store;

/* A structure, as one thread sets it up and checks it. */
struct map_kind {
    size_t (*bytes)(
        const struct map_store *store); /* of `memory`, which `open` then finds mapped */
    void (*open)(struct map_store *store);
    int (*put)(void *map, uint64_t key, sy_payload *value);
    void (*visit)(void *map, sy_map_visitor visit, void *context);
    void (*close)(void *map); /* or NULL */
    bool short_values;        /* of one word */
};

struct map_census {
    uint64_t entries;
    uint64_t key_sum;
};

/* A map, which lasts for all the samples of a group. The group's executors share one. */
struct map_store {
    const struct map_kind *kind;
    uint32_t buckets;
    uint32_t entries; /* at first, and on average. The keys are 1 to twice this */
    size_t threads;
    bool oversubscribed;
    /* While it is open. */
    size_t users;
    size_t samples;
    sy_memory memory;
    void *map;
    struct map_census expected;
};

struct map_tally {
    SY_PADDED struct map_census change;
};

struct map_fixture {
    struct map_store *shared; /* or NULL for its own */
    struct map_store own;
    uint32_t read_percent;
    uint32_t skew_percent;
    struct executor_set executors; /* without a mechanism, for a map that synchronizes itself */
    struct zipf_column *zipf;
    struct map_tally *tallies;
};

SY_INLINE struct map_store *store_of(struct map_fixture *fixture)
{
    return fixture->shared ? fixture->shared : &fixture->own;
}

/* Estimates, for the planner. */
uint64_t map_setup_ns(const struct map_store *store);
uint64_t map_prepare_ns(const struct map_fixture *fixture);

void map_open(void *state, const struct setup *setup);
void map_close(void *state);
void map_prepare(void *state, const struct setup *setup);
bool map_finish(void *state, struct outcome *outcome, sy_error *error);
void map_enter(void *fixture, struct worker *self);
void map_leave(void *fixture, struct worker *self);
_Noreturn void fail_map_operation(uint64_t key, int status);

#define MAP_WORKLOAD(loop)                                                                         \
    {                                                                                              \
        MEASURE_THROUGHPUT, .open = map_open, .close = map_close, .prepare = map_prepare,          \
                            .enter = map_enter, .leave = map_leave, .run = (loop),                 \
                            .finish = map_finish                                                   \
    }

extern const struct map_kind map_table, map_chunked, map_optimistic, map_ck_ht, map_urcu;
extern const struct workload map_optimistic_workload, map_ck_ht_workload, map_urcu_workload;

/* An executor's loops. */
struct map_workloads {
    struct workload table, chunked;
};

/* A value names its key, and no two puts of a key have the same halves. */
SY_INLINE void write_value(sy_payload *value, uint64_t key, uint64_t random)
{
    for (size_t i = 0; i < SY_COUNT(value->words); i++)
        value->words[i] = random << 32 | key;
}

SY_INLINE bool is_value_of(const sy_payload *value, uint64_t key, bool is_short)
{
    return (uint32_t)value->words[0] == key && (is_short || value->words[7] == value->words[0]);
}

typedef int (*map_operation)(void *context, sy_map_verb verb, uint64_t key, sy_payload *value);

SY_INLINE uint64_t map_loop(struct map_fixture *fixture, struct worker *self, map_operation operate,
                            void *context, bool short_values)
{
    const sy_atomic_u32 *stop = self->stop;
    const struct zipf_column *zipf = fixture->zipf;
    const uint32_t keys = 2 * store_of(fixture)->entries;
    const uint32_t read_share = (fixture->read_percent << 15) / 100;
    struct map_census change = fixture->tallies[self->index].change;
    uint64_t random = self->random;
    uint64_t operations = 0;
    sy_payload value = {{0}};
    for (; keep_running(stop); operations++) {
        uint64_t bits = random_next(&random);
        uint64_t key = 1 + zipf_draw(zipf, keys, bits);
        int status;
        if ((bits >> 1 & 0x7fff) < read_share) {
            status = operate(context, SY_MAP_GET, key, &value);
            __asm__ __volatile__("" : "+m"(value)); /* the whole value is copied */
            if (SY_UNLIKELY(status == 0 && !is_value_of(&value, key, short_values)))
                fail_map_operation(key, 0);
            continue;
        }
        bool is_put = bits & 1;
        write_value(&value, key, bits);
        status = operate(context, is_put ? SY_MAP_PUT : SY_MAP_REMOVE, key, &value);
        if (SY_UNLIKELY(status == ENOMEM))
            fail_map_operation(key, status);
        uint64_t step = status != 0 ? 0 : is_put ? 1 : UINT64_MAX;
        change.entries += step;
        change.key_sum += step * key;
    }
    fixture->tallies[self->index].change = change;
    self->random = random;
    return operations;
}

#endif
