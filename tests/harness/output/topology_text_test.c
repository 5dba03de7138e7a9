#include "harness/output/machine_record.h"
#include "platforms/machine/placement.h"
#include "tests/fixtures/topologies.h"

/* Frees the topology; the text lasts until the next call. */
static const char *printed(sy_topology *topology, const int *placement, size_t threads, bool json)
{
    static char text[8192];
    FILE *out = fmemopen(text, sizeof text, "w");
    topo_print(out, topology, placement, threads, json);
    assert_int_equal(fclose(out), 0);
    sy_topology_free(topology);
    return text;
}

TEST(prints_json)
{
    assert_string_equal(printed(load("pack:2 core:1 pu:2(indexes=0,4,1,5)"), NULL, 0, true),
                        "{\"cpus\":[0,1,4,5],\"cores\":2,\"packages\":2,\"nodes\":1,\"l3s\":0,"
                        "\"kinds\":1,\"distances\":[{\"name\":\"smt\",\"pair\":[0,4]},"
                        "{\"name\":\"remote-1\",\"pair\":[0,1]}]}\n");
    assert_contains(printed(load("pu:2"), (int[]){1, 0, 1}, 3, true), "\"placement\":[1,0,1]}");
    assert_contains(printed(load("pu:1"), (int[]){SY_UNPINNED, SY_UNPINNED}, 2, true),
                    "\"distances\":[],\"placement\":[null,null]}");
}

TEST(prints_text)
{
    sy_topology *topology = load("pack:2 [numa(indexes=0,8)] l3:1(size=1572864) "
                                 "l1d:2(size=49152) core:1 pu:1");
    assert_string_equal(printed(topology, (int[]){0, 2}, 2, false),
                        "4 CPUs, 4 cores, 2 L3 caches, 2 packages, 2 NUMA nodes\n\n"
                        "CPUs       0-3\n"
                        "Caches     L1 48 KiB, L3 1.5 MiB\n"
                        "Line       64 bytes\n\n"
                        "Package    CPUs\n"
                        "0          0-1\n"
                        "1          2-3\n\n"
                        "Node       CPUs\n"
                        "0          0-1\n"
                        "8          2-3\n\n"
                        "Distance       For example\n"
                        "same-l3        CPUs 0 and 1\n"
                        "remote-1       CPUs 0 and 2\n\n"
                        "2 threads, on these CPUs in thread order:\n"
                        "  0 2\n");
    assert_contains(printed(load("pu:1"), (int[]){SY_UNPINNED, SY_UNPINNED}, 2, false),
                    "One CPU has no distances.\n\n2 threads (oversubscribed), not pinned\n");
}

TEST(stays_short_for_4096_cpus)
{
    int cpus[4096];
    sy_topology *topology = load("pack:64 numa:2 core:8 pu:4");
    sy_place_threads(topology, SY_PLACE_SCATTER, SY_COUNT(cpus), cpus);
    const char *text = printed(topology, cpus, SY_COUNT(cpus), false);
    assert_true(strlen(text) < 2000);
    assert_contains(text, "and 112 more\n");
    assert_contains(text, "and 4032 more; --json lists them all\n");
}

TEST(shows_kinds_of_core_and_nodes_without_cpus)
{
    assert_contains(printed(load_real("hybrid-20"), NULL, 0, false),
                    "Kind 1     CPUs 12-19; caches L1 32 KiB, L2 2 MiB, L3 24 MiB\n");
    assert_contains(printed(load_real("cgroup-6"), NULL, 0, false), "\n5          none\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(prints_json),
        cmocka_unit_test(prints_text),
        cmocka_unit_test(stays_short_for_4096_cpus),
        cmocka_unit_test(shows_kinds_of_core_and_nodes_without_cpus),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
