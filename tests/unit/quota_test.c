#include "harness/quota.h"

#include "made_up_files.h"

TEST(the_tightest_quota_on_the_way_to_the_root_counts)
{
    assert_float_equal(cpu_quota(made_up_root), 0, 0);
    put_file("1:name=systemd:/x\n0::/jobs/ours", "proc/self/cgroup");
    put_file("max 100000", "sys/fs/cgroup/jobs/ours/cpu.max");
    assert_float_equal(cpu_quota(made_up_root), 0, 0);
    put_file("800000 100000", "sys/fs/cgroup/cpu.max");
    assert_float_equal(cpu_quota(made_up_root), 8, 0);
    put_file("150000 100000", "sys/fs/cgroup/jobs/cpu.max");
    assert_float_equal(cpu_quota(made_up_root), 1.5, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST_WITH_FILES(the_tightest_quota_on_the_way_to_the_root_counts)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
