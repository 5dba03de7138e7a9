/* Sets a lock, as another test's baseline, against itself in `locks`. */
#ifndef PEERS_OWN_BENCHMARK_H
#define PEERS_OWN_BENCHMARK_H

#include "harness/plan.h"

struct paired_test {
    struct test test; /* first, so that its plan finds the rest */
    const struct test *original;
};

/* The same test, in which each point takes turns with `locks` on the same CPUs, as the algo
 * "NAME in locks". The points must be locks, around a section that writes one line. */
struct paired_test with_own_benchmark(const struct test *test);

#endif
