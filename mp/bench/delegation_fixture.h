/* The work that the delegation benchmarks hand to an executor. */
#ifndef MP_BENCH_DELEGATION_FIXTURE_H
#define MP_BENCH_DELEGATION_FIXTURE_H

#include "executors.h"
#include "harness/delay.h"
#include "locks/bench/fixture.h"

enum { CHORE_CELLS = 64 };

struct chore_object {
    SY_PADDED uint32_t cells[CHORE_CELLS];
    struct guarded_line lines[];
};

/* Each timed client adds its own when it is done. */
struct chore_ticks {
    sy_atomic_u64 in_calls;
    sy_atomic_u64 in_all;
};

struct chore {
    struct crew crew;
    uint32_t line_count;
    uint32_t loops;
    bool detached;
    uint64_t think_ns;
    /* Made anew for each sample. */
    struct delay think;
    struct chore_object *object;
    struct chore_ticks *ticks;
};

/* What chore.every.c makes of one executor. */
struct chore_workloads {
    struct workload throughput;
    struct workload latency;
    struct workload round_trip;
};

const struct chore_workloads *chore_workloads_of(size_t executor);

void chore_prepare(void *chore, const struct stage *stage);
bool chore_finish(void *chore, struct outcome *outcome, sy_error *error);
bool chore_finish_timed(void *chore, struct outcome *outcome, sy_error *error);

/* The argument is how many cells to increment, as in the paper's experiment on section length. */
static inline uint64_t chore_section(void *opaque, const void *arguments)
{
    struct chore_object *object = opaque;
    uint64_t loops;
    memcpy(&loops, arguments, sizeof loops);
    critical_section(object->lines);
    for (uint64_t i = 0; SY_UNLIKELY(i < loops); i++) {
        object->cells[i % CHORE_CELLS]++;
        sy_compiler_barrier();
    }
    return object->lines[0].count;
}

#endif
