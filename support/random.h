/* Small seeded generators, cheap enough for a timed loop. */
#ifndef SUPPORT_RANDOM_H
#define SUPPORT_RANDOM_H

#include "platforms/compiler.h"

/* SplitMix64 (Steele, Lea and Flood, 2014). Any state is a good one. */
SY_INLINE uint64_t random_next(uint64_t *state)
{
    uint64_t bits = *state += UINT64_C(0x9e3779b97f4a7c15);
    bits = (bits ^ (bits >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ (bits >> 27)) * UINT64_C(0x94d049bb133111eb);
    return bits ^ (bits >> 31);
}

/* From 0 to bound - 1, without a division. */
SY_INLINE uint32_t random_below(uint64_t *state, uint32_t bound)
{
    return (uint32_t)((random_next(state) >> 32) * bound >> 32);
}

/* Moves a random choice of `wanted` items, in random order, to the front. */
static inline void random_draw(uint64_t *state, uint32_t *items, uint32_t count, uint32_t wanted)
{
    for (uint32_t i = 0; i < wanted; i++) {
        uint32_t other = i + random_below(state, count - i);
        uint32_t item = items[other];
        items[other] = items[i];
        items[i] = item;
    }
}

#endif
