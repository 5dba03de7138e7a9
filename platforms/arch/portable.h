/* The back end for any architecture, from libc and compiler built-ins; arch.h describes each name.
 */
#ifndef SY_ARCH_PORTABLE_H
#define SY_ARCH_PORTABLE_H

#include "../atomic.h"
#include "../clock.h"
#include "../compiler.h"

#define SY_ARCH_NAME "portable"
#define SY_CLOCK_NAME "monotonic"
#define SY_HAS_CAS_PAIR 0
#define SY_HAS_FLUSH 0
#define SY_HAS_STREAM 0
#define SY_EACH_ARCH_FENCE(X)

#include "absent.h"

SY_INLINE void sy_pause(void)
{
    sy_compiler_barrier();
}

SY_INLINE uint64_t sy_ticks(void)
{
    return sy_now_ns();
}

SY_INLINE void sy_drain(void)
{
    __atomic_thread_fence(__ATOMIC_SEQ_CST);
}

/* The kernel's clock code orders its own counter read. */
SY_INLINE uint64_t sy_ticks_ordered(void)
{
    return sy_now_ns();
}

SY_INLINE void sy_prefetch_write(const void *address)
{
    __builtin_prefetch(address, 1);
}

#endif
