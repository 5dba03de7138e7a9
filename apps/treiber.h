/* Treiber's lock-free stack (1986), with exponential back-off.
 * Linearizable, and lock-free apart from the lock of the node pool's depot. Each thread passes its
 * own number, below `threads`.
 *
 * A popper's hazard pointer keeps the top node from being recycled, and so from coming back to the
 * top between its read and its compare-and-swap. That swap is the "unlink" of hazard.h. */
#ifndef SY_TREIBER_H
#define SY_TREIBER_H

#include "container.h"
#include "hazard.h"

/* Enough nodes to pay for a look at every thread's hazard. */
#ifndef SY_TREIBER_BATCH
#define SY_TREIBER_BATCH(threads) (64 + 2 * (size_t)(threads))
#endif

typedef struct {
    sy_hazard_node base;
    SY_GUARDED(sy_hazard_node *) next;
    SY_GUARDED(uint64_t) item;
} sy_treiber_node;

typedef struct {
    SY_PADDED sy_pool_cache cache;
    SY_GUARDED(uint32_t) delay_ns; /* of its last back-off */
} sy_treiber_seat;

typedef struct {
    /* Only read-modify-writes change it, so whoever reads it acquires from every earlier push. */
    SY_PADDED sy_hazard_source top;
    SY_PADDED sy_hazards hazards;
    sy_treiber_seat *seats;
    SY_PADDED sy_pool pool;
} sy_treiber;

static inline void *sy_treiber_make_nodes(size_t count)
{
    return SY_NEW(sy_treiber_node, count);
}

/* 0, EINVAL for no threads, or ENOMEM. */
static inline int sy_treiber_init(sy_treiber *stack, unsigned threads)
{
    int status = sy_hazards_init(&stack->hazards, threads, SY_TREIBER_BATCH(threads));
    if (status != 0)
        return status;
    stack->seats = SY_NEW(sy_treiber_seat, threads);
    if (!stack->seats) {
        sy_hazards_destroy(&stack->hazards);
        return ENOMEM;
    }
    sy_store_relaxed(&stack->top, NULL);
    sy_pool_init(&stack->pool, sizeof(sy_treiber_node), sy_treiber_make_nodes);
    for (unsigned i = 0; i < threads; i++)
        sy_pool_join(&stack->pool, &stack->seats[i].cache);
    return 0;
}

static inline void sy_treiber_destroy(sy_treiber *stack)
{
    sy_pool_destroy(&stack->pool);
    SY_DELETE(stack->seats);
    sy_hazards_destroy(&stack->hazards);
}

/* As Anderson (1990) advises, an operation starts from half of the last one's delay, so that it
 * need not find the size of the crowd anew, and the limit grows with the number of threads. */
SY_OUT_OF_LINE void sy_treiber_back_off(sy_treiber *stack, unsigned thread, bool is_first)
{
    uint64_t most_ns = (uint64_t)4 * SY_TREIBER_BACKOFF_NS * stack->hazards.threads;
    if (most_ns > SY_TREIBER_BACKOFF_MAX_NS)
        most_ns = SY_TREIBER_BACKOFF_MAX_NS;
    uint32_t delay_ns = stack->seats[thread].delay_ns;
    delay_ns = is_first ? delay_ns / 2 : 2 * delay_ns;
    if (delay_ns < SY_TREIBER_BACKOFF_NS)
        delay_ns = SY_TREIBER_BACKOFF_NS;
    if (delay_ns > most_ns)
        delay_ns = (uint32_t)most_ns;
    stack->seats[thread].delay_ns = delay_ns;
    sy_pause_for(delay_ns);
}

SY_INLINE void sy_treiber_recycle(void *cache, sy_hazard_node *node)
{
    sy_pool_give((sy_pool_cache *)cache, node);
}

SY_OUT_OF_LINE void sy_treiber_reclaim(sy_treiber *stack, unsigned thread)
{
    sy_hazard_reclaim(&stack->hazards, thread, sy_treiber_recycle, &stack->seats[thread].cache);
}

/* 0, EINVAL for SY_NOTHING, or ENOMEM. */
SY_INLINE int sy_treiber_push(sy_treiber *stack, unsigned thread, uint64_t item)
{
    if (SY_UNLIKELY(item == SY_NOTHING))
        return EINVAL;
    sy_treiber_node *node = (sy_treiber_node *)sy_pool_take(&stack->seats[thread].cache);
    if (SY_UNLIKELY(!node))
        return ENOMEM;
    node->item = item;
    for (bool is_first = true;; sy_treiber_back_off(stack, thread, is_first), is_first = false) {
        sy_prefetch_write(&stack->top); /* the swap follows, so fetch the line once */
        sy_hazard_node *top = sy_load_relaxed(&stack->top);
        node->next = top;
        if (SY_LIKELY(sy_cas_release(&stack->top, top, &node->base))) /* pairs with protect */
            return 0;
    }
}

/* SY_NOTHING if the stack is empty. */
SY_INLINE uint64_t sy_treiber_pop(sy_treiber *stack, unsigned thread)
{
    for (bool is_first = true;; sy_treiber_back_off(stack, thread, is_first), is_first = false) {
        sy_hazard_node *top = sy_hazard_protect(&stack->hazards, thread, &stack->top);
        if (!top)
            return SY_NOTHING;
        sy_treiber_node *node = (sy_treiber_node *)top;
        if (SY_UNLIKELY(!sy_cas_seq_cst(&stack->top, top, node->next)))
            continue;
        uint64_t item = node->item;
        if (SY_UNLIKELY(sy_hazard_retire(&stack->hazards, thread, top)))
            sy_treiber_reclaim(stack, thread);
        return item;
    }
}

#endif
