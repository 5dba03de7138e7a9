/* MPSCChannel (Calciu et al., 2013, after Dice and Otenko's MultiLane).
 * A client advances one shared cursor by compare-and-swap, which gives it a lane, and puts a
 * pointer to its message there. The server follows with a cursor of its own, and waits at each lane
 * in turn. So it polls one line however many clients there are, but they all contend for the
 * cursor, and one that is preempted between its two steps holds up the rest. */
#ifndef SY_MPSC_H
#define SY_MPSC_H

#include "common/message.h"

#define sy_mpsc_traits (SY_EXECUTOR_HAS_SERVER | SY_EXECUTOR_READS_UNFAIR)
#define sy_mpsc_summary "MPSCChannel: a server behind a ring of lanes"

typedef struct {
    sy_message_server server;
    sy_mailbox *lanes;
    uint32_t mask; /* their number is a power of two, since the cursors wrap */
    sy_fairness fairness;
    SY_PADDED sy_atomic_u32 put_cursor;
} sy_mpsc_executor;

typedef sy_message sy_mpsc_client;

static inline int sy_mpsc_init(sy_mpsc_executor *mpsc, void *object,
                               const sy_executor_config *config)
{
    int status = sy_message_server_init(&mpsc->server, object, config);
    if (status != 0)
        return status;
    uint32_t lanes = 1;
    while (lanes < mpsc->server.service.capacity && lanes < SY_MPSC_LANES)
        lanes *= 2;
    mpsc->mask = lanes - 1;
    sy_store_relaxed(&mpsc->fairness.starving, 0);
    sy_store_relaxed(&mpsc->fairness.wins, 0);
    sy_store_relaxed(&mpsc->put_cursor, SY_FIRST_TICKET);
    SY_NEW_QUEUE(mpsc->lanes, sy_mailbox, lanes, &mpsc->server.service.home);
    return mpsc->lanes ? 0 : ENOMEM;
}

static inline void sy_mpsc_destroy(sy_mpsc_executor *mpsc)
{
    SY_DELETE_QUEUE(mpsc->lanes, mpsc->mask + 1, &mpsc->server.service.home);
}

static inline int sy_mpsc_join(sy_mpsc_executor *mpsc, sy_message *message)
{
    return sy_message_join(&mpsc->server, message);
}

static inline void sy_mpsc_leave(sy_mpsc_executor *mpsc, sy_message *message)
{
    (void)message;
    sy_service_leave(&mpsc->server.service);
}

SY_INLINE sy_mailbox *sy_mpsc_take_lane(sy_mpsc_executor *mpsc, sy_attempts *attempts)
{
    for (;; sy_attempts_lost(attempts)) {
        uint32_t cursor = sy_load_relaxed(&mpsc->put_cursor);
        if (sy_cas_relaxed(&mpsc->put_cursor, cursor, cursor + 1))
            return &mpsc->lanes[cursor & mpsc->mask];
    }
}

/* Clients that are a lap apart share a lane, and may fill it in either order: it still gets one
 * message for each of the server's visits. */
SY_INLINE int sy_mpsc_call(sy_mpsc_executor *mpsc, sy_message *message, sy_section section,
                           const void *arguments, size_t bytes, uint64_t *result)
{
    if (SY_UNLIKELY(bytes > SY_ARGUMENT_BYTES))
        return EMSGSIZE;
    sy_message_write(message, section, arguments, bytes);
    sy_attempts attempts = sy_attempts_enter(&mpsc->server, &mpsc->fairness, message);
    sy_mailbox *lane = sy_mpsc_take_lane(mpsc, &attempts);
    sy_attempts_put(&attempts, lane, message);
    *result = sy_message_await(&mpsc->server, message);
    return 0;
}

static inline void sy_mpsc_serve(sy_mpsc_executor *mpsc)
{
    sy_service *service = &mpsc->server.service;
    for (uint32_t take_cursor = SY_FIRST_TICKET;; take_cursor++) {
        sy_idleness idleness = sy_not_idle();
        while (!sy_message_try_serve(&mpsc->lanes[take_cursor & mpsc->mask], service->object))
            if (!sy_service_idle(service, &idleness))
                return;
    }
}

static inline void sy_mpsc_stop(sy_mpsc_executor *mpsc)
{
    sy_service_stop(&mpsc->server.service);
}

#endif
