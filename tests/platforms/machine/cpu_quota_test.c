#include "platforms/machine/cpu_quota.h"

#include "tests/fixtures/made_up_files.h"

static void assert_quota(double cpus)
{
    assert_float_equal(cpu_quota(made_up_root), cpus, 0);
}

static void put_v1_quota(const char *microseconds, const char *folder)
{
    put_file(microseconds, "%s/cpu.cfs_quota_us", folder);
    put_file("50000", "%s/cpu.cfs_period_us", folder);
}

TEST(the_tightest_quota_on_the_way_to_the_root_counts)
{
    assert_quota(0);
    put_file("cut short\n1 - cgroup2\n30 22 0:26 / /sys/fs/cgroup rw shared:4 - cgroup2 cgroup2 rw",
             "proc/self/mountinfo");
    assert_quota(0);
    put_file("1:name=systemd:/x\n0::/jobs/ours", "proc/self/cgroup");
    put_file("max 100000", "sys/fs/cgroup/jobs/ours/cpu.max");
    assert_quota(0);
    put_file("800000 100000", "sys/fs/cgroup/cpu.max");
    assert_quota(8);
    put_file("150000 100000", "sys/fs/cgroup/jobs/cpu.max");
    assert_quota(1.5);
    put_file("0::/../elsewhere", "proc/self/cgroup");
    assert_quota(0);
}

TEST(finds_the_cpu_controller_among_those_of_v1)
{
    put_file("31 22 0:27 / /cg/unified rw - cgroup2 cgroup2 rw\n"
             "32 22 0:28 / /cg/cpuset rw - cgroup cgroup rw,cpuset\n"
             "33 22 0:29 / /cg/cpu,cpuacct rw - cgroup cgroup rw,cpuacct,cpu",
             "proc/self/mountinfo");
    put_file("5:cpuset:/other\n4:cpuacct,cpu:/jobs/a:b\n0::/", "proc/self/cgroup");
    put_v1_quota("1000", "cg/cpuset");
    put_v1_quota("1000", "cg/cpu,cpuacct/other");
    put_v1_quota("-1", "cg/cpu,cpuacct/jobs/a:b");
    assert_quota(0);
    put_v1_quota("200000", "cg/cpu,cpuacct/jobs");
    assert_quota(4);
    put_v1_quota("25000", "cg/cpu,cpuacct/jobs/a:b");
    assert_quota(0.5);
}

TEST(a_container_sees_its_own_group_at_the_mount_point)
{
    put_file("33 22 0:29 /box\\134x2d1 /c\\040g ro - cgroup cgroup rw,cpu", "proc/self/mountinfo");
    put_file("4:cpu:/box\\x2d1/inner", "proc/self/cgroup");
    put_v1_quota("100000", "c g");
    assert_quota(2);
    put_v1_quota("50000", "c g/inner");
    assert_quota(1);
    put_file("4:cpu:/box\\x2d12", "proc/self/cgroup");
    assert_quota(0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST_WITH_FILES(the_tightest_quota_on_the_way_to_the_root_counts),
        TEST_WITH_FILES(finds_the_cpu_controller_among_those_of_v1),
        TEST_WITH_FILES(a_container_sees_its_own_group_at_the_mount_point),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
