/* The delegation queue of Klaftenegger, Sagonas and Winblad (2014): an array that many threads fill
 * and one, the helper, empties. A slot is claimed with one fetch-and-add, which never has to be
 * retried. The queue refuses requests while it is closed, and closes when it is full or the helper
 * has caught up, so a helper's work is bounded and nothing is left behind when it goes.
 *
 * A slot is only as long as its request, so one miss brings the helper several.
 *
 * A helper holds the queue's lock from before open until after flush. */
#ifndef SY_DELEGATION_QUEUE_H
#define SY_DELEGATION_QUEUE_H

#include "../../locks/ticket.h"
#include "../future.h"

/* A slot's words. The section is written last, and is 0 until then. The future's address has the
 * number of argument words in its low bits. */
enum { SY_QD_SECTION, SY_QD_FUTURE, SY_QD_ARGUMENTS };
#define SY_QD_LENGTH_MASK UINT64_C(7)
typedef sy_atomic_u64 sy_delegation_slot;

/* One counter has the slots claimed and, in the bits below, their words. */
#define SY_QD_ONE_SLOT (UINT64_C(1) << 20)
#define SY_QD_CLOSED (SY_QD_SLOTS * SY_QD_ONE_SLOT)

typedef struct {
    sy_ticket_lock lock;      /* beside the hint: they change together, and waiters poll both */
    sy_atomic_u32 looks_open; /* only a hint, which keeps waiters off the next line */
    bool cas_loop;
    SY_PADDED sy_atomic_u64 claimed; /* SY_QD_CLOSED or more when closed */
    SY_PADDED sy_atomic_u64 words[SY_QD_SLOTS * (SY_QD_ARGUMENTS + SY_ARGUMENT_WORDS)];
} sy_delegation_queue;

/* It starts closed. */
static inline void sy_delegation_queue_init(sy_delegation_queue *queue, bool cas_loop)
{
    queue->cas_loop = cas_loop;
    sy_ticket_init(&queue->lock, NULL);
    sy_store_relaxed(&queue->looks_open, 0);
    sy_store_relaxed(&queue->claimed, SY_QD_CLOSED);
    for (size_t i = 0; i < SY_COUNT(queue->words); i++)
        sy_store_relaxed(&queue->words[i], 0);
}

SY_INLINE void sy_delegation_queue_open(sy_delegation_queue *queue)
{
    sy_store_relaxed(&queue->looks_open, 1);
    /* Pairs with the claim, so earlier helpers are done with a slot before it is filled again. */
    sy_store_release(&queue->claimed, 0);
}

SY_INLINE size_t sy_argument_words(size_t bytes)
{
    return (bytes + sizeof(uint64_t) - 1) / sizeof(uint64_t);
}

/* Both ways pair with open. The loop is the variant that the paper measures against. */
SY_INLINE uint64_t sy_delegation_queue_advance(sy_delegation_queue *queue, uint64_t step)
{
    if (SY_LIKELY(!queue->cas_loop))
        return sy_fetch_add_acquire(&queue->claimed, step);
    uint64_t claimed;
    do
        claimed = sy_load_relaxed(&queue->claimed);
    while (claimed < SY_QD_CLOSED && !sy_cas_acquire(&queue->claimed, claimed, claimed + step));
    return claimed;
}

/* NULL if the queue is closed. Otherwise the helper waits until the caller has filled the slot,
 * with as many bytes of arguments. */
SY_INLINE sy_delegation_slot *sy_delegation_queue_claim(sy_delegation_queue *queue, size_t bytes)
{
    if (!sy_load_relaxed(&queue->looks_open))
        return NULL;
    uint64_t step = SY_QD_ONE_SLOT + SY_QD_ARGUMENTS + sy_argument_words(bytes);
    uint64_t claimed = sy_delegation_queue_advance(queue, step);
    if (claimed >= SY_QD_CLOSED)
        return NULL;
    if (claimed + step >= SY_QD_CLOSED)
        sy_store_relaxed(&queue->looks_open, 0);
    return &queue->words[claimed % SY_QD_ONE_SLOT];
}

SY_INLINE void sy_delegation_slot_fill(sy_delegation_slot *slot, sy_section section,
                                       const void *arguments, size_t bytes, sy_future *future)
{
    uint64_t words[SY_ARGUMENT_WORDS] = {0};
    size_t count = sy_argument_words(bytes);
    if (bytes > 0)
        memcpy(words, arguments, bytes);
    for (size_t i = 0; i < count; i++)
        sy_store_relaxed(&slot[SY_QD_ARGUMENTS + i], words[i]);
    sy_store_relaxed(&slot[SY_QD_FUTURE], (uintptr_t)future | count);
    sy_store_release(&slot[SY_QD_SECTION], (uintptr_t)section); /* pairs with the slot's run */
}

/* Returns the slot's length. It clears every word, since in the next batch any may begin a slot. */
SY_INLINE size_t sy_delegation_slot_run(sy_delegation_slot *slot, void *object)
{
    uint64_t section; /* its owner may be slow to write it */
    SY_AWAIT(SY_LIKELY((section = sy_load_acquire(&slot[SY_QD_SECTION])) != 0));
    uint64_t future = sy_load_relaxed(&slot[SY_QD_FUTURE]);
    size_t count = future & SY_QD_LENGTH_MASK;
    uint64_t words[SY_ARGUMENT_WORDS] = {0};
    for (size_t i = 0; i < SY_ARGUMENT_WORDS && i < count; i++) {
        words[i] = sy_load_relaxed(&slot[SY_QD_ARGUMENTS + i]);
        sy_store_relaxed(&slot[SY_QD_ARGUMENTS + i], 0);
    }
    sy_store_relaxed(&slot[SY_QD_FUTURE], 0);
    sy_store_relaxed(&slot[SY_QD_SECTION], 0);
    /* NOLINTBEGIN(performance-no-int-to-ptr): a word holds whatever its slot puts there */
    uint64_t result = ((sy_section)(uintptr_t)section)(object, words);
    sy_future_fulfil((sy_future *)(uintptr_t)(future - count), result);
    /* NOLINTEND(performance-no-int-to-ptr) */
    return SY_QD_ARGUMENTS + count;
}

/* Closes the queue if the helper has `done` all that was claimed, and is then true. */
SY_INLINE bool sy_delegation_queue_try_close(sy_delegation_queue *queue, uint64_t done)
{
    if (!sy_cas_relaxed(&queue->claimed, done, SY_QD_CLOSED))
        return false;
    sy_store_relaxed(&queue->looks_open, 0);
    return true;
}

SY_OUT_OF_LINE void sy_delegation_queue_drain(sy_delegation_queue *queue, void *object)
{
    uint64_t done = 0; /* counts as `claimed` does */
    while (done < SY_QD_CLOSED) {
        uint64_t claimed = sy_load_relaxed(&queue->claimed);
        if (claimed == done && sy_delegation_queue_try_close(queue, done))
            return;
        while (done < claimed && done < SY_QD_CLOSED)
            done += SY_QD_ONE_SLOT +
                    sy_delegation_slot_run(&queue->words[done % SY_QD_ONE_SLOT], object);
    }
}

/* Runs every request in the order of the claims, and leaves the queue closed. */
SY_INLINE void sy_delegation_queue_flush(sy_delegation_queue *queue, void *object)
{
    if (SY_UNLIKELY(!sy_delegation_queue_try_close(queue, 0)))
        sy_delegation_queue_drain(queue, object);
}

#endif
