/* The delegation queue of Klaftenegger, Sagonas and Winblad (2014): an array that many threads fill
 * and one, the helper, empties. A slot is claimed with one fetch-and-add, which never has to be
 * retried. The queue refuses requests while it is closed, and closes when it is full or the helper
 * has caught up, so a helper's work is bounded and nothing is left behind when it goes.
 *
 * A helper holds the queue's lock from before open until after flush. */
#ifndef SY_DELEGATION_QUEUE_H
#define SY_DELEGATION_QUEUE_H

#include "../../locks/ticket.h"
#include "../future.h"

typedef struct {
    __attribute__((aligned(SY_LINE_BYTES))) sy_request request;
    SY_GUARDED(sy_future *) future;
    sy_atomic_u32 filled;
} sy_delegation_slot;

typedef struct {
    sy_ticket_lock lock;      /* beside the hint: they change together, and waiters poll both */
    sy_atomic_u32 looks_open; /* only a hint, which keeps waiters off the next line */
    bool cas_loop;
    SY_PADDED sy_atomic_u64 claimed; /* SY_QD_SLOTS or more when closed */
    SY_PADDED sy_delegation_slot slots[SY_QD_SLOTS];
} sy_delegation_queue;

/* It starts closed. */
static inline void sy_delegation_queue_init(sy_delegation_queue *queue, bool cas_loop)
{
    queue->cas_loop = cas_loop;
    sy_ticket_init(&queue->lock, NULL);
    sy_store_relaxed(&queue->looks_open, 0);
    sy_store_relaxed(&queue->claimed, SY_QD_SLOTS);
    for (size_t i = 0; i < SY_QD_SLOTS; i++)
        sy_store_relaxed(&queue->slots[i].filled, 0);
}

SY_INLINE void sy_delegation_queue_open(sy_delegation_queue *queue)
{
    sy_store_relaxed(&queue->looks_open, 1);
    /* Pairs with the claim, so earlier helpers are done with a slot before it is filled again. */
    sy_store_release(&queue->claimed, 0);
}

/* Both ways pair with open. The loop is the variant that the paper measures against. */
SY_INLINE uint64_t sy_delegation_queue_next_index(sy_delegation_queue *queue)
{
    if (SY_LIKELY(!queue->cas_loop))
        return sy_fetch_add_acquire(&queue->claimed, 1);
    uint64_t index;
    do
        index = sy_load_relaxed(&queue->claimed);
    while (index < SY_QD_SLOTS && !sy_cas_acquire(&queue->claimed, index, index + 1));
    return index;
}

/* NULL if the queue is closed. Otherwise the helper waits until the caller has filled the slot. */
SY_INLINE sy_delegation_slot *sy_delegation_queue_claim(sy_delegation_queue *queue)
{
    if (!sy_load_relaxed(&queue->looks_open))
        return NULL;
    uint64_t index = sy_delegation_queue_next_index(queue);
    if (index >= SY_QD_SLOTS)
        return NULL;
    if (index == SY_QD_SLOTS - 1)
        sy_store_relaxed(&queue->looks_open, 0);
    return &queue->slots[index];
}

SY_INLINE void sy_delegation_slot_fill(sy_delegation_slot *slot, sy_section section,
                                       const void *arguments, size_t bytes, sy_future *future)
{
    sy_request_write(&slot->request, section, arguments, bytes);
    slot->future = future;
    sy_store_release(&slot->filled, 1); /* pairs with sy_delegation_slot_run */
}

SY_INLINE void sy_delegation_slot_run(sy_delegation_slot *slot, void *object)
{
    SY_AWAIT(SY_LIKELY(sy_load_acquire(&slot->filled))); /* its owner may be slow to fill it */
    sy_future *future = slot->future;
    sy_future_fulfil(future, sy_request_run(&slot->request, object));
    sy_store_relaxed(&slot->filled, 0);
}

/* Closes the queue if the helper has run all `done` slots that were claimed, and is then true. */
SY_INLINE bool sy_delegation_queue_try_close(sy_delegation_queue *queue, uint64_t done)
{
    if (!sy_cas_relaxed(&queue->claimed, done, SY_QD_SLOTS))
        return false;
    sy_store_relaxed(&queue->looks_open, 0);
    return true;
}

SY_OUT_OF_LINE void sy_delegation_queue_drain(sy_delegation_queue *queue, void *object)
{
    uint64_t done = 0;
    while (done < SY_QD_SLOTS) {
        uint64_t claimed = sy_load_relaxed(&queue->claimed);
        if (claimed == done && sy_delegation_queue_try_close(queue, done))
            return;
        for (; done < claimed && done < SY_QD_SLOTS; done++)
            sy_delegation_slot_run(&queue->slots[done], object);
    }
}

/* Runs every request in the order of the claims, and leaves the queue closed. */
SY_INLINE void sy_delegation_queue_flush(sy_delegation_queue *queue, void *object)
{
    if (SY_UNLIKELY(!sy_delegation_queue_try_close(queue, 0)))
        sy_delegation_queue_drain(queue, object);
}

#endif
