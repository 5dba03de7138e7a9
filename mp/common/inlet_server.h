/* What the two inlet queues share: an inlet for each cluster, and a server that goes round them. */
#ifndef SY_INLET_SERVER_H
#define SY_INLET_SERVER_H

#include "message.h"

typedef struct {
    sy_message_server messages;
    unsigned clusters;
} sy_inlet_server;

static inline int sy_inlet_server_init(sy_inlet_server *server, void *object,
                                       const sy_executor_config *config)
{
    server->clusters = sy_executor_clusters(config);
    return sy_message_server_init(&server->messages, object, config);
}

/* The calling thread's inlet. */
SY_INLINE unsigned sy_inlet_server_nearest(const sy_inlet_server *server)
{
    return sy_fold(sy_current_place().cluster, server->clusters);
}

/* `try_serve` is true if it found a request in that inlet. */
SY_INLINE void sy_inlet_server_serve(sy_inlet_server *server, void *inlets,
                                     bool (*try_serve)(void *inlets, unsigned index, void *object))
{
    sy_service *service = &server->messages.service;
    sy_idleness idleness = sy_not_idle();
    for (;;) {
        bool found = false;
        for (unsigned i = 0; i < server->clusters; i++)
            found |= try_serve(inlets, i, service->object);
        if (found)
            idleness = sy_not_idle();
        else if (!sy_service_idle(service, &idleness))
            return;
    }
}

#endif
