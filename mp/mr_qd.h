/* Multi-reader queue delegation (Klaftenegger, Sagonas and Winblad, 2014).
 * Writes are delegated as in qd.h. Reads run in parallel on their own threads, between
 *
 *   void sy_mr_qd_read_acquire(executor, client)
 *   void sy_mr_qd_read_release(executor, client)
 *
 * A helper raises a flag that turns readers away, opens the queue, and waits for the readers inside
 * to go. The flag is up for as long as anything is queued, so a reader sees every post that it
 * knows of. Between acquire and release a thread must ask nothing else of this executor.
 *
 * A reader that has polled SY_MR_QD_READ_PATIENCE times raises a barrier, and the next helper lets
 * it in first. Helpers wait at the barrier with the lock held and the flag down. No reader then has
 * cause to raise it again, so neither side starves. */
#ifndef SY_MR_QD_H
#define SY_MR_QD_H

#include "../locks/read_indicator.h"
#include "qd.h"

#define sy_mr_qd_traits (SY_EXECUTOR_DETACHES | SY_EXECUTOR_ANY_CLIENT | SY_EXECUTOR_READS_CAS_LOOP)
#define sy_mr_qd_summary "queue delegation with parallel readers"

typedef struct {
    sy_read_indicator readers;
    SY_PADDED sy_atomic_u32 writing; /* the indicator's flag */
    sy_atomic_u32 barrier;           /* readers out of patience; it decides turns, not safety */
    sy_qd_executor writers;
} sy_mr_qd_executor;

typedef sy_reader sy_mr_qd_client;

/* The config's clients and shape size the indicator. */
static inline int sy_mr_qd_init(sy_mr_qd_executor *executor, void *object,
                                const sy_executor_config *config)
{
    sy_lock_config lock_config = sy_executor_lock_config(config);
    lock_config.threads = config ? config->clients : 0; /* the indicator has its own default */
    sy_store_relaxed(&executor->writing, 0);
    sy_store_relaxed(&executor->barrier, 0);
    sy_qd_init(&executor->writers, object, config);
    return sy_read_indicator_init(&executor->readers, &lock_config);
}

static inline void sy_mr_qd_destroy(sy_mr_qd_executor *executor)
{
    sy_read_indicator_destroy(&executor->readers);
}

static inline int sy_mr_qd_join(sy_mr_qd_executor *executor, sy_mr_qd_client *client)
{
    (void)executor;
    sy_reader_init(client);
    return 0;
}

static inline void sy_mr_qd_leave(sy_mr_qd_executor *executor, sy_mr_qd_client *client)
{
    (void)executor;
    (void)client;
}

SY_INLINE bool sy_mr_qd_read_try_acquire(sy_mr_qd_executor *executor, sy_mr_qd_client *client)
{
    sy_read_indicator_arrive(&executor->readers, client);
    if (SY_LIKELY(!sy_load_seq_cst(&executor->writing))) /* also pairs with the flag's lowering */
        return true;
    sy_read_indicator_depart(client);
    return false;
}

/* Looks first, so that a waiting reader stays off the lane that the helper is watching. */
SY_INLINE bool sy_mr_qd_read_retry(sy_mr_qd_executor *executor, sy_mr_qd_client *client)
{
    return !sy_load_relaxed(&executor->writing) && sy_mr_qd_read_try_acquire(executor, client);
}

SY_OUT_OF_LINE void sy_mr_qd_read_contend(sy_mr_qd_executor *executor, sy_mr_qd_client *client)
{
    sy_waiter waiter = {0};
    for (unsigned polls = 0; polls < SY_MR_QD_READ_PATIENCE; polls++) {
        sy_spin(&waiter);
        if (sy_mr_qd_read_retry(executor, client))
            return;
    }
    sy_fetch_add_relaxed(&executor->barrier, 1);
    while (!sy_mr_qd_read_retry(executor, client))
        sy_spin(&waiter);
    sy_fetch_add_relaxed(&executor->barrier, UINT32_MAX);
}

SY_INLINE void sy_mr_qd_read_acquire(sy_mr_qd_executor *executor, sy_mr_qd_client *client)
{
    if (SY_UNLIKELY(!sy_mr_qd_read_try_acquire(executor, client)))
        sy_mr_qd_read_contend(executor, client);
}

SY_INLINE void sy_mr_qd_read_release(sy_mr_qd_executor *executor, sy_mr_qd_client *client)
{
    (void)executor;
    sy_read_indicator_depart(client);
}

SY_INLINE void sy_mr_qd_dispatch(sy_mr_qd_executor *executor, sy_mr_qd_client *client,
                                 sy_section section, const void *arguments, size_t bytes,
                                 sy_future *future)
{
    (void)client;
    sy_qd_executor *writers = &executor->writers;
    sy_ticket_context turn;
    if (sy_qd_delegate(writers, &turn, section, arguments, bytes, future))
        return;
    SY_AWAIT(SY_LIKELY(sy_load_relaxed(&executor->barrier) == 0));
    sy_store_seq_cst(&executor->writing, 1); /* see read_indicator.h */
    sy_delegation_queue_open(&writers->queue);
    sy_read_indicator_await_empty(&executor->readers);
    sy_qd_help(writers, section, arguments, bytes, future);
    sy_store_release(&executor->writing, 0); /* pairs with sy_mr_qd_read_try_acquire */
    sy_ticket_release(&writers->queue.lock, &turn);
}

SY_QD_REQUESTS(mr_qd)

#endif
