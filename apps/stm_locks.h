/* The transactional memory's read and write locks, and its contention manager (after TM2C:
 * Gramoli, Guerraoui and Trigonakis, 2012). Whoever calls these has the stripe to itself: its
 * server, or a client that holds its latch.
 *
 * Nobody queues for a lock. In a conflict the lower stamp wins: it aborts the holder and takes the
 * lock, or else the requester is refused. A transaction that has aborted keeps its stamp, and each
 * commit raises its client's next one, so none starves. */
#ifndef SY_STM_LOCKS_H
#define SY_STM_LOCKS_H

#include "../locks/ticket.h"

/* A client's status is a stamp and one of these. Another thread can only turn ACTIVE into IDLE. The
 * locks of an IDLE client are void. */
enum { SY_STM_IDLE, SY_STM_ACTIVE, SY_STM_COMMITTING, SY_STM_STATES = 4 };

/* By default a stamp is the time of the first abort, and on a first attempt this bit and a serial
 * number. Under FairCM it is the time that the client has spent in attempts that committed. */
#define SY_STM_FRESH (UINT64_C(1) << 63)

typedef struct {
    SY_PADDED sy_atomic_u64 word;
} sy_stm_status;

typedef struct {
    __attribute__((aligned(32))) sy_ticket_lock latch; /* in the lock version */
    SY_GUARDED(uint32_t) writer;                       /* its index plus one; or 0 */
    SY_GUARDED(uint64_t) readers;                      /* a bit for each of the first 64 clients */
} sy_stm_stripe;

typedef SY_GUARDED(uint64_t) sy_stm_reader_bits;

typedef struct {
    sy_stm_stripe *stripes;
    sy_stm_status *statuses;
    sy_stm_reader_bits *more_readers; /* `more_words` for each stripe */
    uint32_t more_words;
} sy_stm_locks;

/* Who refused a request. A status of 0 says that nobody did. */
typedef struct {
    uint64_t status;
    uint32_t client;
} sy_stm_refusal;

typedef enum { SY_STM_READ_LOCK, SY_STM_WRITE_LOCK, SY_STM_UNLOCK } sy_stm_verb;

SY_INLINE uint64_t sy_stm_in_state(uint64_t status, uint64_t state)
{
    return status - status % SY_STM_STATES + state;
}

/* Between two first attempts the holder wins, since it has done more work. */
SY_INLINE bool sy_stm_outranks(uint64_t mine, uint32_t me, uint64_t theirs, uint32_t them)
{
    uint64_t my_stamp = mine / SY_STM_STATES;
    uint64_t their_stamp = theirs / SY_STM_STATES;
    return !(mine & SY_STM_FRESH) && (my_stamp != their_stamp ? my_stamp < their_stamp : me < them);
}

/* Voids the holder's locks, if the requester may. A write-back cannot be undone, but it needs no
 * lock or server to finish, so we wait for that here, where no later request can get ahead. The
 * acquire pairs with the release in sy_stm_publish, and puts the write-back before our grant. */
SY_OUT_OF_LINE bool sy_stm_evict(const sy_stm_locks *locks, uint32_t me, uint32_t holder,
                                 sy_stm_refusal *refusal)
{
    sy_atomic_u64 *status = &locks->statuses[holder].word;
    uint64_t mine = sy_load_relaxed(&locks->statuses[me].word);
    for (sy_waiter waiter = {0};; sy_spin(&waiter)) {
        uint64_t theirs = sy_load_acquire(status);
        if (theirs % SY_STM_STATES == SY_STM_IDLE)
            return true;
        if (theirs % SY_STM_STATES == SY_STM_COMMITTING)
            continue;
        if (!sy_stm_outranks(mine, me, theirs, holder)) {
            refusal->status = theirs;
            refusal->client = holder;
            return false;
        }
        if (sy_cas_relaxed(status, theirs, sy_stm_in_state(theirs, SY_STM_IDLE)))
            return true;
    }
}

SY_INLINE sy_stm_reader_bits *sy_stm_readers(const sy_stm_locks *locks, uint32_t stripe,
                                             uint32_t word)
{
    return SY_LIKELY(word == 0)
               ? &locks->stripes[stripe].readers
               : &locks->more_readers[(size_t)stripe * locks->more_words + word - 1];
}

SY_INLINE bool sy_stm_evict_writer(const sy_stm_locks *locks, uint32_t stripe, uint32_t me,
                                   sy_stm_refusal *refusal)
{
    uint32_t writer = locks->stripes[stripe].writer;
    if (SY_LIKELY(writer == 0 || writer == me + 1))
        return true;
    if (!sy_stm_evict(locks, me, writer - 1, refusal))
        return false;
    locks->stripes[stripe].writer = 0;
    return true;
}

SY_INLINE bool sy_stm_evict_readers(const sy_stm_locks *locks, uint32_t stripe, uint32_t me,
                                    sy_stm_refusal *refusal)
{
    for (uint32_t word = 0; word <= locks->more_words; word++) {
        sy_stm_reader_bits *readers = sy_stm_readers(locks, stripe, word);
        uint64_t others = *readers & ~((uint64_t)(word == me / 64) << me % 64);
        for (; SY_UNLIKELY(others != 0); others &= others - 1) {
            uint32_t bit = (uint32_t)__builtin_ctzll(others);
            if (!sy_stm_evict(locks, me, word * 64 + bit, refusal))
                return false;
            *readers &= ~(UINT64_C(1) << bit);
        }
    }
    return true;
}

/* False if the request is refused. Unlocking what was lost, or never granted, does nothing. */
SY_INLINE bool sy_stm_decide(const sy_stm_locks *locks, sy_stm_verb verb, uint32_t stripe,
                             uint32_t me, sy_stm_refusal *refusal)
{
    uint64_t my_bit = UINT64_C(1) << me % 64;
    if (verb == SY_STM_UNLOCK) {
        *sy_stm_readers(locks, stripe, me / 64) &= ~my_bit;
        if (locks->stripes[stripe].writer == me + 1)
            locks->stripes[stripe].writer = 0;
        return true;
    }
    if (!sy_stm_evict_writer(locks, stripe, me, refusal))
        return false;
    if (verb == SY_STM_READ_LOCK) {
        *sy_stm_readers(locks, stripe, me / 64) |= my_bit;
        return true;
    }
    if (!sy_stm_evict_readers(locks, stripe, me, refusal))
        return false;
    locks->stripes[stripe].writer = me + 1;
    return true;
}

#endif
