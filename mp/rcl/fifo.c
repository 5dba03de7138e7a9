/* Remote Core Locking under real-time scheduling, as in the paper: the manager above the servicing
 * threads, and the backup below them, all on one CPU.
 *
 * Such threads could starve everything else on that CPU. So for the last tenth of every second, the
 * manager makes them normal threads. The clock is the system's, so all servers of all processes
 * rest together, even if they take every CPU and the kernel's own throttling is off. */
#include "internals.h"

enum { SCHEDULE_NS = 1000000000, REST_NS = 4 * SY_RCL_FIFO_MAX_TIMEOUT_NS };

void sy_rcl_fifo_set_priorities(sy_rcl_server *server)
{
    sy_rcl_manager *manager = &server->manager;
    for (unsigned i = 0; i < manager->pool_size; i++)
        sy_thread_set_priority(&server->pool[i].thread,
                               manager->real_time ? SY_PRIORITY_FIFO_MIDDLE : SY_PRIORITY_NORMAL);
    if (manager->has_backup)
        sy_thread_set_priority(&manager->backup,
                               manager->real_time ? SY_PRIORITY_FIFO_LOW : SY_PRIORITY_NORMAL);
}

void sy_rcl_fifo_keep_schedule(sy_rcl_server *server)
{
    bool real_time = sy_now_ns() % SCHEDULE_NS < SCHEDULE_NS - REST_NS;
    if (real_time == server->manager.real_time)
        return;
    server->manager.real_time = real_time;
    sy_rcl_fifo_set_priorities(server);
}

static bool is_servicing(sy_rcl_servicer *servicer)
{
    return sy_load_relaxed(&servicer->duty) == SY_RCL_SERVICING;
}

/* Nothing preempts a section that spins. So the servicing threads are elected in turn, by sending
 * all the others to the back of the queue: that is where a thread goes when its priority rises. */
void sy_rcl_fifo_elect(sy_rcl_server *server)
{
    sy_rcl_manager *manager = &server->manager;
    if (!manager->real_time || sy_load_relaxed(&server->mode) != SY_RCL_AWAKE)
        return;
    do
        manager->elected = (manager->elected + 1) % manager->pool_size;
    while (!is_servicing(&server->pool[manager->elected])); /* the leader always is */
    for (unsigned i = 0; i < manager->pool_size; i++) {
        if (i == manager->elected || !is_servicing(&server->pool[i]))
            continue;
        sy_thread_set_priority(&server->pool[i].thread, SY_PRIORITY_FIFO_LOW);
        sy_thread_set_priority(&server->pool[i].thread, SY_PRIORITY_FIFO_MIDDLE);
    }
}
