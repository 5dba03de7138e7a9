/* Remote Core Locking: clients come, wait for their answers, and go. None of it takes a lock, so a
 * real-time section can be another server's client without waiting for a preempted thread. */
#include "internals.h"

#define STOPPED 0x80000000u

/* About SY_SPIN_BEFORE_SLEEP_NS. */
enum { POLLS_BEFORE_RELIEF = SY_SPIN_BEFORE_SLEEP_NS / 32 };

static int become_member(sy_rcl_server *server)
{
    for (;;) {
        uint32_t members = sy_fetch_add_relaxed(&server->members, 0); /* a refusal is never stale */
        if (members & STOPPED)
            return ESHUTDOWN;
        if (members == server->config.clients)
            return EUSERS;
        if (sy_cas_relaxed(&server->members, members, members + 1))
            return 0;
    }
}

int sy_rcl_client_join(sy_rcl_client *client, sy_rcl_server *server)
{
    int status = become_member(server);
    if (status != 0)
        return status;
    client->server = server;
    client->request = &server->requests[sy_seats_take(&server->seats)];
    return 0;
}

/* The server may be gone right after the swap. */
static void close_server(sy_rcl_server *server)
{
    sy_atomic_u32 *mode = &server->mode;
    if (sy_swap_release(mode, SY_RCL_CLOSED) == SY_RCL_ASLEEP) /* pairs with the load in service */
        sy_futex_wake_all(mode);
}

/* Leaving and stopping pair with each other on `members`: whoever comes last closes the server,
 * having acquired all that the others did. */
void sy_rcl_client_leave(sy_rcl_client *client)
{
    sy_rcl_server *server = client->server;
    sy_seats_free(&server->seats, (uint32_t)(client->request - server->requests));
    if (sy_fetch_add_acq_rel(&server->members, SY_RCL_MINUS_ONE) == (STOPPED | 1))
        close_server(server);
}

void sy_rcl_server_stop(sy_rcl_server *server)
{
    uint32_t members;
    do
        members = sy_load_relaxed(&server->members);
    while (!sy_cas_acq_rel(&server->members, members, members | STOPPED));
    if (members == 0)
        close_server(server);
}

/* Every poll looks whether the server sleeps, so neither side needs a fence to avoid a lost
 * wake-up. A caller that is itself in a section holds up its own server, whose help the answer may
 * need. */
uint64_t sy_rcl_await_answer(sy_rcl_client *client)
{
    sy_rcl_request *request = client->request;
    sy_rcl_servicer *self = sy_rcl_current_servicer();
    sy_waiter waiter = {0};
    for (uint64_t polls = 0;;) {
        uint32_t state = sy_load_acquire(&request->state); /* pairs with the store in answer */
        if (state == SY_RCL_ANSWERED)
            return request->result;
        if (SY_UNLIKELY(state == SY_RCL_SUSPENDED)) {
            if (self)
                sy_rcl_suspend(self);
            sy_futex_wait(&request->state, SY_RCL_SUSPENDED);
            continue;
        }
        sy_rcl_wake(client->server);
        if (SY_UNLIKELY(self && ++polls > POLLS_BEFORE_RELIEF)) {
            sy_rcl_call_manager(self->server);
            sy_yield();
        } else if (SY_HAS_MONITOR && client->server->config.monitor && !self) {
            sy_monitor_u32(&request->state, state);
        } else {
            sy_spin(&waiter);
        }
    }
}
