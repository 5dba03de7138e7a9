/* DNCInletQueue, "direct, no CAS" (Calciu et al., 2013).
 * As in inlet.h, each cluster has one inlet. Here it holds the request itself, so the server has no
 * pointer to follow before it can start. The cluster's clients take turns under a spin lock that
 * the server never touches: only plain loads and stores cross between clusters. */
#ifndef SY_DNC_INLET_H
#define SY_DNC_INLET_H

#include "common/inlet_server.h"

#define sy_dnc_inlet_traits                                                                        \
    (SY_EXECUTOR_HAS_SERVER | SY_LOCK_HIERARCHICAL | SY_EXECUTOR_READS_UNFAIR)
#define sy_dnc_inlet_summary "DNCInletQueue: a server with a locked slot for each cluster"

typedef struct {
    SY_PADDED SY_ATOMIC(sy_message *) sender; /* where the result goes; NULL when empty */
    sy_request request;
    sy_mailbox lock; /* has its holder's message, so that waiters see it change hands */
    sy_fairness fairness;
} sy_dnc_inlet;

typedef struct {
    sy_inlet_server server;
    sy_dnc_inlet *inlets;
} sy_dnc_inlet_executor;

typedef sy_message sy_dnc_inlet_client;

static inline int sy_dnc_inlet_init(sy_dnc_inlet_executor *queue, void *object,
                                    const sy_executor_config *config)
{
    int status = sy_inlet_server_init(&queue->server, object, config);
    if (status != 0)
        return status;
    SY_NEW_QUEUE(queue->inlets, sy_dnc_inlet, queue->server.clusters,
                 &queue->server.messages.service.home);
    return queue->inlets ? 0 : ENOMEM;
}

static inline void sy_dnc_inlet_destroy(sy_dnc_inlet_executor *queue)
{
    SY_DELETE_QUEUE(queue->inlets, queue->server.clusters, &queue->server.messages.service.home);
}

static inline int sy_dnc_inlet_join(sy_dnc_inlet_executor *queue, sy_message *message)
{
    return sy_message_join(&queue->server.messages, message);
}

static inline void sy_dnc_inlet_leave(sy_dnc_inlet_executor *queue, sy_message *message)
{
    (void)message;
    sy_service_leave(&queue->server.messages.service);
}

/* The acquire pairs with the unlock in call, so that we cannot miss the last holder's request. */
SY_INLINE void sy_dnc_inlet_lock(sy_dnc_inlet_executor *queue, sy_dnc_inlet *inlet,
                                 sy_message *message)
{
    sy_attempts attempts = sy_attempts_enter(&queue->server.messages, &inlet->fairness, message);
    while (!sy_cas_acquire(&inlet->lock.message, NULL, message))
        sy_attempts_await_empty(&attempts, &inlet->lock);
    sy_attempts_won(&attempts);
}

SY_INLINE int sy_dnc_inlet_call(sy_dnc_inlet_executor *queue, sy_message *message,
                                sy_section section, const void *arguments, size_t bytes,
                                uint64_t *result)
{
    if (SY_UNLIKELY(bytes > SY_ARGUMENT_BYTES))
        return EMSGSIZE;
    sy_dnc_inlet *inlet = &queue->inlets[sy_inlet_server_nearest(&queue->server)];
    sy_waiter waiter = {0};
    sy_store_relaxed(&message->ready, 0);
    sy_dnc_inlet_lock(queue, inlet, message);
    while (sy_load_acquire(&inlet->sender)) /* pairs with the server's emptying */
        sy_service_spin(&queue->server.messages.service, &waiter);
    sy_request_write(&inlet->request, section, arguments, bytes);
    sy_store_release(&inlet->sender, message); /* pairs with sy_dnc_inlet_try_serve */
    sy_store_release(&inlet->lock.message, NULL);
    *result = sy_message_await(&queue->server.messages, message);
    return 0;
}

static inline bool sy_dnc_inlet_try_serve(void *inlets, unsigned index, void *object)
{
    sy_dnc_inlet *inlet = (sy_dnc_inlet *)inlets + index;
    sy_message *sender = sy_load_acquire(&inlet->sender); /* pairs with the client's filling */
    if (!sender)
        return false;
    sy_request_copy request = sy_request_read(&inlet->request);
    sy_store_release(&inlet->sender, NULL);
    sy_message_answer(sender, request.section(object, request.words));
    return true;
}

static inline void sy_dnc_inlet_serve(sy_dnc_inlet_executor *queue)
{
    sy_inlet_server_serve(&queue->server, queue->inlets, sy_dnc_inlet_try_serve);
}

static inline void sy_dnc_inlet_stop(sy_dnc_inlet_executor *queue)
{
    sy_service_stop(&queue->server.messages.service);
}

#endif
