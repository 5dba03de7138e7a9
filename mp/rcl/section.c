/* Remote Core Locking: executing a section from anywhere (the paper's algorithm 2), and waiting on
 * a condition inside one. */
#include "internals.h"

void sy_rcl_lock_init(sy_rcl_lock *lock, sy_rcl_server *server, void *object)
{
    lock->server = server;
    lock->object = object;
    sy_store_relaxed(&lock->holder, 0);
}

static bool holds(const sy_rcl_servicer *self, sy_rcl_lock *lock)
{
    return self && self->server == lock->server && sy_load_relaxed(&lock->holder) == self->number;
}

/* The holder shares this CPU, so spinning would only delay it. */
static void lock_on_server(sy_rcl_servicer *self, sy_rcl_lock *lock)
{
    while (!sy_rcl_try_lock(self, lock)) {
        sy_rcl_call_manager(self->server);
        sy_yield();
    }
}

static int execute_nested(sy_rcl_servicer *self, sy_rcl_lock *lock, sy_section section,
                          const void *arguments, size_t bytes, uint64_t *result)
{
    if (holds(self, lock))
        return EDEADLK;
    lock_on_server(self, lock);
    *result = sy_run_here(section, lock->object, arguments, bytes);
    sy_rcl_unlock(lock);
    return 0;
}

static int execute_as_guest(sy_rcl_lock *lock, sy_section section, const void *arguments,
                            size_t bytes, uint64_t *result)
{
    sy_rcl_client guest;
    int status = sy_rcl_client_join(&guest, lock->server);
    if (status != 0)
        return status;
    *result = sy_rcl_ask(&guest, lock, section, arguments, bytes);
    sy_rcl_client_leave(&guest);
    return 0;
}

int sy_rcl_execute(sy_rcl_client *client, sy_rcl_lock *lock, sy_section section,
                   const void *arguments, size_t bytes, uint64_t *result)
{
    uint64_t unused;
    if (!result)
        result = &unused;
    if (bytes > SY_ARGUMENT_BYTES)
        return EMSGSIZE;
    if (client && client->server != lock->server)
        return EINVAL;
    sy_rcl_servicer *self = sy_rcl_current_servicer();
    if (self && self->server == lock->server)
        return execute_nested(self, lock, section, arguments, bytes, result);
    if (!client)
        return execute_as_guest(lock, section, arguments, bytes, result);
    *result = sy_rcl_ask(client, lock, section, arguments, bytes);
    return 0;
}

void sy_rcl_condition_init(sy_rcl_condition *condition)
{
    sy_store_relaxed(&condition->signals, 0);
    sy_store_relaxed(&condition->waiters, 0);
}

static void sleep_on(sy_atomic_u32 *word, uint32_t expected, uint64_t timeout_ns, bool timed)
{
    if (timed)
        sy_futex_wait_for(word, expected,
                          timeout_ns < UINT32_MAX ? (uint32_t)timeout_ns : UINT32_MAX);
    else
        sy_futex_wait(word, expected);
}

/* The lock does all the ordering. Whoever changes the state after we have looked at it sees us
 * among the waiters, and moves `signals` on from the value that we sleep on. */
int sy_rcl_wait_until(sy_rcl_condition *condition, sy_rcl_lock *lock, uint64_t deadline_ns)
{
    sy_rcl_servicer *self = sy_rcl_current_servicer();
    if (!holds(self, lock))
        return EPERM;
    uint64_t now = sy_now_ns();
    if (now >= deadline_ns)
        return ETIMEDOUT;
    uint32_t signals = sy_load_relaxed(&condition->signals);
    sy_fetch_add_relaxed(&condition->waiters, 1);
    sy_rcl_unlock(lock);
    sy_rcl_suspend(self);
    sleep_on(&condition->signals, signals, deadline_ns - now, deadline_ns != UINT64_MAX);
    sy_fetch_add_relaxed(&condition->waiters, SY_RCL_MINUS_ONE);
    lock_on_server(self, lock);
    bool signalled = sy_load_relaxed(&condition->signals) != signals;
    return signalled || sy_now_ns() < deadline_ns ? 0 : ETIMEDOUT;
}

int sy_rcl_wait(sy_rcl_condition *condition, sy_rcl_lock *lock)
{
    return sy_rcl_wait_until(condition, lock, UINT64_MAX);
}

static void notify(sy_rcl_condition *condition, void (*wake)(sy_atomic_u32 *word))
{
    if (sy_load_relaxed(&condition->waiters) == 0)
        return;
    sy_fetch_add_relaxed(&condition->signals, 1);
    wake(&condition->signals);
}

void sy_rcl_signal(sy_rcl_condition *condition)
{
    notify(condition, sy_futex_wake_one);
}

void sy_rcl_broadcast(sy_rcl_condition *condition)
{
    notify(condition, sy_futex_wake_all);
}
