/* The two ways to reach the transactional memory's locks: by taking a stripe's latch, or by a
 * message to the thread that owns the stripe. Both serve requests in turn. */
#ifndef SY_STM_SERVICE_H
#define SY_STM_SERVICE_H

#include "../mp/slot.h"
#include "stm_locks.h"

#define SY_STM_BATCH 12 /* stripes in a message */

typedef struct {
    uint32_t verb;
    uint32_t count;
    uint32_t stripes[SY_STM_BATCH]; /* by their places in the table */
} sy_stm_message;

/* A client's own side of its link to one server. */
typedef struct {
    sy_stm_message outbox;
    bool unanswered; /* an unlock is under way: nobody waits for those */
} sy_stm_link;

typedef struct {
    sy_stm_locks locks;
    uint32_t clients;
    uint32_t servers;
    uint32_t share; /* of the table of locks, for each server */
    sy_slot *slots; /* for each server, one for each client */
} sy_stm_service;

typedef struct sy_stm_caller sy_stm_caller;

/* Runs sy_stm_decide on each stripe, with the stripe to itself, until one refuses. */
typedef bool (*sy_stm_route)(const sy_stm_service *service, sy_stm_caller *caller, sy_stm_verb verb,
                             const uint32_t *stripes, uint32_t count);

/* A client, as the service sees it. */
struct sy_stm_caller {
    uint32_t index;
    sy_stm_route route; /* the same for all clients; NULL for the stripes' own latches */
    void *route_context;
    sy_stm_link *links;
    sy_stm_refusal refusal;
};

SY_INLINE bool sy_stm_ask_latched(const sy_stm_service *service, sy_stm_caller *caller,
                                  sy_stm_verb verb, const uint32_t *stripes, uint32_t count)
{
    bool granted = true;
    for (uint32_t i = 0; i < count && granted; i++) {
        uint32_t stripe = stripes[i];
        sy_ticket_lock *latch = &service->locks.stripes[stripe].latch;
        sy_ticket_context context;
        sy_ticket_acquire(latch, &context);
        granted = sy_stm_decide(&service->locks, verb, stripe, caller->index, &caller->refusal);
        sy_ticket_release(latch, &context);
    }
    return granted;
}

/* Stripes are dealt out one by one, so that even a little data keeps all servers busy. */
SY_INLINE uint32_t sy_stm_server_of(const sy_stm_service *service, uint32_t stripe)
{
    return stripe % service->servers;
}

/* A server's locks lie together in the table, on lines that no other server writes. */
SY_INLINE uint32_t sy_stm_lock_of(const sy_stm_service *service, uint32_t stripe)
{
    return sy_stm_server_of(service, stripe) * service->share + stripe / service->servers;
}

static inline bool sy_stm_flush(const sy_stm_service *service, sy_stm_caller *caller,
                                uint32_t server)
{
    sy_stm_link *link = &caller->links[server];
    sy_slot *slot = &service->slots[(size_t)server * service->clients + caller->index];
    if (link->outbox.count == 0)
        return true;
    if (link->unanswered)
        sy_slot_take(slot, SY_SLOT_CLIENT, NULL, 0);
    sy_slot_request(slot, &link->outbox, sizeof link->outbox);
    link->outbox.count = 0;
    link->unanswered = link->outbox.verb == SY_STM_UNLOCK;
    if (link->unanswered)
        return true;
    sy_slot_take(slot, SY_SLOT_CLIENT, &caller->refusal, sizeof caller->refusal);
    return caller->refusal.status == 0;
}

/* Each server gets its stripes in as few messages as will hold them. */
SY_OUT_OF_LINE bool sy_stm_ask_servers(const sy_stm_service *service, sy_stm_caller *caller,
                                       sy_stm_verb verb, const uint32_t *stripes, uint32_t count)
{
    bool granted = true;
    for (uint32_t i = 0; i < count && granted; i++) {
        uint32_t server = sy_stm_server_of(service, stripes[i]);
        sy_stm_message *outbox = &caller->links[server].outbox;
        outbox->verb = verb;
        outbox->stripes[outbox->count++] = sy_stm_lock_of(service, stripes[i]);
        if (outbox->count == SY_STM_BATCH)
            granted = sy_stm_flush(service, caller, server);
    }
    for (uint32_t i = 0; i < count; i++) {
        uint32_t server = sy_stm_server_of(service, stripes[i]);
        granted = granted && sy_stm_flush(service, caller, server);
        caller->links[server].outbox.count = 0;
    }
    return granted;
}

/* False at the first refusal, which is left in the caller. */
SY_INLINE bool sy_stm_ask(const sy_stm_service *service, sy_stm_caller *caller, sy_stm_verb verb,
                          const uint32_t *stripes, uint32_t count)
{
    return caller->route ? caller->route(service, caller, verb, stripes, count)
                         : sy_stm_ask_latched(service, caller, verb, stripes, count);
}

/* One round of a server's slots. True if it found a request. */
static inline bool sy_stm_go_round(const sy_stm_service *service, uint32_t server)
{
    bool found = false;
    for (uint32_t client = 0; client < service->clients; client++) {
        sy_slot *slot = &service->slots[(size_t)server * service->clients + client];
        sy_stm_message message;
        if (sy_slot_try_accept(slot, &message, sizeof message) != 0)
            continue;
        sy_stm_refusal refusal = {0, 0};
        for (uint32_t i = 0; i < message.count && refusal.status == 0; i++)
            sy_stm_decide(&service->locks, (sy_stm_verb)message.verb, message.stripes[i], client,
                          &refusal);
        sy_slot_respond(slot, &refusal, sizeof refusal);
        found = true;
    }
    return found;
}

#endif
