#include "platforms/machine/placement.h"
#include "tests/fixtures/topologies.h"

static void assert_order(const sy_topology *topology, sy_placement placement, size_t threads,
                         const char *expected)
{
    int cpus[32];
    sy_place_threads(topology, placement, threads, cpus);
    assert_numbers(cpus, threads, expected);
}

static void assert_counts(const char *machine, sy_placement placement, size_t capacity,
                          const char *expected)
{
    sy_topology *topology = load(machine);
    size_t counts[32];
    size_t used = sy_telling_thread_counts(topology, placement, counts, capacity);
    words found = {""};
    for (size_t i = 0; i < used; i++)
        add_word(&found, "%zu", counts[i]);
    assert_string_equal(found.text, expected);
    sy_topology_free(topology);
}

/* `expected` is the shape, then each place: "2x1 0.0 1.0". */
static void assert_places(const char *machine, const char *level, const int cpus[4],
                          const char *expected)
{
    sy_topology *topology = load(machine);
    sy_place places[4];
    sy_shape shape = sy_cluster_threads(topology, level, cpus, 4, places);
    words found = {""};
    add_word(&found, "%ux%u", shape.clusters, shape.caches);
    for (size_t i = 0; i < 4; i++)
        add_word(&found, "%u.%u", places[i].cluster, places[i].cache);
    assert_string_equal(found.text, expected);
    sy_topology_free(topology);
}

TEST(orders_by_topology_and_not_by_os_number)
{
    sy_topology *topology = load("pack:2 core:2 pu:2(indexes=0,4,2,6,1,5,3,7)");
    assert_order(topology, SY_PLACE_COMPACT, 10, "0 4 2 6 1 5 3 7 0 4");
    assert_order(topology, SY_PLACE_CORES, 8, "0 2 1 3 4 6 5 7");
    assert_order(topology, SY_PLACE_SCATTER, 8, "0 1 2 3 4 5 6 7");
    assert_order(topology, SY_PLACE_NONE, 2, "-1 -1");
    assert_string_equal(sy_placement_name(SY_PLACE_SCATTER), "scatter");
    assert_null(sy_placement_name(SY_PLACE_NONE + 1));
    sy_topology_free(topology);
}

TEST(scatters_over_every_level)
{
    sy_topology *topology = load("pack:2 numa:2 l3:2 core:2 pu:1");
    assert_order(topology, SY_PLACE_SCATTER, 16, "0 8 4 12 2 10 6 14 1 9 5 13 3 11 7 15");
    sy_topology_free(topology);
}

TEST(uses_siblings_last_on_a_lopsided_machine)
{
    sy_topology *topology = load_only("pack:2 core:3 pu:2", (int[]){0, 1, 7, 8, 9, 10}, 6);
    assert_order(topology, SY_PLACE_SCATTER, 6, "0 7 8 10 1 9");
    assert_order(topology, SY_PLACE_CORES, 6, "0 7 8 10 1 9");
    sy_topology_free(topology);
}

TEST(uses_each_of_4096_cpus_once)
{
    enum { CPUS = 4096 };
    sy_topology *topology = load("pack:16 numa:4 l3:2 core:8 pu:4");
    for (sy_placement placement = 0; placement < SY_PLACE_NONE; placement++) {
        int cpus[CPUS];
        bool used[CPUS] = {false};
        sy_place_threads(topology, placement, CPUS, cpus);
        for (size_t i = 0; i < CPUS; i++) {
            assert_in_range(cpus[i], 0, CPUS - 1);
            assert_false(used[cpus[i]]);
            used[cpus[i]] = true;
        }
    }
    sy_topology_free(topology);
}

TEST(chooses_thread_counts_at_boundaries)
{
    const char *server = "pack:4 [numa] l3:2 core:5 pu:2";
    assert_counts(server, SY_PLACE_CORES, 32, "1 2 5 10 20 30 40 60 80");
    assert_counts(server, SY_PLACE_CORES, 5, "1 2 10 40 80");
    assert_counts(server, SY_PLACE_CORES, 3, "1 2 80");
    assert_counts(server, SY_PLACE_COMPACT, 32, "1 2 4 10 20 40 60 80");
    assert_counts(server, SY_PLACE_SCATTER, 32, "1 2 4 8 16 40 80");
    assert_counts(server, SY_PLACE_NONE, 4, "1 2 40 80");
    assert_counts("pu:64", SY_PLACE_COMPACT, 32, "1 2 4 8 16 32 64");
    assert_counts("pu:2", SY_PLACE_COMPACT, 8, "1 2");
    assert_counts("pu:1", SY_PLACE_COMPACT, 8, "1");
}

TEST(numbers_clusters_among_the_threads)
{
    const char *server = "pack:4 [numa] l3:2 pu:2";
    const int cpus[] = {14, 4, 12, 15};
    assert_places(server, "node", cpus, "2x2 0.0 1.0 0.1 0.0");
    assert_places(server, "auto", cpus, "2x2 0.0 1.0 0.1 0.0");
    assert_places(server, "l3", cpus, "3x1 0.0 1.0 2.0 0.0");
    assert_places(server, "auto", (int[]){-1, -1, -1, -1}, "1x1 0.0 0.0 0.0 0.0");
}

TEST(clusters_odd_machines)
{
    const int cpus[] = {0, 1, 2, 3};
    assert_places("l3:2 pu:2", "auto", cpus, "2x1 0.0 0.0 1.0 1.0");
    assert_places("l3:2 pu:2", "node", cpus, "1x2 0.0 0.0 0.1 0.1");
    assert_places("pack:2 pu:2", "auto", cpus, "2x1 0.0 0.0 1.0 1.0");
    assert_places("l3:1 numa:2 pu:2", "auto", cpus, "2x1 0.0 0.0 1.0 1.0");
    assert_places("l3:1 numa:2 pu:2", "l3", cpus, "1x1 0.0 0.0 0.0 0.0");
}

static void assert_server_orders(sy_placement placement, size_t servers, const char *around,
                                 const char *beside)
{
    sy_topology *topology = load("pack:2 core:2 pu:2");
    int cpus[8];
    assert_numbers(cpus, sy_order_around_servers(topology, placement, servers, cpus), around);
    sy_order_beside_servers(topology, placement, servers, cpus);
    assert_numbers(cpus, SY_COUNT(cpus), beside);
    sy_topology_free(topology);
}

TEST(servers_stay_put_when_clients_get_their_siblings)
{
    assert_server_orders(SY_PLACE_COMPACT, 0, "0 1 2 3 4 5 6 7", "0 1 2 3 4 5 6 7");
    assert_server_orders(SY_PLACE_COMPACT, 2, "0 2 4 5 6 7", "0 2 1 3 4 5 6 7");
    assert_server_orders(SY_PLACE_CORES, 1, "0 2 4 6 3 5 7", "0 2 4 6 1 3 5 7");
    assert_server_orders(SY_PLACE_SCATTER, 2, "0 4 2 6 3 7", "0 4 2 6 1 5 3 7");
    assert_server_orders(SY_PLACE_COMPACT, 5, "0 2 4 6", "0 2 4 6 1 3 5 7");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(orders_by_topology_and_not_by_os_number),
        cmocka_unit_test(scatters_over_every_level),
        cmocka_unit_test(uses_siblings_last_on_a_lopsided_machine),
        cmocka_unit_test(uses_each_of_4096_cpus_once),
        cmocka_unit_test(chooses_thread_counts_at_boundaries),
        cmocka_unit_test(numbers_clusters_among_the_threads),
        cmocka_unit_test(clusters_odd_machines),
        cmocka_unit_test(servers_stay_put_when_clients_get_their_siblings),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
