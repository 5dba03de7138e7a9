/* The work that the delegation benchmarks hand to an executor. */
#ifndef MP_BENCH_DELEGATION_FIXTURE_H
#define MP_BENCH_DELEGATION_FIXTURE_H

#include "executors.h"
#include "harness/delay.h"
#include "locks/bench/fixture.h"

enum { SECTION_CELLS = 64 };

struct delegation_object {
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
bool delegation_finish(void *fixture, struct outcome *outcome, sy_error *error);
bool delegation_finish_timed(void *fixture, struct outcome *outcome, sy_error *error);

/* The argument is how many cells to increment, as in the paper's experiment on section length. */
static inline uint64_t delegation_section(void *opaque, const void *arguments)
{
    struct delegation_object *object = opaque;
    uint64_t loops;
    memcpy(&loops, arguments, sizeof loops);
    critical_section(object->lines);
    for (uint64_t i = 0; SY_UNLIKELY(i < loops); i++) {
        object->cells[i % SECTION_CELLS]++;
        sy_compiler_barrier();
    }
    return object->lines[0].count;
}

#endif
