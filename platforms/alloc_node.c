/* Memory on one NUMA node, through system calls, so that the library needs no libnuma. */
#include "alloc.h"

#include <errno.h>
#include <limits.h>
#include <linux/mempolicy.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

enum { MOST_NODES = 1024, MASK_BITS = sizeof(unsigned long) * CHAR_BIT };

static int set_policy(void *block, size_t bytes, long mode, unsigned node, unsigned long flags)
{
    unsigned long mask[MOST_NODES / MASK_BITS] = {0};
    mask[node / MASK_BITS] = 1UL << node % MASK_BITS;
    return syscall(SYS_mbind, block, bytes, mode, mask, MOST_NODES + 1UL, flags) == 0 ? 0 : errno;
}

/* Touches each page, and asks where it went. */
static int populate(char *block, size_t bytes, unsigned node)
{
    for (size_t at = 0, page = (size_t)sysconf(_SC_PAGESIZE); at < bytes; at += page) {
        int found = -1;
        ((volatile char *)block)[at] = 0;
        if (syscall(SYS_get_mempolicy, &found, NULL, 0UL, block + at,
                    (unsigned long)(MPOL_F_NODE | MPOL_F_ADDR)) != 0)
            return errno;
        if (found != (int)node)
            return ENOMEM;
    }
    return 0;
}

/* Prefers first and binds later: touching memory bound to a full node gets a process killed. */
static int place(void *block, size_t bytes, unsigned node)
{
    int status = set_policy(block, bytes, MPOL_PREFERRED, node, 0);
    if (status == 0)
        status = populate(block, bytes, node);
    return status != 0 ? status : set_policy(block, bytes, MPOL_BIND, node, 0);
}

/* The machine's one node, or -1 if it may have several. */
static long only_node(void)
{
    FILE *file = fopen("/sys/devices/system/node/online", "re");
    if (!file) /* a kernel without NUMA, unless all of sysfs is missing */
        return errno == ENOENT && access("/sys/devices/system/cpu", F_OK) == 0 ? 0 : -1;
    char list[32];
    char *end = list;
    long node = fgets(list, sizeof list, file) ? strtol(list, &end, 10) : -1;
    fclose(file);
    return end > list && *end == '\n' ? node : -1;
}

/* Containers often refuse these calls. With one node, nothing can have gone wrong. */
static int excuse(int status, unsigned node)
{
    long only = status == EPERM || status == EACCES || status == ENOSYS ? only_node() : -1;
    if (only < 0)
        return status;
    return (unsigned long)only == node ? 0 : EINVAL;
}

void *sy_allocate_on_node(size_t count, size_t size, unsigned node, int *status)
{
    size_t bytes;
    *status = node < MOST_NODES ? ENOMEM : EINVAL;
    if (node >= MOST_NODES || __builtin_mul_overflow(count, size, &bytes))
        return NULL;
    void *block = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    *status = block == MAP_FAILED ? errno : excuse(place(block, bytes, node), node);
    if (*status == 0)
        return block;
    if (block != MAP_FAILED)
        munmap(block, bytes);
    return NULL;
}

void sy_release_on_node(void *block, size_t count, size_t size)
{
    if (block)
        munmap(block, count * size);
}
