/* Remote Core Locking: the manager and its backup (the paper's algorithm 3).
 *
 * The manager gives liveness. It looks at the server after each timeout, and if no pass has begun
 * and no thread is free, it adds one. That needs no priority: the kernel gives a normal thread its
 * turn on any load, beside a section that spins, and so it does for the new thread.
 *
 * The backup gives speed alone. It has the lowest priority, so it runs as soon as all servicing
 * threads are blocked, and calls the manager early. On a loaded CPU it may hardly run at all, so it
 * holds nothing that others need. Without FIFO it also takes a little time from a busy server, so
 * it is started by the first section that stalls, and rests when none has for a while. */
#include "internals.h"

enum { BACKUP_NAP_NS = 50000, BACKUP_LOOKS = 100 };

#define STARTING UINT32_MAX

static bool none_is_free(sy_rcl_server *server)
{
    return sy_load_relaxed(&server->free_threads) == 0;
}

/* True if no pass has begun since the caller's last look. */
static bool has_stalled(sy_rcl_server *server, uint32_t *heartbeat)
{
    uint32_t before = *heartbeat;
    *heartbeat = sy_load_relaxed(&server->heartbeat);
    return *heartbeat == before;
}

void sy_rcl_call_manager(sy_rcl_server *server)
{
    if (none_is_free(server) && sy_cas_relaxed(&server->manager.alarm, SY_RCL_QUIET, SY_RCL_CALLED))
        sy_futex_wake_one(&server->manager.alarm);
}

static void give_order(sy_atomic_u32 *word, uint32_t order)
{
    if (sy_swap_relaxed(word, order) != order)
        sy_futex_wake_one(word);
}

/* That the backup runs proves nothing, since the kernel gives even it a share, or another CPU. So
 * it looks twice. Its naps keep it from using up that share, which it needs in order to exit. */
static void backup_main(void *argument)
{
    sy_rcl_server *server = (sy_rcl_server *)argument;
    sy_atomic_u32 *duty = &server->manager.backup_duty;
    uint32_t heartbeat = 0;
    if (!server->config.fifo)
        sy_thread_set_priority(NULL, SY_PRIORITY_IDLE);
    for (uint32_t order; (order = sy_load_relaxed(duty)) != SY_RCL_QUIT;) {
        if (order == SY_RCL_QUIET) {
            sy_futex_wait(duty, SY_RCL_QUIET);
            if (sy_load_relaxed(duty) == SY_RCL_CALLED)
                sy_thread_follow(sy_load_relaxed(&server->leader_id));
        } else if (sy_load_relaxed(&server->mode) == SY_RCL_ASLEEP) {
            sy_futex_wait(&server->mode, SY_RCL_ASLEEP);
        } else {
            if (has_stalled(server, &heartbeat))
                sy_rcl_call_manager(server);
            sy_futex_wait_for(duty, SY_RCL_CALLED, BACKUP_NAP_NS);
        }
    }
}

static void call_backup(sy_rcl_server *server)
{
    sy_rcl_manager *manager = &server->manager;
    manager->backup_looks_left = BACKUP_LOOKS;
    give_order(&manager->backup_duty, SY_RCL_CALLED);
    if (manager->has_backup)
        return;
    manager->has_backup = sy_thread_start(&manager->backup, backup_main, server) == 0;
    if (server->config.fifo)
        sy_rcl_fifo_set_priorities(server);
}

static bool unpark_servicer(sy_rcl_server *server)
{
    for (unsigned i = 1; i < server->manager.pool_size; i++) {
        if (sy_cas_relaxed(&server->pool[i].duty, SY_RCL_PARKED, SY_RCL_SERVICING)) {
            sy_futex_wake_one(&server->pool[i].duty);
            return true;
        }
    }
    return false;
}

static bool start_servicer(sy_rcl_server *server)
{
    if (server->manager.pool_size > server->config.clients)
        return false;
    sy_rcl_servicer *added = &server->pool[server->manager.pool_size];
    added->server = server;
    added->number = server->manager.pool_size + 1;
    sy_thread_follow(sy_load_relaxed(&server->leader_id));
    if (sy_thread_start(&added->thread, sy_rcl_servicer_main, added) != 0)
        return false;
    server->manager.pool_size++;
    if (server->config.fifo)
        sy_rcl_fifo_set_priorities(server);
    return true;
}

static void adjust_pool_counts(sy_rcl_server *server, uint32_t change)
{
    sy_fetch_add_relaxed(&server->servicing_threads, change);
    sy_fetch_add_relaxed(&server->free_threads, change);
}

/* The thread counts as free before it runs, so a loaded machine does not make the pool grow. If
 * none can be had, the next look tries again. */
static void add_servicer(sy_rcl_server *server)
{
    adjust_pool_counts(server, 1);
    if (!unpark_servicer(server) && !start_servicer(server))
        adjust_pool_counts(server, SY_RCL_MINUS_ONE);
}

static void answer_call(sy_rcl_server *server)
{
    if (none_is_free(server))
        add_servicer(server);
    if (server->manager.backup_looks_left > 0)
        server->manager.backup_looks_left = BACKUP_LOOKS;
}

static void look_after_timeout(sy_rcl_server *server, uint32_t *heartbeat)
{
    sy_rcl_manager *manager = &server->manager;
    bool stalled = has_stalled(server, heartbeat);
    if (stalled && none_is_free(server)) {
        add_servicer(server);
        call_backup(server);
    }
    if (server->config.fifo) {
        if (stalled)
            sy_rcl_fifo_elect(server);
    } else if (manager->backup_looks_left > 0 && --manager->backup_looks_left == 0) {
        give_order(&manager->backup_duty, SY_RCL_QUIET);
    }
}

/* With its only thread asleep, a server has no section to watch. Real-time threads are never left
 * unwatched. */
static void wait_for_next_look(sy_rcl_server *server)
{
    if (server->config.fifo)
        sy_rcl_fifo_keep_schedule(server);
    else if (sy_load_relaxed(&server->mode) == SY_RCL_ASLEEP &&
             sy_load_relaxed(&server->servicing_threads) == 1)
        sy_futex_wait(&server->mode, SY_RCL_ASLEEP);
    sy_futex_wait_for(&server->manager.alarm, SY_RCL_QUIET, server->config.timeout_ns);
}

static int set_up_manager(sy_rcl_server *server)
{
    int status = server->config.pinned ? sy_thread_pin(NULL, server->config.cpu) : 0;
    if (status != 0 || !server->config.fifo)
        return status;
    status = sy_thread_set_priority(NULL, SY_PRIORITY_FIFO_HIGH);
    if (status == 0)
        call_backup(server);
    return status;
}

static void manager_main(void *argument)
{
    sy_rcl_server *server = (sy_rcl_server *)argument;
    sy_atomic_u32 *alarm = &server->manager.alarm;
    uint32_t heartbeat = 0;
    int status = set_up_manager(server);
    sy_store_relaxed(&server->manager.start_status, (uint32_t)status);
    while (status == 0 && sy_load_relaxed(alarm) != SY_RCL_QUIT) {
        wait_for_next_look(server);
        if (sy_cas_relaxed(alarm, SY_RCL_CALLED, SY_RCL_QUIET))
            answer_call(server);
        else
            look_after_timeout(server, &heartbeat);
    }
}

/* Yields, and does not wait to be woken: a manager that shares this CPU then gets as far as its
 * first sleep, and does not interrupt the first requests. */
int sy_rcl_manager_start(sy_rcl_server *server)
{
    sy_rcl_manager *manager = &server->manager;
    sy_store_relaxed(&manager->alarm, SY_RCL_QUIET);
    sy_store_relaxed(&manager->backup_duty, SY_RCL_QUIET);
    sy_store_relaxed(&manager->start_status, STARTING);
    manager->pool_size = 1;
    manager->elected = 0;
    manager->backup_looks_left = 0;
    manager->has_backup = false;
    manager->real_time = false;
    int status = sy_thread_start(&manager->thread, manager_main, server);
    if (status != 0)
        return status;
    manager->running = true;
    while (sy_load_relaxed(&manager->start_status) == STARTING)
        sy_yield();
    return (int)sy_load_relaxed(&manager->start_status);
}

/* The server must be closed, so that nobody sleeps on its mode. */
void sy_rcl_manager_stop(sy_rcl_server *server)
{
    sy_rcl_manager *manager = &server->manager;
    if (!manager->running)
        return;
    give_order(&manager->alarm, SY_RCL_QUIT);
    sy_thread_join(&manager->thread);
    for (unsigned i = 1; i < manager->pool_size; i++)
        give_order(&server->pool[i].duty, SY_RCL_DISMISSED);
    for (unsigned i = 1; i < manager->pool_size; i++)
        sy_thread_join(&server->pool[i].thread);
    if (!manager->has_backup)
        return;
    sy_thread_hasten(&manager->backup);
    give_order(&manager->backup_duty, SY_RCL_QUIT);
    sy_thread_join(&manager->backup);
}
