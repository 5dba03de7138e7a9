#include "thread.h"

#include <errno.h>
#include <sched.h>
#include <signal.h>
#include <sys/syscall.h>
#include <unistd.h>

enum { MAX_CPUS = 16384 }; /* twice what Linux can be built for */

typedef struct {
    cpu_set_t sets[MAX_CPUS / CPU_SETSIZE];
} cpu_mask;

static _Thread_local void *current_role;

static void *thread_main(void *argument)
{
    sy_thread *thread = argument;
    thread->body(thread->argument);
    return NULL;
}

int sy_thread_start(sy_thread *thread, void (*body)(void *argument), void *argument)
{
    static const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGSYS};
    sigset_t blocked;
    sigset_t before;
    sigfillset(&blocked);
    for (size_t i = 0; i < SY_COUNT(faults); i++)
        sigdelset(&blocked, faults[i]);
    thread->body = body;
    thread->argument = argument;
    pthread_sigmask(SIG_SETMASK, &blocked, &before);
    int status = pthread_create(&thread->handle, NULL, thread_main, thread);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return status;
}

void sy_thread_join(sy_thread *thread)
{
    pthread_join(thread->handle, NULL);
}

static pthread_t handle_of(const sy_thread *thread)
{
    return thread ? thread->handle : pthread_self();
}

int sy_thread_pin(sy_thread *thread, unsigned cpu)
{
    if (cpu >= MAX_CPUS)
        return EINVAL;
    cpu_mask mask = {0};
    CPU_SET_S(cpu, sizeof mask, mask.sets);
    return pthread_setaffinity_np(handle_of(thread), sizeof mask, mask.sets);
}

int sy_thread_set_priority(sy_thread *thread, sy_priority priority)
{
    struct sched_param level = {0};
    int policy = priority == SY_PRIORITY_IDLE ? SCHED_IDLE : SCHED_OTHER;
    if (priority >= SY_PRIORITY_FIFO_LOW) {
        policy = SCHED_FIFO;
        level.sched_priority = 1 + (int)(priority - SY_PRIORITY_FIFO_LOW);
    }
    /* Always set, since clearing the flag needs privilege. */
    return pthread_setschedparam(handle_of(thread), policy | SCHED_RESET_ON_FORK, &level);
}

void sy_thread_hasten(sy_thread *thread)
{
    cpu_mask mask;
    if (sched_getaffinity(getpid(), sizeof mask, mask.sets) == 0)
        pthread_setaffinity_np(thread->handle, sizeof mask, mask.sets);
    sy_thread_set_priority(thread, SY_PRIORITY_NORMAL);
}

uint32_t sy_thread_id(void)
{
    return (uint32_t)syscall(SYS_gettid);
}

void sy_thread_follow(uint32_t id)
{
    cpu_mask mask;
    if (id != 0 && sched_getaffinity((pid_t)id, sizeof mask, mask.sets) == 0)
        sched_setaffinity(0, sizeof mask, mask.sets);
}

void *sy_thread_role(void)
{
    return current_role;
}

void sy_thread_set_role(void *role)
{
    current_role = role;
}
