#include <errno.h>
#include <pthread.h>

#include "platforms/cluster_internals.h"
#include "platforms/machine/placement.h"
#include "tests/fixtures/made_up_files.h"
#include "tests/fixtures/topologies.h"

/* The L3 is at another index than usual, as on CPUs with one L1 cache. */
static void put_l3(int cpu, const char *sharers)
{
    put_file("1", "cpu/cpu%d/cache/index0/level", cpu);
    put_file("3", "cpu/cpu%d/cache/index1/level", cpu);
    put_file(sharers, "cpu/cpu%d/cache/index1/shared_cpu_list", cpu);
}

/* `expected` is the shape, then each CPU's place: "2x1 0.0 1.0". */
static void assert_map(const char *level, const char *expected)
{
    sy_cluster_map map = sy_read_cluster_map(made_up_root, level);
    words found = {""};
    add_word(&found, "%ux%u", map.shape.clusters, map.shape.caches);
    for (size_t i = 0; i < map.count; i++)
        add_word(&found, "%u.%u", map.places[i].cluster, map.places[i].cache);
    assert_string_equal(found.text, expected);
}

TEST(numbers_sparse_nodes_and_passes_over_empty_ones)
{
    put_file("0-5", "cpu/online");
    put_file("0,8,250-251", "node/online");
    put_file("", "node/node0/cpulist");
    put_file("1,3", "node/node8/cpulist");
    put_file("0,2,4-5", "node/node250/cpulist");
    put_file("", "node/node251/cpulist");
    const char *const sharers[] = {"0,2", "1,3", "0,2", "1,3", "4-5", "4-5"};
    for (int cpu = 0; cpu < 6; cpu++)
        put_l3(cpu, sharers[cpu]);
    assert_map("auto", "2x2 0.0 1.0 0.0 1.0 0.1 0.1");
    assert_map("node", "2x2 0.0 1.0 0.0 1.0 0.1 0.1");
    assert_map("l3", "3x1 0.0 1.0 0.0 1.0 2.0 2.0");
}

TEST(takes_caches_where_one_node_has_all_cpus)
{
    put_file("1,3", "cpu/online");
    put_file("0-1", "node/online");
    put_file("1,3", "node/node0/cpulist");
    put_file("", "node/node1/cpulist");
    put_l3(1, "1");
    put_l3(3, "3");
    assert_map("auto", "2x1 0.0 0.0 0.0 1.0");
    assert_map("node", "1x2 0.0 0.0 0.0 0.1");
}

TEST(takes_packages_where_there_is_neither_numa_nor_an_l3)
{
    put_file("0-3", "cpu/online");
    for (int cpu = 0; cpu < 4; cpu++)
        put_file(cpu < 2 ? "0-1" : "2-3", "cpu/cpu%d/topology/core_siblings_list", cpu);
    assert_map("auto", "2x1 0.0 0.0 1.0 1.0");
}

TEST(reads_long_lists_of_large_numbers)
{
    enum { CPUS = 4096 };
    put_file("0-4095", "cpu/online");
    put_file("0-1", "node/online");
    for (int node = 0; node < 2; node++) {
        char list[CPUS * 3];
        size_t used = 0;
        for (int cpu = node; cpu < CPUS; cpu += 2)
            used += (size_t)snprintf(list + used, sizeof list - used, ",%d", cpu);
        put_file(list + 1, "node/node%d/cpulist", node);
        put_l3(node, list + 1);
    }
    sy_cluster_map map = sy_read_cluster_map(made_up_root, "auto");
    assert_int_equal(map.count, CPUS);
    assert_int_equal(map.shape.caches, 1);
    for (size_t cpu = 0; cpu < CPUS; cpu++)
        assert_int_equal(map.places[cpu].cluster, cpu % 2);
}

TEST(makes_one_cluster_of_what_it_cannot_read)
{
    assert_int_equal(sy_read_cluster_map("/no/such/folder", "auto").shape.clusters, 1);
    assert_map("auto", "1x1");
    const char *const nonsense[] = {"", "many", "3-1", "0-", "99999999999999999999"};
    for (size_t i = 0; i < SY_COUNT(nonsense); i++) {
        put_file(nonsense[i], "cpu/online");
        assert_map("auto", "1x1");
    }
    put_file("0-2", "cpu/online");
    assert_map("auto", "1x1 0.0 0.0 0.0");
    put_l3(0, "0-500");
    assert_map("auto", "1x1 0.0 0.0 0.0");
}

TEST(agrees_with_hwloc_on_this_machine)
{
    errno = EDOM;
    sy_shape shape = sy_machine_shape();
    assert_int_equal(errno, EDOM);

    sy_topology *topology = load(NULL);
    sy_error error;
    sy_place previous = {0, 0};
    /* Where the kernel lists no caches, hwloc still finds them, by asking the CPU. */
    bool lists_caches = access("/sys/devices/system/cpu/cpu0/cache/index0/level", R_OK) == 0;
    for (size_t i = 0; i < topology->cpu_count; i++) {
        const sy_cpu *cpu = &topology->cpus[i];
        assert_true(sy_topology_pin(topology, cpu->os, &error));
        sy_place place = sy_current_place();
        assert_true(place.cluster < shape.clusters && place.cache < shape.caches);
        if (i > 0 && cpu->node == cpu[-1].node)
            assert_int_equal(place.cluster == previous.cluster && place.cache == previous.cache,
                             lists_caches && cpu->l3 >= 0 ? cpu->l3 == cpu[-1].l3
                                                          : cpu->package == cpu[-1].package);
        previous = place;
    }
    assert_true(sy_topology_unpin(topology, &error));
    sy_topology_free(topology);
}

static void *report_place(void *place)
{
    *(sy_place *)place = sy_current_place();
    return NULL;
}

TEST(assigns_a_place_to_the_calling_thread_alone)
{
    unsigned beyond = sy_machine_shape().clusters;
    sy_assign_place((sy_place){beyond, 7});
    assert_int_equal(sy_current_place().cluster, beyond);
    assert_int_equal(sy_current_place().cache, 7);

    pthread_t thread;
    sy_place other = {beyond, 0};
    assert_int_equal(pthread_create(&thread, NULL, report_place, &other), 0);
    pthread_join(thread, NULL);
    assert_true(other.cluster < beyond);

    sy_forget_place();
    assert_true(sy_current_place().cluster < beyond);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST_WITH_FILES(numbers_sparse_nodes_and_passes_over_empty_ones),
        TEST_WITH_FILES(takes_caches_where_one_node_has_all_cpus),
        TEST_WITH_FILES(takes_packages_where_there_is_neither_numa_nor_an_l3),
        TEST_WITH_FILES(reads_long_lists_of_large_numbers),
        TEST_WITH_FILES(makes_one_cluster_of_what_it_cannot_read),
        cmocka_unit_test(agrees_with_hwloc_on_this_machine),
        cmocka_unit_test(assigns_a_place_to_the_calling_thread_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
