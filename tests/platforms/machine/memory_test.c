#include <sys/mman.h>

#include "platforms/machine/memory.h"
#include "tests/fixtures/topologies.h"

enum { HUGE_BYTES = 2 << 20 };

static bool is_resident(char *address)
{
    unsigned char resident = 0;
    char *page = address - (uintptr_t)address % (uintptr_t)sysconf(_SC_PAGESIZE);
    return mincore(page, 1, &resident) == 0 && (resident & 1);
}

TEST(maps_aligned_touched_zeroed_memory)
{
    const size_t sizes[] = {1, HUGE_BYTES, 2 * HUGE_BYTES + 1};
    for (size_t i = 0; i < SY_COUNT(sizes); i++) {
        sy_memory memory;
        sy_error error;
        assert_true(sy_memory_map(&memory, sizes[i], SY_HOME_LOCAL, &error));
        assert_int_equal(memory.bytes, sizes[i]);
        assert_int_equal((uintptr_t)memory.base % HUGE_BYTES, 0);
        char *last = memory.base + sizes[i] - 1;
        assert_true(is_resident(last));
        assert_int_equal(*last, 0);
        sy_memory_unmap(&memory);
        assert_false(is_resident(last));
        sy_memory_unmap(&memory);
    }
}

TEST(asks_for_huge_pages)
{
    if (access("/sys/kernel/mm/transparent_hugepage", F_OK) != 0)
        skip();
    sy_memory memory;
    sy_error error;
    assert_true(sy_memory_map(&memory, HUGE_BYTES, SY_HOME_LOCAL, &error));
    char line[512] = "", start[32];
    snprintf(start, sizeof start, "%08jx-", (uintmax_t)(uintptr_t)memory.base);
    FILE *maps = fopen("/proc/self/smaps", "r");
    assert_non_null(maps);
    bool reached = false;
    while (fgets(line, sizeof line, maps) && !(reached && strstr(line, "VmFlags:")))
        reached |= strstr(line, start) == line;
    fclose(maps);
    assert_true(reached);
    assert_contains(line, " hg");
    sy_memory_unmap(&memory);
}

TEST(puts_memory_on_each_node_of_this_machine)
{
    sy_topology *topology = load(NULL);
    assert_true(topology->node_count > 0);
    for (size_t i = 0; i < topology->node_count; i++) {
        sy_memory memory;
        sy_error error;
        bool mapped = sy_memory_map(&memory, HUGE_BYTES, topology->nodes[i], &error);
        if (mapped ? memory.home == SY_HOME_LOCAL : strstr(error.message, "refuses") != NULL)
            skip(); /* a container */
        assert_true(mapped);
        assert_int_equal(memory.home, topology->nodes[i]);
        sy_memory_unmap(&memory);
    }
    sy_topology_free(topology);
}

TEST(refuses_what_cannot_be)
{
    sy_memory memory;
    sy_error error;
    assert_false(sy_memory_map(&memory, 1, 99999, &error));
    assert_contains(error.message, "node 99999 is not allowed here; the allowed nodes are ");
    assert_null(memory.base);
    assert_false(sy_memory_map(&memory, 1, -7, &error));
    const size_t sizes[] = {0, SIZE_MAX / 2, SIZE_MAX};
    for (size_t i = 0; i < SY_COUNT(sizes); i++) {
        assert_false(sy_memory_map(&memory, sizes[i], SY_HOME_LOCAL, &error));
        assert_contains(error.message, "cannot map");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(maps_aligned_touched_zeroed_memory),
        cmocka_unit_test(asks_for_huge_pages),
        cmocka_unit_test(puts_memory_on_each_node_of_this_machine),
        cmocka_unit_test(refuses_what_cannot_be),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
