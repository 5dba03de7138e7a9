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
} sy_message;

/* The service, for clients that are messages. */
typedef struct {
    sy_service service;
    bool fair;
    sy_atomic_u32 joins; /* so far */
} sy_message_server;

static inline int sy_message_server_init(sy_message_server *server, void *object,
                                         const sy_executor_config *config)
{
    server->fair = !config || !config->unfair;
    sy_store_relaxed(&server->joins, 0);
    return sy_service_init(&server->service, object, config);
}

/* The rank is a hash, or threads that were dealt out to the clusters in turn would find only their
 * equals at an inlet. */
static inline int sy_message_join(sy_message_server *server, sy_message *message)
{
    message->rank = sy_fetch_add_relaxed(&server->joins, 1) * UINT32_C(0x9e3779b9) >> 16;
    return sy_service_join(&server->service);
}

/* Whatever then sends the message must be a release. */
SY_INLINE void sy_message_write(sy_message *message, sy_section section, const void *arguments,
                                size_t bytes)
{
    sy_store_relaxed(&message->ready, 0);
    sy_request_write(&message->request, section, arguments, bytes);
}

SY_INLINE void sy_message_answer(sy_message *message, uint64_t result)
{
    message->result = result;
    sy_store_release(&message->ready, 1);
}

SY_INLINE uint64_t sy_message_await(sy_message_server *server, sy_message *message)
{
    sy_waiter waiter = {0};
    while (!sy_load_acquire(&message->ready)) /* pairs with sy_message_answer */
        sy_service_spin(&server->service, &waiter);
    return message->result;
}

/* A place for one message, which clients fill and the server empties. */
typedef struct {
    SY_PADDED SY_ATOMIC(sy_message *) message;
} sy_mailbox;

/* Frees the box before it runs the section, so that the next client fills it meanwhile. */
SY_INLINE bool sy_message_try_serve(sy_mailbox *box, void *object)
{
    sy_message *message = sy_load_acquire(&box->message); /* pairs with sy_attempts_put */
    if (!message)
        return false;
    sy_store_relaxed(&box->message, NULL);
    sy_message_answer(message, sy_request_run(&message->request, object));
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
} sy_attempts;

SY_INLINE bool sy_attempts_must_pause(const sy_attempts *attempts)
{
    sy_fairness *fairness = attempts->fairness;
    return fairness && SY_UNLIKELY(sy_load_relaxed(&fairness->starving) > 0) &&
           (attempts->rank + sy_load_relaxed(&fairness->wins)) % SY_FAIRNESS_RANKS != 0;
}

SY_INLINE void sy_attempts_give_way(sy_attempts *attempts)
{
    if (sy_attempts_must_pause(attempts))
        sy_spin_for(&attempts->waiter, SY_FAIRNESS_PAUSE_NS);
}

SY_INLINE sy_attempts sy_attempts_enter(sy_message_server *server, sy_fairness *fairness,
                                        const sy_message *message)
{
    sy_attempts attempts = {
        &server->service, server->fair ? fairness : NULL, message->rank, 0, {0}};
    sy_attempts_give_way(&attempts);
    return attempts;
}

SY_INLINE void sy_attempts_wait(sy_attempts *attempts)
{
    sy_service_spin(attempts->service, &attempts->waiter);
    sy_attempts_give_way(attempts);
}

SY_INLINE void sy_attempts_lost(sy_attempts *attempts)
{
    if (attempts->failures < SY_FAIRNESS_FAILURES && ++attempts->failures == SY_FAIRNESS_FAILURES &&
        attempts->fairness)
        sy_fetch_add_relaxed(&attempts->fairness->starving, 1);
    sy_attempts_wait(attempts);
}

/* After a failed compare-and-swap. Each client that is then seen to get in first is one more
 * failure. Polls are none, so a long section makes nobody starve. */
SY_INLINE void sy_attempts_await_empty(sy_attempts *attempts, sy_mailbox *box)
{
    sy_attempts_lost(attempts);
    for (sy_message *seen = NULL, *now; (now = sy_load_relaxed(&box->message)); seen = now) {
        if (seen && now != seen)
            sy_attempts_lost(attempts);
        else
            sy_attempts_wait(attempts);
    }
}

SY_INLINE void sy_attempts_won(sy_attempts *attempts)
{
    sy_fairness *fairness = attempts->fairness;
    if (SY_LIKELY(!fairness || sy_load_relaxed(&fairness->starving) == 0))
        return;
    sy_fetch_add_relaxed(&fairness->wins, 1);
    if (attempts->failures == SY_FAIRNESS_FAILURES)
        sy_fetch_add_relaxed(&fairness->starving, UINT32_MAX);
}

SY_INLINE void sy_attempts_put(sy_attempts *attempts, sy_mailbox *box, sy_message *message)
{
    while (!sy_cas_release(&box->message, NULL, message))
        sy_attempts_await_empty(attempts, box);
    sy_attempts_won(attempts);
}

#endif
