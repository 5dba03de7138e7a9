/* What the parts of Remote Core Locking ask of each other. */
#ifndef SY_RCL_INTERNALS_H
#define SY_RCL_INTERNALS_H

#include "../rcl.h"

#define SY_RCL_MINUS_ONE UINT32_MAX

SY_BEGIN_C

/* service.c: the body of each servicing thread but the leader. */
void sy_rcl_servicer_main(void *servicer);
/* Before a wait of unknown length: lets the client sleep, and has another thread take over. */
void sy_rcl_suspend(sy_rcl_servicer *self);

/* manager.c. Stopping ends the threads that the manager has started, too. */
int sy_rcl_manager_start(sy_rcl_server *server);
void sy_rcl_manager_stop(sy_rcl_server *server);
/* Has the manager add a servicing thread now, unless one is free. */
void sy_rcl_call_manager(sy_rcl_server *server);

/* fifo.c: for the manager of a server with `fifo`. */
#define SY_RCL_FIFO_MAX_TIMEOUT_NS 25000000
void sy_rcl_fifo_set_priorities(sy_rcl_server *server);
void sy_rcl_fifo_keep_schedule(sy_rcl_server *server);
void sy_rcl_fifo_elect(sy_rcl_server *server);

SY_END_C

/* NULL outside a section. */
static inline sy_rcl_servicer *sy_rcl_current_servicer(void)
{
    return (sy_rcl_servicer *)sy_thread_role();
}

SY_INLINE bool sy_rcl_try_lock(sy_rcl_servicer *self, sy_rcl_lock *lock)
{
    return sy_cas_acquire(&lock->holder, 0, self->number); /* pairs with sy_rcl_unlock */
}

SY_INLINE void sy_rcl_unlock(sy_rcl_lock *lock)
{
    sy_store_release(&lock->holder, 0);
}

/* Wakes all, since the manager and the backup sleep on this word too. */
SY_INLINE void sy_rcl_wake(sy_rcl_server *server)
{
    if (SY_UNLIKELY(sy_load_relaxed(&server->mode) == SY_RCL_ASLEEP) &&
        sy_cas_relaxed(&server->mode, SY_RCL_ASLEEP, SY_RCL_AWAKE))
        sy_futex_wake_all(&server->mode);
}

#endif
