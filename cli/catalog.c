#include "catalog.h"

#include <string.h>

#include "apps/bench/tests.h"
#include "atomics/atomics.h"
#include "ccbench/ccbench.h"
#include "locks/bench/tests.h"
#include "mp/bench/tests.h"

static const struct test *const tests[] = {
    /* clang-format off */
    &ccbench_latency,
    &ccbench_matrix,
    &ccbench_memory,
    &ccbench_sharers,
    &ccbench_instructions,
    &atomics_throughput,
    &locks_throughput,
    &locks_uncontended,
    &locks_latency,
    &locks_rw,
    &mp_roundtrip,
    &mp_oneway,
    &mp_stream,
    &mp_server,
    &mp_delegation,
    &mp_latency,
    &mp_rcl,
    /* Containers */
    &apps_counter,
    &apps_stack,
    &apps_queue,
    &apps_pqueue,

    /* Maps */
    &apps_hash,
    &apps_list,

    /* Transactional memory */
    &apps_stm,
    /* clang-format on */
};

const struct test *catalog_at(size_t index)
{
    return index < SY_COUNT(tests) ? tests[index] : NULL;
}

const struct test *catalog_find(const char *bench, const char *name)
{
    for (size_t i = 0; i < SY_COUNT(tests); i++)
        if (strcmp(tests[i]->bench, bench) == 0 && (!name || strcmp(tests[i]->name, name) == 0))
            return tests[i];
    return NULL;
}

const struct option_spec *algo_option_of(const struct test *test)
{
    for (const struct option_spec *const *option = test->options; *option; option++)
        if (strcmp((*option)->name, "algo") == 0)
            return *option;
    return NULL;
}
