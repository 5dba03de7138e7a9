/* A word-based transactional memory after TM2C (Gramoli, Guerraoui and Trigonakis, 2012).
 * Reads are visible: each takes a read lock on its word's stripe. Writes are buffered, and their
 * locks taken at commit. stm_locks.h settles conflicts, and stm_service.h has the two versions.
 * Until a second client runs a transaction, the first takes no locks: see stm_alone.h.
 *
 * Even an attempt that will abort sees a consistent memory. A word may be reused as soon as the
 * transaction that unlinked it has committed, but an aborted attempt may still load it: it must
 * stay mapped, and be written by transactions alone. Each int is 0 or an errno value. */
#ifndef SY_STM_H
#define SY_STM_H

#include "stm_alone.h"
#include "stm_service.h"

#define SY_STM_STRIPE_BYTES 64 /* of consecutive memory, under one lock */

/* While no transaction runs, sy_load_relaxed and sy_store_relaxed reach it. */
typedef sy_atomic_u64 sy_stm_word;

/* A field left at zero takes its default. */
typedef struct {
    uint32_t clients; /* as for an executor */
    uint32_t servers; /* none, which is the lock version */
    uint32_t stripes; /* a power of two; 4096 */
    uint32_t writes;  /* the most words that a transaction writes; 64 */
    bool always_lock; /* even while only one client has run a transaction */
    bool fair_cm;     /* settle conflicts by FairCM, and not by age */
    sy_reserved reserved;
} sy_stm_config;

typedef struct {
    sy_stm_word *word;
    uint64_t value;
} sy_stm_write_entry;

/* It belongs to one thread at a time. */
typedef struct {
    SY_PADDED sy_stm_service service;
    sy_stm_config config;
    sy_stm_caller caller;
    sy_stm_arrivals *arrivals;
    bool is_alone; /* this attempt takes no locks */
    sy_atomic_u64 *status;
    uint64_t attempt; /* the status, until somebody aborts us */
    uint64_t transactions, aborts;
    uint64_t began_ns, useful_ns; /* for FairCM: this attempt's start; the time in committed ones */
    bool *is_held;                /* for each stripe: whether this attempt has asked for it */
    uint32_t *held;               /* those stripes */
    sy_stm_write_entry *writes;
    uint32_t *written; /* the stripe of each write */
    uint32_t held_count, write_count;
} sy_stm_client;

typedef struct {
    sy_stm_service service;
    sy_stm_client *clients; /* as many as the config says: each thread takes one of its own */
    sy_stm_arrivals *arrivals;
    sy_atomic_u32 stopped;
} sy_stm;

/* Returns 0 to commit. It must pass on at once any error that a read or write gives it. It may run
 * many times, so it has no other effects that matter. */
typedef int (*sy_stm_body)(sy_stm_client *client, void *argument);

SY_BEGIN_C

int sy_stm_init(sy_stm *stm, const sy_stm_config *config);
void sy_stm_destroy(sy_stm *stm);

/* Each server needs a thread, which it keeps until `stop`. Call that after the last transaction. */
void sy_stm_serve(sy_stm *stm, uint32_t server);
void sy_stm_stop(sy_stm *stm);

/* Slow paths of what follows. */
bool sy_stm_lock_to_read(sy_stm_client *client, uint32_t stripe);
bool sy_stm_lock_to_commit(sy_stm_client *client);
void sy_stm_unlock(sy_stm_client *client);
void sy_stm_charge_attempt(sy_stm_client *client);
void sy_stm_prepare_retry(sy_stm_client *client);

SY_END_C

SY_INLINE uint32_t sy_stm_stripe_of(const sy_stm_client *client, const sy_stm_word *word)
{
    return (uint32_t)((uintptr_t)word / SY_STM_STRIPE_BYTES) & (client->config.stripes - 1);
}

SY_INLINE sy_stm_write_entry *sy_stm_find_write(sy_stm_client *client, const sy_stm_word *word)
{
    for (uint32_t i = 0; i < client->write_count; i++)
        if (client->writes[i].word == word)
            return &client->writes[i];
    return NULL;
}

/* EAGAIN if the attempt is aborted. Whoever takes our lock, or finds us alone, aborts us before it
 * writes, and the acquire pairs with the release of its write-back: if we see its value, we see
 * that too. */
SY_INLINE int sy_stm_read(sy_stm_client *client, sy_stm_word *word, uint64_t *value)
{
    const sy_stm_write_entry *own = sy_stm_find_write(client, word);
    if (SY_UNLIKELY(own != NULL)) {
        *value = own->value;
        return 0;
    }
    if (client->is_alone) {
        *value = sy_load_acquire(word);
        return sy_stm_still_alone(client->arrivals) ? 0 : EAGAIN;
    }
    uint32_t stripe = sy_stm_stripe_of(client, word);
    if (!client->is_held[stripe] && !sy_stm_lock_to_read(client, stripe))
        return EAGAIN;
    *value = sy_load_acquire(word);
    return SY_LIKELY(sy_load_relaxed(client->status) == client->attempt) ? 0 : EAGAIN;
}

/* ENOSPC past the configured number of words. */
SY_INLINE int sy_stm_write(sy_stm_client *client, sy_stm_word *word, uint64_t value)
{
    sy_stm_write_entry *entry = sy_stm_find_write(client, word);
    if (SY_LIKELY(entry == NULL)) {
        if (SY_UNLIKELY(client->write_count == client->config.writes))
            return ENOSPC;
        entry = &client->writes[client->write_count++];
        entry->word = word;
    }
    entry->value = value;
    return 0;
}

/* A server may meet our last transaction's locks while we are in the next one. So every status is a
 * release, for sy_stm_evict. */
SY_INLINE void sy_stm_publish(sy_stm_client *client, uint64_t state)
{
    sy_store_release(client->status, sy_stm_in_state(client->attempt, state));
}

/* With nothing to write, the check after the last read was the commit. */
SY_INLINE int sy_stm_commit(sy_stm_client *client)
{
    if (client->write_count == 0)
        return 0;
    if (client->is_alone ? !sy_stm_commit_alone(client->arrivals, client->status, client->attempt)
                         : !sy_stm_lock_to_commit(client))
        return EAGAIN;
    for (uint32_t i = 0; i < client->write_count; i++)
        sy_store_release(client->writes[i].word, client->writes[i].value);
    return 0;
}

/* Runs the body as one transaction, again whenever it gives EAGAIN. Any other error cancels the
 * transaction, and is returned. Transactions do not nest. */
SY_INLINE int sy_stm_run(sy_stm_client *client, sy_stm_body body, void *argument)
{
    if (SY_UNLIKELY(client->transactions == 0) && !client->config.always_lock)
        client->is_alone =
            sy_stm_arrive(client->arrivals, client->service.locks.statuses, client->caller.index);
    client->attempt = SY_STM_FRESH | (++client->transactions * SY_STM_STATES + SY_STM_ACTIVE);
    const bool fair_cm = client->config.fair_cm;
    if (SY_UNLIKELY(fair_cm))
        client->attempt = client->useful_ns * SY_STM_STATES + SY_STM_ACTIVE;
    for (;;) {
        if (SY_UNLIKELY(fair_cm))
            client->began_ns = sy_now_ns();
        if (client->is_alone && !sy_stm_still_alone(client->arrivals))
            client->is_alone = false;
        sy_stm_publish(client, SY_STM_ACTIVE);
        client->write_count = 0;
        int status = body(client, argument);
        if (status == 0)
            status = sy_stm_commit(client);
        sy_stm_publish(client, SY_STM_IDLE);
        if (client->held_count > 0)
            sy_stm_unlock(client);
        if (SY_UNLIKELY(fair_cm) && status == 0)
            sy_stm_charge_attempt(client);
        if (SY_LIKELY(status != EAGAIN))
            return status;
        sy_stm_prepare_retry(client);
    }
}

#endif
