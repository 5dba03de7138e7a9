/* Records a short concurrent history, and searches for an order of its operations that respects
 * real time and that a sequential model accepts: Wing and Gong's search, which here remembers its
 * dead ends.
 *
 *   lin_history history = {0};
 *   in each thread:  lin_operation *put = lin_begin(&history, PUT, key, value);
 *                    lin_end(&history, put, map_put(map, key, value));
 *   after joining:   CHECK(lin_check(&history, &model, &empty_state)); */
#ifndef TESTS_APPS_LINEARIZABILITY_H
#define TESTS_APPS_LINEARIZABILITY_H

#include <inttypes.h>
#include <stdbool.h>
#include <string.h>

#include "tests/tap.h"

enum { LIN_MAX_OPERATIONS = 64, LIN_BUCKETS = 1024 };

/* The first four mean what the model takes them to mean. */
typedef struct {
    int kind;
    uint64_t key;
    uint64_t value;
    uint64_t result;
    unsigned began;
    unsigned ended;
} lin_operation;

typedef struct {
    unsigned count;
    unsigned clock;
    lin_operation operations[LIN_MAX_OPERATIONS];
} lin_history;

typedef struct {
    size_t state_bytes; /* states are copied and compared as bytes */
    /* Applies the operation, and says whether it would have given its recorded result. */
    bool (*step)(void *state, const lin_operation *operation);
} lin_model;

static inline lin_operation *lin_begin(lin_history *history, int kind, uint64_t key, uint64_t value)
{
    unsigned index = __atomic_fetch_add(&history->count, 1, __ATOMIC_RELAXED);
    CHECK(index < LIN_MAX_OPERATIONS);
    lin_operation *operation = &history->operations[index];
    *operation = (lin_operation){.kind = kind, .key = key, .value = value};
    operation->began = __atomic_add_fetch(&history->clock, 1, __ATOMIC_SEQ_CST);
    return operation;
}

static inline void lin_end(lin_history *history, lin_operation *operation, uint64_t result)
{
    operation->ended = __atomic_add_fetch(&history->clock, 1, __ATOMIC_SEQ_CST);
    operation->result = result;
}

/* Whether any two operations ran at once. A test whose histories never do shows little. */
static inline bool lin_overlaps(const lin_history *history)
{
    for (unsigned i = 0; i < history->count; i++)
        if (history->operations[i].ended != history->operations[i].began + 1)
            return true;
    return false;
}

static inline void lin_print(const lin_history *history)
{
    for (unsigned i = 0; i < history->count; i++) {
        const lin_operation *it = &history->operations[i];
        printf("# %3u to %3u: kind %d, key %" PRIu64 ", value %" PRIu64 " -> %" PRIu64 "\n",
               it->began, it->ended, it->kind, it->key, it->value, it->result);
    }
}

/* A point of the search: a bit for each operation that is still to be placed, and the state. */
typedef struct lin_visit {
    struct lin_visit *next;
    uint64_t left;
    uint64_t state[];
} lin_visit;

typedef struct {
    const lin_history *history;
    const lin_model *model;
    lin_visit *visited[LIN_BUCKETS];
} lin_search;

/* Keeps the visit, unless the search has been there before. */
static inline bool lin_is_new(lin_search *search, lin_visit *visit)
{
    size_t bytes = search->model->state_bytes;
    uint64_t hash = visit->left;
    for (size_t i = 0; i < bytes; i++)
        hash = (hash ^ ((const unsigned char *)visit->state)[i]) * UINT64_C(0x9e3779b97f4a7c15);
    lin_visit **bucket = &search->visited[(hash >> 40) % LIN_BUCKETS];
    for (const lin_visit *old = *bucket; old; old = old->next)
        if (old->left == visit->left && memcmp(old->state, visit->state, bytes) == 0)
            return false;
    visit->next = *bucket;
    *bucket = visit;
    return true;
}

static inline unsigned lin_first_end(const lin_history *history, uint64_t left)
{
    unsigned first = UINT32_MAX;
    for (unsigned i = 0; i < history->count; i++)
        if (left >> i & 1 && history->operations[i].ended < first)
            first = history->operations[i].ended;
    return first;
}

static inline bool lin_can_finish(lin_search *search, uint64_t left, const void *state)
{
    const lin_history *history = search->history;
    unsigned first_end = lin_first_end(history, left);
    for (unsigned i = 0; i < history->count; i++) {
        if (!(left >> i & 1) || history->operations[i].began > first_end)
            continue;
        lin_visit *visit = malloc(sizeof *visit + search->model->state_bytes);
        CHECK(visit);
        visit->left = left & ~(UINT64_C(1) << i);
        memcpy(visit->state, state, search->model->state_bytes);
        if (!search->model->step(visit->state, &history->operations[i]) ||
            !lin_is_new(search, visit))
            free(visit);
        else if (lin_can_finish(search, visit->left, visit->state))
            return true;
    }
    return left == 0;
}

/* Every operation must have ended. */
static inline bool lin_check(const lin_history *history, const lin_model *model,
                             const void *initial_state)
{
    lin_search search = {.history = history, .model = model};
    uint64_t all = 0;
    for (unsigned i = 0; i < history->count; i++) {
        CHECK(history->operations[i].ended > history->operations[i].began);
        all |= UINT64_C(1) << i;
    }
    bool found = lin_can_finish(&search, all, initial_state);
    for (size_t i = 0; i < LIN_BUCKETS; i++) {
        for (lin_visit *visit = search.visited[i], *next; visit; visit = next) {
            next = visit->next;
            free(visit);
        }
    }
    return found;
}

#endif
