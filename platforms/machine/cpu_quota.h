/* A container's CPU quota, which stops spinning threads without showing in the topology. */
#ifndef PLATFORMS_MACHINE_CPU_QUOTA_H
#define PLATFORMS_MACHINE_CPU_QUOTA_H

/* How many CPUs' worth of time this process's cgroup, v1 or v2, may use; 0 if it has no limit.
 * `root` is "" except in tests. */
double cpu_quota(const char *root);

#endif
