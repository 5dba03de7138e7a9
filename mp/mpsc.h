/* MPSCChannel (Calciu et al., 2013, after Dice and Otenko's MultiLane).
 * A client advances one shared cursor by compare-and-swap, which gives it a lane, and puts a
 * pointer to its message there. The server follows with a cursor of its own, and waits at each lane
 * in turn. So it polls one line however many clients there are, but they all contend for the
 * cursor, and one that is preempted between its two steps holds up the rest. */
#ifndef SY_MPSC_H
#define SY_MPSC_H

#include "common/message.h"

#define sy_mpsc_traits SY_EXECUTOR_HAS_SERVER
#define sy_mpsc_summary "MPSCChannel: a server behind a ring of lanes"

typedef struct {
    sy_letter_office office;
    sy_letter_box *lanes;
    uint32_t mask; /* their number is a power of two, since the cursors wrap */
    sy_fairness fairness;
    SY_PADDED sy_atomic_u32 put_cursor;
} sy_mpsc_executor;

typedef sy_letter sy_mpsc_client;

static inline int sy_mpsc_init(sy_mpsc_executor *mpsc, void *object,
                               const sy_executor_config *config)
{
    int status = sy_letter_office_init(&mpsc->office, object, config);
    if (status != 0)
        return status;
    uint32_t lanes = 1;
    while (lanes < mpsc->office.service.capacity && lanes < SY_MPSC_LANES)
        lanes *= 2;
    mpsc->mask = lanes - 1;
    sy_store_relaxed(&mpsc->fairness.starving, 0);
    sy_store_relaxed(&mpsc->fairness.wins, 0);
    sy_store_relaxed(&mpsc->put_cursor, SY_FIRST_TICKET);
    mpsc->lanes = SY_NEW(sy_letter_box, lanes);
    return mpsc->lanes ? 0 : ENOMEM;
}

static inline void sy_mpsc_destroy(sy_mpsc_executor *mpsc)
{
    SY_DELETE(mpsc->lanes);
}

static inline int sy_mpsc_join(sy_mpsc_executor *mpsc, sy_letter *letter)
{
    return sy_letter_join(&mpsc->office, letter);
}

static inline void sy_mpsc_leave(sy_mpsc_executor *mpsc, sy_letter *letter)
{
    (void)letter;
    sy_service_leave(&mpsc->office.service);
}

SY_INLINE sy_letter_box *sy_mpsc_take_lane(sy_mpsc_executor *mpsc, sy_contest *contest)
{
    for (;; sy_contest_lost(contest)) {
        uint32_t cursor = sy_load_relaxed(&mpsc->put_cursor);
        if (sy_cas_relaxed(&mpsc->put_cursor, cursor, cursor + 1))
            return &mpsc->lanes[cursor & mpsc->mask];
    }
}

/* Clients that are a lap apart share a lane, and may fill it in either order: it still gets one
 * letter for each of the server's visits. */
SY_INLINE int sy_mpsc_call(sy_mpsc_executor *mpsc, sy_letter *letter, sy_section section,
                           const void *arguments, size_t bytes, uint64_t *result)
{
    if (SY_UNLIKELY(bytes > SY_ARGUMENT_BYTES))
        return EMSGSIZE;
    sy_letter_write(letter, section, arguments, bytes);
    sy_contest contest = sy_contest_enter(&mpsc->office, &mpsc->fairness, letter);
    sy_letter_box *lane = sy_mpsc_take_lane(mpsc, &contest);
    for (bool again = false; !sy_letter_try_put(lane, letter, again); again = true)
        sy_contest_lost(&contest);
    sy_contest_won(&contest);
    *result = sy_letter_await(&mpsc->office, letter);
    return 0;
}

static inline void sy_mpsc_serve(sy_mpsc_executor *mpsc)
{
    sy_service *service = &mpsc->office.service;
    for (uint32_t take_cursor = SY_FIRST_TICKET;; take_cursor++) {
        sy_idleness idleness = sy_not_idle();
        while (!sy_letter_try_serve(&mpsc->lanes[take_cursor & mpsc->mask], service->object))
            if (!sy_service_idle(service, &idleness))
                return;
    }
}

static inline void sy_mpsc_stop(sy_mpsc_executor *mpsc)
{
    sy_service_stop(&mpsc->office.service);
}

#endif
