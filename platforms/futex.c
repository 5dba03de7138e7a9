#include "futex.h"

#include <errno.h>
#include <limits.h>
#include <linux/futex.h>
#include <sys/syscall.h>
#include <unistd.h>

static void futex(sy_atomic_u32 *word, int operation, uint32_t value)
{
    int saved = errno;
    syscall(SYS_futex, word, operation, value, NULL, NULL, 0);
    errno = saved;
}

void sy_futex_wait(sy_atomic_u32 *word, uint32_t expected)
{
    futex(word, FUTEX_WAIT_PRIVATE, expected);
}

void sy_futex_wake_one(sy_atomic_u32 *word)
{
    futex(word, FUTEX_WAKE_PRIVATE, 1);
}

void sy_futex_wake_all(sy_atomic_u32 *word)
{
    futex(word, FUTEX_WAKE_PRIVATE, INT_MAX);
}
