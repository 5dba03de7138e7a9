/* Remote Core Locking: the servicing threads (the paper's algorithm 1).
 *
 * There is one, until a section blocks. Several may then pass over the array at once, so a thread
 * *claims* a request before it reads it. The claim keeps a request from running twice while its
 * section has let go of the lock, and keeps the lock from being freed under a slow thread. Claims
 * lie apart from the requests, in the server's own cache.
 *
 * While the leader is alone it claims with a plain store, so a request costs one locked
 * instruction, for the lock, as in the paper. Of this pair, one side sees the other's write:
 *
 *     leader:    store leader_claim;  light fence;  load followers
 *     follower:  raise followers;     heavy fence;  load leader_claim, for each request
 */
#include "internals.h"

/* Reading the clock at every idle pass would delay the next request. */
enum { PASSES_PER_CLOCK_READ = SY_SPIN_BEFORE_SLEEP_NS / 512 + 1 };

typedef struct {
    bool found;             /* a request, whether or not it could run */
    bool mixed;             /* ran sections of different locks */
    const void *first_lock; /* NULL until one has run */
} pass_record;

typedef struct {
    uint64_t passes;
    uint64_t since_ns;
    sy_waiter waiter;
} idleness;

/* For a counter with one writer. */
static void count_one(sy_atomic_u64 *counter)
{
    sy_store_relaxed(counter, sy_load_relaxed(counter) + 1);
}

static void count_section(sy_rcl_servicer *self, pass_record *pass, const sy_rcl_lock *lock)
{
    count_one(&self->sections);
    if (!pass->first_lock) {
        pass->first_lock = lock;
        count_one(&self->busy_passes);
    } else if (lock != pass->first_lock && !pass->mixed) {
        pass->mixed = true;
        count_one(&self->mixed_passes);
    }
}

/* The claimed request's lock, now held; or NULL if that is busy, or the request has been served. */
static sy_rcl_lock *take_request(sy_rcl_servicer *self, sy_rcl_request *request)
{
    if (sy_load_acquire(&request->state) != SY_RCL_ASKED) /* pairs with the store in sy_rcl_ask */
        return NULL;
    sy_rcl_lock *lock = request->lock;
    return sy_rcl_try_lock(self, lock) ? lock : NULL;
}

static void answer(sy_rcl_servicer *self, sy_rcl_request *request, uint64_t result)
{
    request->result = result;
    sy_store_release(&request->state, SY_RCL_ANSWERED); /* pairs with sy_rcl_await_answer */
    if (SY_UNLIKELY(self->suspended)) {
        self->suspended = false;
        sy_futex_wake_one(&request->state);
    }
}

/* Returns the word that holds the claim, or NULL. The acquires pair with the ends of others'
 * claims, so that an answer is seen as given. */
static sy_atomic_u32 *try_to_claim(sy_rcl_servicer *self, uint32_t index)
{
    sy_rcl_server *server = self->server;
    if (SY_LIKELY(self == server->pool && server->can_fence)) {
        sy_store_release(&server->leader_claim, index + 1);
        sy_fence_light();
        if (SY_LIKELY(sy_load_acquire(&server->followers) == 0))
            return &server->leader_claim;
        sy_store_release(&server->leader_claim, 0);
    } else if (sy_load_acquire(&server->leader_claim) == index + 1) {
        return NULL;
    }
    return sy_swap_acquire(&server->claims[index], 1) ? NULL : &server->claims[index];
}

static void try_to_serve(sy_rcl_servicer *self, uint32_t index, pass_record *pass)
{
    sy_rcl_request *request = &self->server->requests[index];
    sy_atomic_u32 *claim = try_to_claim(self, index);
    if (!claim)
        return;
    sy_rcl_lock *lock = take_request(self, request);
    if (lock) {
        count_section(self, pass, lock);
        self->request = request;
        uint64_t result = sy_request_run(&request->call, lock->object);
        sy_rcl_unlock(lock); /* first, since the client may free it on the answer */
        answer(self, request, result);
    }
    sy_store_release(claim, 0);
}

/* False if no client was asking. */
static bool pass_over_requests(sy_rcl_servicer *self)
{
    sy_rcl_server *server = self->server;
    pass_record pass = {false, false, NULL};
    uint32_t used = sy_seats_used(&server->seats);
    sy_store_relaxed(&server->heartbeat, sy_load_relaxed(&server->heartbeat) + 1);
    for (uint32_t i = 0; i < used; i++) {
        if (sy_load_relaxed(&server->requests[i].state) != SY_RCL_ASKED)
            continue;
        if (!pass.found)
            sy_fetch_add_relaxed(&server->free_threads, SY_RCL_MINUS_ONE);
        pass.found = true;
        try_to_serve(self, i, &pass);
    }
    if (pass.found)
        sy_fetch_add_relaxed(&server->free_threads, 1);
    return pass.found;
}

static bool idle_for_long(idleness *idle)
{
    if (++idle->passes % PASSES_PER_CLOCK_READ != 0)
        return false;
    uint64_t now = sy_now_ns();
    if (idle->passes == PASSES_PER_CLOCK_READ)
        idle->since_ns = now;
    return now - idle->since_ns >= SY_SPIN_BEFORE_SLEEP_NS;
}

/* The sleeper still counts as free: any client that waits wakes it. */
static void sleep_until_asked(sy_rcl_server *server)
{
    (void)sy_cas_relaxed(&server->mode, SY_RCL_AWAKE, SY_RCL_ASLEEP);
    while (sy_load_relaxed(&server->mode) == SY_RCL_ASLEEP)
        sy_futex_wait(&server->mode, SY_RCL_ASLEEP);
}

/* With several threads in service: one free thread is enough, and it gives way to those whose
 * sections can go on. True if this thread is to park. */
static bool make_way(sy_rcl_servicer *self)
{
    sy_rcl_server *server = self->server;
    uint32_t free_threads = sy_load_relaxed(&server->free_threads);
    if (free_threads > 1) {
        if (self == server->pool)
            sy_rcl_wake(server); /* so that the other one parks */
        else if (sy_cas_relaxed(&server->free_threads, free_threads, free_threads - 1))
            return true;
    }
    sy_yield();
    return false;
}

/* Returns when the server is closed, or this thread is to park. */
static void service(sy_rcl_servicer *self)
{
    sy_rcl_server *server = self->server;
    const idleness fresh = {0, 0, {0}};
    idleness idle = fresh;
    while (sy_load_acquire(&server->mode) != SY_RCL_CLOSED) { /* pairs with close_server */
        bool found = pass_over_requests(self);
        if (SY_UNLIKELY(sy_load_relaxed(&server->servicing_threads) > 1) && make_way(self))
            return;
        if (found) {
            idle = fresh;
        } else if (!server->config.never_sleep && idle_for_long(&idle) &&
                   sy_load_relaxed(&server->free_threads) == 1) {
            sleep_until_asked(server);
            idle = fresh;
        } else {
            sy_spin(&idle.waiter);
        }
    }
}

void sy_rcl_server_serve(sy_rcl_server *server)
{
    void *role = sy_thread_role();
    sy_store_relaxed(&server->leader_id, sy_thread_id());
    sy_thread_set_role(server->pool);
    service(server->pool);
    sy_thread_set_role(role);
}

/* A process can forbid itself the heavy fence after the server's start. A pause far longer than a
 * store takes to become visible then stands in for it. */
static void service_as_follower(sy_rcl_servicer *self)
{
    const uint32_t unfenced_pause_ns = 2000000;
    sy_rcl_server *server = self->server;
    sy_fetch_add_relaxed(&server->followers, 1);
    if (server->can_fence && !sy_fence_heavy())
        sy_pause_for(unfenced_pause_ns);
    service(self);
    sy_fetch_add_release(&server->followers, SY_RCL_MINUS_ONE); /* pairs with try_to_claim */
}

void sy_rcl_servicer_main(void *servicer)
{
    sy_rcl_servicer *self = (sy_rcl_servicer *)servicer;
    sy_thread_set_role(self);
    for (uint32_t duty; (duty = sy_load_relaxed(&self->duty)) != SY_RCL_DISMISSED;) {
        if (duty == SY_RCL_PARKED) {
            sy_futex_wait(&self->duty, SY_RCL_PARKED);
            continue;
        }
        sy_thread_follow(sy_load_relaxed(&self->server->leader_id));
        service_as_follower(self);
        (void)sy_cas_relaxed(&self->duty, SY_RCL_SERVICING, SY_RCL_PARKED);
        sy_fetch_add_relaxed(&self->server->servicing_threads, SY_RCL_MINUS_ONE);
    }
}

void sy_rcl_suspend(sy_rcl_servicer *self)
{
    if (!self->suspended)
        sy_store_relaxed(&self->request->state, SY_RCL_SUSPENDED);
    self->suspended = true;
    sy_rcl_call_manager(self->server);
}
