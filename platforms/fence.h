/* An asymmetric fence: a light side that costs nothing, for the common path, and a heavy side that
 * pays for both. A light and a heavy one order as two sy_fence_seq_cst() would. */
#ifndef SY_FENCE_H
#define SY_FENCE_H

#include "compiler.h"

SY_BEGIN_C

SY_INLINE void sy_fence_light(void)
{
    sy_compiler_barrier();
}

/* Interrupts every CPU that is running a thread of this process. Returns false, having ordered
 * nothing, where the kernel lacks or refuses membarrier(2), or SYNCSCOPE_MEMBARRIER is "off". Keeps
 * errno. */
bool sy_fence_heavy(void);

SY_END_C

#endif
