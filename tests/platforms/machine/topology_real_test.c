/* Real machines, as hwloc exported them. */
#include "platforms/machine/placement.h"
#include "tests/fixtures/topologies.h"

typedef struct {
    const char *name;
    const char *counts; /* CPUs, cores, packages, L3 caches, kinds */
    const char *nodes;
    const char *classes;
    const char *scatter; /* the first six threads */
} known_machine;

static known_machine machines[] = {
    {"opteron-48", "48 48 4 8 1", "0 1 2 33 34 45 72 73",
     "same-l3:0,1 same-package:0,6 remote-1:0,12 remote-2:0,18", "0 12 24 36 6 18"},
    {"xeon-40", "40 40 4 4 1", "0 1 2 3", "same-l3:0,4 remote-1:0,1", "0 1 2 3 4 5"},
    {"arm-128", "128 128 2 4 1", "0 1 2 3",
     "same-l3:0,1 same-package:0,32 remote-1:32,64 remote-2:0,64 remote-3:0,96", "0 64 32 96 4 68"},
    {"hybrid-20", "20 14 1 1 2", "0", "smt:0,1 same-l2:12,13 same-l3:0,2", "0 2 4 6 8 10"},
    {"power7-256", "256 64 64 64 1", "0 1 4 5 8 9 12 13",
     "smt:0,1 remote-1:0,4 remote-2:0,32 remote-3:0,64", "0 64 128 192 32 96"},
    {"offline-12", "12 7 4 4 1", "0", "smt:0,8 same-l3:0,4 remote-1:0,1", "0 1 3 6 4 7"},
    {"cgroup-6", "6 6 1 2 1", "0 1 2 3 4 5", "same-l3:0,1 same-package:0,4", "0 4 1 5 2 3"},
};

static void check_machine(void **state)
{
    const known_machine *known = *state;
    sy_topology *topology = load_real(known->name);
    words counts = {""};
    add_word(&counts, "%zu %zu %zu %zu %zu", topology->cpu_count, topology->core_count,
             topology->package_count, topology->l3_count, topology->kind_count);
    assert_string_equal(counts.text, known->counts);
    assert_numbers(topology->nodes, topology->node_count, known->nodes);
    assert_classes(topology, known->classes);
    int cpus[6];
    sy_place_threads(topology, SY_PLACE_SCATTER, SY_COUNT(cpus), cpus);
    assert_numbers(cpus, SY_COUNT(cpus), known->scatter);
    sy_topology_free(topology);
}

int main(void)
{
    struct CMUnitTest tests[SY_COUNT(machines)];
    for (size_t i = 0; i < SY_COUNT(machines); i++)
        tests[i] = (struct CMUnitTest){
            .name = machines[i].name, .test_func = check_machine, .initial_state = &machines[i]};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
