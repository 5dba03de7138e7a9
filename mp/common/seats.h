/* Which of a server's slots have a client: a bit for each, so that a join reads one word for 64. A
 * client takes the lowest that is free, to keep the server's rounds short. */
#ifndef SY_SEATS_H
#define SY_SEATS_H

#include <errno.h>

#include "../../platforms/platform.h"

enum { SY_SEATS_PER_WORD = 64 };

typedef struct {
    sy_atomic_u64 *taken;
    uint32_t count;
    sy_atomic_u32 used; /* none past these was ever taken, so a round ends there */
} sy_seats;

/* Even after a failure, they are fit to be destroyed. */
static inline int sy_seats_init(sy_seats *seats, uint32_t count)
{
    seats->count = count;
    sy_store_relaxed(&seats->used, 0);
    seats->taken = SY_NEW(sy_atomic_u64, (count - 1) / SY_SEATS_PER_WORD + 1);
    return seats->taken ? 0 : ENOMEM;
}

static inline void sy_seats_destroy(sy_seats *seats)
{
    SY_DELETE(seats->taken);
}

SY_INLINE uint32_t sy_seats_used(sy_seats *seats)
{
    return sy_load_relaxed(&seats->used);
}

/* The acquire pairs with sy_seats_free, and puts our use of the slot after its last owner's. */
static inline bool sy_seats_try_take(sy_seats *seats, uint32_t *seat)
{
    for (uint32_t first = 0; first < seats->count; first += SY_SEATS_PER_WORD) {
        sy_atomic_u64 *word = &seats->taken[first / SY_SEATS_PER_WORD];
        for (uint64_t taken; (taken = sy_load_relaxed(word)) != UINT64_MAX;) {
            *seat = first + (uint32_t)__builtin_ctzll(~taken);
            if (*seat >= seats->count)
                return false;
            if (sy_cas_acquire(word, taken, taken | (taken + 1)))
                return true;
        }
    }
    return false;
}

/* The server must admit no more clients than there are seats, and a leaver frees its seat first. */
static inline uint32_t sy_seats_take(sy_seats *seats)
{
    uint32_t seat = 0;
    SY_AWAIT(sy_seats_try_take(seats, &seat));
    uint32_t used;
    do
        used = sy_seats_used(seats);
    while (used <= seat && !sy_cas_relaxed(&seats->used, used, seat + 1));
    return seat;
}

static inline void sy_seats_free(sy_seats *seats, uint32_t seat)
{
    uint64_t bit = UINT64_C(1) << seat % SY_SEATS_PER_WORD;
    sy_fetch_add_release(&seats->taken[seat / SY_SEATS_PER_WORD], -bit);
}

#endif
