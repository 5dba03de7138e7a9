/* Memory homes under a made-up kernel with nodes 0, 8 and 70, which can refuse or misplace. */
#include <errno.h>
#include <numa.h>
#include <numaif.h>
#include <sys/mman.h>

#include "platforms/machine/memory.h"
#include "tests/fixtures/topologies.h"

enum { BYTES = 8 << 20 };
static const int nodes[] = {0, 8, 70};

static struct made_up_kernel {
    bool refuses_mbind, refuses_move_pages, refuses_get_mempolicy;
    size_t room; /* the bytes that still fit on the node asked for; 0 for plenty */
    int home;
    char *base;
    char huge_page_bytes[16];
    int advice;
    int policy;
} kernel;

static long refuse(void)
{
    errno = EPERM;
    return -1;
}

static int node_of(const char *page)
{
    if (kernel.home == SY_HOME_INTERLEAVE)
        return nodes[(uintptr_t)page / (uintptr_t)sysconf(_SC_PAGESIZE) % SY_COUNT(nodes)];
    return kernel.room > 0 && page >= kernel.base + kernel.room ? 0 : kernel.home;
}

long mbind(void *start, unsigned long len, int mode, const unsigned long *nmask,
           unsigned long maxnode, unsigned flags)
{
    (void)len, (void)flags;
    if (kernel.refuses_mbind)
        return refuse();
    const struct bitmask mask = {maxnode - 1, (unsigned long *)nmask};
    kernel.base = start;
    kernel.policy = mode;
    kernel.home = SY_HOME_INTERLEAVE;
    for (size_t i = 0; mode != MPOL_INTERLEAVE && i < SY_COUNT(nodes); i++)
        if (numa_bitmask_isbitset(&mask, (unsigned)nodes[i]))
            kernel.home = nodes[i];
    return 0;
}

long move_pages(int pid, unsigned long count, void **pages, const int *targets, int *status,
                int flags)
{
    (void)pid, (void)targets, (void)flags;
    if (kernel.refuses_move_pages)
        return refuse();
    for (size_t i = 0; i < count; i++)
        status[i] = node_of(pages[i]);
    return 0;
}

/* libnuma calls this too, without an address, while it starts. */
long get_mempolicy(int *mode, unsigned long *nmask, unsigned long maxnode, void *addr,
                   unsigned flags)
{
    (void)nmask, (void)maxnode, (void)flags;
    if (!addr || kernel.refuses_get_mempolicy)
        return refuse();
    *mode = node_of(addr);
    return 0;
}

int madvise(void *addr, size_t len, int advice)
{
    (void)addr, (void)len;
    kernel.advice = advice;
    return 0;
}

FILE *fopen(const char *filename, const char *modes)
{
    if (strstr(filename, "hpage_pmd_size"))
        return fmemopen(kernel.huge_page_bytes, sizeof kernel.huge_page_bytes, "r");
    return fopen64(filename, modes);
}

struct bitmask *numa_allocate_nodemask(void)
{
    return numa_bitmask_alloc(1024);
}

static void boot(size_t node_count, struct made_up_kernel behaviour)
{
    kernel = behaviour;
    numa_bitmask_clearall(numa_all_nodes_ptr);
    for (size_t i = 0; i < node_count; i++)
        numa_bitmask_setbit(numa_all_nodes_ptr, (unsigned)nodes[i]);
}

static void assert_home(size_t bytes, int asked, int found)
{
    sy_memory memory;
    sy_error error;
    if (!sy_memory_map(&memory, bytes, asked, &error))
        fail_msg("%s", error.message);
    assert_int_equal(memory.home, found);
    sy_memory_unmap(&memory);
}

static void assert_refused(int asked, const char *cause)
{
    sy_memory memory;
    sy_error error;
    assert_false(sy_memory_map(&memory, BYTES, asked, &error));
    assert_contains(error.message, cause);
    assert_null(memory.base);
}

TEST(finds_pages_where_they_were_asked_for)
{
    boot(3, (struct made_up_kernel){0});
    assert_home(BYTES, SY_HOME_LOCAL, 0);
    assert_home(BYTES, 70, 70);
    assert_home(BYTES, SY_HOME_INTERLEAVE, SY_HOME_INTERLEAVE);
    assert_home(2 * (size_t)sysconf(_SC_PAGESIZE), SY_HOME_INTERLEAVE, SY_HOME_INTERLEAVE);
    assert_refused(1, "node 1 is not allowed here; the allowed nodes are 0,8,70");
}

TEST(keeps_first_touched_pages_from_numa_balancing)
{
    boot(3, (struct made_up_kernel){.home = 8});
    assert_home(BYTES, SY_HOME_LOCAL, 8);
    assert_int_equal(kernel.policy, MPOL_BIND);
    assert_int_equal(kernel.home, 8);
    boot(3, (struct made_up_kernel){.home = 8, .refuses_mbind = true});
    assert_home(BYTES, SY_HOME_LOCAL, 8);
}

TEST(interleaves_huge_pages_only_if_each_node_gets_one)
{
    boot(3, (struct made_up_kernel){.huge_page_bytes = "2097152\n"});
    assert_home(BYTES, SY_HOME_INTERLEAVE, SY_HOME_INTERLEAVE);
    assert_int_equal(kernel.advice, MADV_HUGEPAGE);
    boot(3, (struct made_up_kernel){.huge_page_bytes = "536870912\n"});
    assert_home(BYTES, SY_HOME_INTERLEAVE, SY_HOME_INTERLEAVE);
    assert_int_equal(kernel.advice, MADV_NOHUGEPAGE);
}

TEST(notices_one_page_on_the_wrong_node)
{
    boot(3, (struct made_up_kernel){.room = BYTES - (size_t)sysconf(_SC_PAGESIZE)});
    assert_refused(8, "meant for node 8 are on node 0,8");
}

TEST(says_so_when_a_container_refuses_mbind)
{
    boot(3, (struct made_up_kernel){.refuses_mbind = true});
    assert_refused(8, "on node 8: the kernel refuses mbind");
    assert_refused(SY_HOME_INTERLEAVE, "on node 0,8,70: the kernel refuses mbind");
    assert_home(BYTES, 0, 0);
}

TEST(does_not_trust_a_home_that_it_cannot_check)
{
    boot(3, (struct made_up_kernel){.refuses_move_pages = true});
    assert_home(BYTES, 8, 8);
    kernel.refuses_get_mempolicy = true;
    assert_refused(8, "cannot check");
    assert_home(BYTES, SY_HOME_LOCAL, SY_HOME_LOCAL);
}

TEST(needs_no_help_with_one_node_or_without_numa)
{
    for (size_t node_count = 0; node_count < 2; node_count++) {
        boot(node_count, (struct made_up_kernel){.refuses_mbind = true,
                                                 .refuses_move_pages = true,
                                                 .refuses_get_mempolicy = true});
        assert_home(BYTES, 0, SY_HOME_LOCAL);
        assert_home(BYTES, SY_HOME_INTERLEAVE, SY_HOME_LOCAL);
        assert_refused(8, "the allowed nodes are 0");
    }
}

TEST(knows_beforehand_whether_a_home_can_be_chosen)
{
    sy_error error;
    boot(3, (struct made_up_kernel){0});
    assert_true(sy_memory_can_choose(70, &error));
    assert_false(sy_memory_can_choose(1, &error));
    boot(3, (struct made_up_kernel){.refuses_mbind = true});
    assert_false(sy_memory_can_choose(0, &error));
    assert_contains(error.message, "refuses mbind");
    boot(1, (struct made_up_kernel){.refuses_mbind = true});
    assert_true(sy_memory_can_choose(0, &error));
}

int main(void)
{
    numa_bitmask_free(numa_all_nodes_ptr);
    numa_all_nodes_ptr = numa_allocate_nodemask();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(finds_pages_where_they_were_asked_for),
        cmocka_unit_test(keeps_first_touched_pages_from_numa_balancing),
        cmocka_unit_test(interleaves_huge_pages_only_if_each_node_gets_one),
        cmocka_unit_test(notices_one_page_on_the_wrong_node),
        cmocka_unit_test(says_so_when_a_container_refuses_mbind),
        cmocka_unit_test(does_not_trust_a_home_that_it_cannot_check),
        cmocka_unit_test(needs_no_help_with_one_node_or_without_numa),
        cmocka_unit_test(knows_beforehand_whether_a_home_can_be_chosen),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
