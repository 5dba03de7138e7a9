/* The result of a section that has been submitted, and may run on another thread. A future must
 * stay where it is until it is found ready. It may then be dropped, or used again. */
#ifndef SY_FUTURE_H
#define SY_FUTURE_H

#include "delegation.h"

typedef struct {
    __attribute__((aligned(8))) SY_GUARDED(uint64_t) result; /* a queue uses the low address bits */
    sy_atomic_u32 ready;
} sy_future;

/* Never waits. Once it is true, the caller sees all that the section wrote. */
SY_INLINE bool sy_future_is_ready(sy_future *future)
{
    return sy_load_acquire(&future->ready) != 0; /* pairs with sy_future_fulfil */
}

/* Waits for the section, and returns its result. */
SY_INLINE uint64_t sy_future_await(sy_future *future)
{
    SY_AWAIT(sy_future_is_ready(future));
    return future->result;
}

/* For whoever ran the section. NULL stands for a post, whose result nobody wants. */
SY_INLINE void sy_future_fulfil(sy_future *future, uint64_t result)
{
    if (!future)
        return;
    future->result = result;
    sy_store_release(&future->ready, 1);
}

#endif
