/* What MPSCChannel and the two inlet queues share (Calciu et al., 2013): the message that a client
 * owns, and the back-off that keeps clients fair as they compete to send theirs. */
#ifndef SY_MESSAGE_H
#define SY_MESSAGE_H

#include "service.h"

typedef struct {
    SY_PADDED sy_atomic_u32 ready;
    uint32_t rank; /* the client's part in the fairness back-off */
    SY_GUARDED(uint64_t) result;
    sy_request request;
} sy_letter;

/* The service, for clients that are letters. */
typedef struct {
    sy_service service;
    bool fair;
    sy_atomic_u32 joins; /* so far */
} sy_letter_office;

static inline int sy_letter_office_init(sy_letter_office *office, void *object,
                                        const sy_executor_config *config)
{
    office->fair = !config || !config->unfair;
    sy_store_relaxed(&office->joins, 0);
    return sy_service_init(&office->service, object, config);
}

/* The rank is a hash, or threads that were dealt out to the clusters in turn would find only their
 * equals at an inlet. */
static inline int sy_letter_join(sy_letter_office *office, sy_letter *letter)
{
    letter->rank = sy_fetch_add_relaxed(&office->joins, 1) * UINT32_C(0x9e3779b9) >> 16;
    return sy_service_join(&office->service);
}

/* Whatever then sends the letter must be a release. */
SY_INLINE void sy_letter_write(sy_letter *letter, sy_section section, const void *arguments,
                               size_t bytes)
{
    sy_store_relaxed(&letter->ready, 0);
    sy_request_write(&letter->request, section, arguments, bytes);
}

SY_INLINE void sy_letter_answer(sy_letter *letter, uint64_t result)
{
    letter->result = result;
    sy_store_release(&letter->ready, 1);
}

SY_INLINE uint64_t sy_letter_await(sy_letter_office *office, sy_letter *letter)
{
    sy_waiter waiter = {0};
    while (!sy_load_acquire(&letter->ready)) /* pairs with sy_letter_answer */
        sy_service_spin(&office->service, &waiter);
    return letter->result;
}

/* A place for one letter, which clients fill and the server empties. */
typedef struct {
    SY_PADDED SY_ATOMIC(sy_letter *) letter;
} sy_letter_box;

SY_INLINE bool sy_letter_try_put(sy_letter_box *box, sy_letter *letter, bool test_first)
{
    return !(test_first && sy_load_relaxed(&box->letter)) &&
           sy_cas_release(&box->letter, NULL, letter);
}

/* Frees the box before it runs the section, so that the next client fills it meanwhile. */
SY_INLINE bool sy_letter_try_serve(sy_letter_box *box, void *object)
{
    sy_letter *letter = sy_load_acquire(&box->letter); /* pairs with sy_letter_try_put */
    if (!letter)
        return false;
    sy_store_relaxed(&box->letter, NULL);
    sy_letter_answer(letter, sy_request_run(&letter->request, object));
    return true;
}

/* The fairness back-off (section 5.3). The last winner of a word has it in its cache, and tends to
 * win again. So a client that has failed too often raises a flag. While that is up, everyone pauses
 * before each try, except those whose rank is in favour; and the favour moves on with each win.
 * This makes starving unlikely, and promises nothing. It orders nothing either. */

typedef struct {
    SY_PADDED sy_atomic_u32 starving; /* the flag: how many have raised it */
    sy_atomic_u32 wins;               /* counted only while it is up */
} sy_fairness;

/* One client's tries at one word. */
typedef struct {
    sy_service *service;
    sy_fairness *fairness; /* NULL when switched off */
    uint32_t rank;
    uint32_t failures; /* up to SY_FAIRNESS_FAILURES */
    sy_waiter waiter;
} sy_contest;

SY_INLINE bool sy_contest_must_pause(const sy_contest *contest)
{
    sy_fairness *fairness = contest->fairness;
    return fairness && SY_UNLIKELY(sy_load_relaxed(&fairness->starving) > 0) &&
           (contest->rank + sy_load_relaxed(&fairness->wins)) % SY_FAIRNESS_RANKS != 0;
}

SY_INLINE void sy_contest_give_way(sy_contest *contest)
{
    if (sy_contest_must_pause(contest))
        sy_spin_for(&contest->waiter, SY_FAIRNESS_PAUSE_NS);
}

SY_INLINE sy_contest sy_contest_enter(sy_letter_office *office, sy_fairness *fairness,
                                      const sy_letter *letter)
{
    sy_contest contest = {&office->service, office->fair ? fairness : NULL, letter->rank, 0, {0}};
    sy_contest_give_way(&contest);
    return contest;
}

SY_INLINE void sy_contest_lost(sy_contest *contest)
{
    if (contest->failures < SY_FAIRNESS_FAILURES && ++contest->failures == SY_FAIRNESS_FAILURES &&
        contest->fairness)
        sy_fetch_add_relaxed(&contest->fairness->starving, 1);
    sy_service_spin(contest->service, &contest->waiter);
    sy_contest_give_way(contest);
}

SY_INLINE void sy_contest_won(sy_contest *contest)
{
    sy_fairness *fairness = contest->fairness;
    if (SY_LIKELY(!fairness || sy_load_relaxed(&fairness->starving) == 0))
        return;
    sy_fetch_add_relaxed(&fairness->wins, 1);
    if (contest->failures == SY_FAIRNESS_FAILURES)
        sy_fetch_add_relaxed(&fairness->starving, UINT32_MAX);
}

#endif
