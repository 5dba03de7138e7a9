/* The work that the delegation benchmarks hand to an executor. */
#ifndef MP_BENCH_DELEGATION_FIXTURE_H
#define MP_BENCH_DELEGATION_FIXTURE_H

#include "executors.h"
#include "harness/delay.h"
#include "locks/bench/fixture.h"

enum { SECTION_CELLS = 64 };

struct delegation_object {
    SY_PADDED struct delay section; /* only read, so every CPU keeps a copy */
    SY_PADDED uint32_t cells[SECTION_CELLS];
    struct guarded_line lines[];
};

/* Each timed client adds its own when it is done. */
struct delegation_ticks {
    sy_atomic_u64 in_calls;
    sy_atomic_u64 in_all;
};

struct delegation_fixture {
    struct executor_set executors;
    uint32_t line_count;
    uint32_t loops;
    bool detached;
    uint64_t think_ns;
    uint64_t section_ns;
    /* Made anew for each sample. */
    struct delay think;
    struct delegation_object *object;
    struct delegation_ticks *ticks;
};

/* What delegation_loops.every.c makes of one executor. */
struct delegation_workloads {
    struct workload throughput;
    struct workload latency;
    struct workload round_trip;
};

const struct delegation_workloads *delegation_workloads_of(size_t executor);

void delegation_prepare(void *fixture, const struct setup *setup);
void delegation_enter(void *fixture, struct worker *self);
void delegation_leave(void *fixture, struct worker *self);
bool delegation_finish(void *fixture, struct outcome *outcome, sy_error *error);
bool delegation_finish_timed(void *fixture, struct outcome *outcome, sy_error *error);

/* A request's argument is one word. Its low half is how many cells to increment, as in the paper's
 * experiment on section length. This bit asks for the object's time as well. */
#define SECTION_IS_TIMED (UINT64_C(1) << 32)

SY_INLINE uint64_t delegation_argument(const struct delegation_fixture *fixture)
{
    return fixture->loops | (fixture->section_ns > 0 ? SECTION_IS_TIMED : 0);
}

static inline uint64_t delegation_section(void *opaque, const void *arguments)
{
    struct delegation_object *object = opaque;
    uint64_t work;
    memcpy(&work, arguments, sizeof work);
    critical_section(object->lines);
    if (SY_LIKELY(work == 0))
        return object->lines[0].count;
    if (work & SECTION_IS_TIMED)
        delay_wait_ordered(object->section);
    for (uint32_t i = 0; i < (uint32_t)work; i++) {
        object->cells[i % SECTION_CELLS]++;
        sy_compiler_barrier();
    }
    return object->lines[0].count;
}

#endif
