/* The functions of platforms/thread.h. Any thread may run at any step, so CPUs and priorities make
 * no difference. */
#include "platform.hpp"

#include <errno.h>

/* These are zeroed for each execution. */
static model::guarded<void *> roles[model::max_threads];
static model::guarded<unsigned> allowed_threads;
static model::atomic<unsigned> started_threads;

void model::allow_library_threads(unsigned count)
{
    allowed_threads = count;
}

int sy_thread_start(sy_thread *thread, void (*body)(void *argument), void *argument)
{
    unsigned allowed = allowed_threads;
    if (sy_fetch_add_relaxed(&started_threads, 1) >= (allowed > 0 ? allowed : 2))
        return EAGAIN;
    thread->handle = model::spawn(body, argument);
    return 0;
}

void sy_thread_join(sy_thread *thread)
{
    model::join(static_cast<unsigned>(thread->handle));
}

int sy_thread_pin(sy_thread *, unsigned)
{
    return 0;
}

int sy_thread_set_priority(sy_thread *, sy_priority)
{
    return 0;
}

void sy_thread_hasten(sy_thread *)
{
}

uint32_t sy_thread_id(void)
{
    return model::self() + 1;
}

void sy_thread_follow(uint32_t)
{
}

void *sy_thread_role(void)
{
    return roles[model::self()];
}

void sy_thread_set_role(void *role)
{
    roles[model::self()] = role;
}
