/* Array lock (Anderson, 1990): a ticket lock in which each waiter polls a line of its own. FIFO.
 *
 * A slot holds the ticket that it admits, where the original holds a flag. So a slot needs no
 * resetting, and more waiters than slots merely share lines, where flags would admit two. */
#ifndef SY_ARRAY_H
#define SY_ARRAY_H

#include "lock.h"

#define sy_array_traits (SY_LOCK_TRY | SY_LOCK_FIFO)
#define sy_array_summary "Anderson's array lock"

typedef struct {
    SY_PADDED sy_atomic_u32 admits;
} sy_array_slot;

typedef struct {
    sy_array_slot *slots;
    uint32_t mask; /* the slot count is a power of two, so that tickets may wrap */
    sy_atomic_u32 next;
} sy_array_lock;

typedef struct {
    sy_array_slot *next_slot; /* so that release need not read the contended line */
    uint32_t ticket;
} sy_array_context;

SY_PLAIN_CONTEXT(array)

static inline int sy_array_init(sy_array_lock *lock, const sy_lock_config *config)
{
    uint32_t threads = config && config->threads > 0 ? config->threads : SY_ARRAY_SLOTS;
    if (threads > UINT32_C(1) << 24)
        return EINVAL;
    uint32_t count = 1;
    while (count < threads)
        count *= 2;
    lock->slots = SY_NEW(sy_array_slot, count);
    if (!lock->slots)
        return ENOMEM;
    lock->mask = count - 1;
    for (uint32_t i = 0; i < count; i++)
        sy_store_relaxed(&lock->slots[i].admits, SY_FIRST_TICKET);
    sy_store_relaxed(&lock->next, SY_FIRST_TICKET);
    return 0;
}

static inline void sy_array_destroy(sy_array_lock *lock)
{
    SY_DELETE(lock->slots);
}

SY_INLINE void sy_array_await_turn(sy_array_lock *lock, sy_array_context *context, uint32_t ticket)
{
    sy_array_slot *slot = &lock->slots[ticket & lock->mask];
    context->next_slot = &lock->slots[(ticket + 1) & lock->mask];
    context->ticket = ticket;
    SY_AWAIT(sy_load_acquire(&slot->admits) == ticket); /* pairs with the store in release */
}

SY_INLINE void sy_array_acquire(sy_array_lock *lock, sy_array_context *context)
{
    sy_array_await_turn(lock, context, sy_fetch_add_relaxed(&lock->next, 1));
}

SY_INLINE bool sy_array_try_acquire(sy_array_lock *lock, sy_array_context *context)
{
    uint32_t ticket = sy_load_relaxed(&lock->next);
    if (sy_load_relaxed(&lock->slots[ticket & lock->mask].admits) != ticket ||
        !sy_cas_relaxed(&lock->next, ticket, ticket + 1))
        return false;
    sy_array_await_turn(lock, context, ticket); /* no wait, unless the tickets went right round */
    return true;
}

SY_INLINE void sy_array_release(sy_array_lock *lock, sy_array_context *context)
{
    (void)lock;
    sy_store_release(&context->next_slot->admits, context->ticket + 1);
}

#endif
