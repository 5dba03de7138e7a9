/* The two words of a double-width compare-and-swap, for the back ends that have one. */
#ifndef SY_ARCH_PAIR_H
#define SY_ARCH_PAIR_H

#include "../compiler.h"

typedef struct {
    __attribute__((aligned(16))) uint64_t words[2];
} sy_atomic_pair;

SY_INLINE void sy_pair_init(sy_atomic_pair *pair, uint64_t first, uint64_t second)
{
    pair->words[0] = first;
    pair->words[1] = second;
}

SY_INLINE uint64_t sy_pair_first(const sy_atomic_pair *pair)
{
    return __atomic_load_n(&pair->words[0], __ATOMIC_ACQUIRE);
}

SY_INLINE uint64_t sy_pair_second(const sy_atomic_pair *pair)
{
    return __atomic_load_n(&pair->words[1], __ATOMIC_ACQUIRE);
}

#endif
