/* A child has the parent's queues without the threads in them. It drops them all, and must do so
 * before any other fork handler unlocks a mutex. */
#include "programs/preload/fork.h"

#include "programs/preload/heap.h"
#include "programs/preload/native.h"
#include "programs/preload/pool.h"

static void start_afresh(void)
{
    settings.generation++;
    heap_after_fork();
    pool_after_fork();
    condition_after_fork();
    rwlock_after_fork();
}

__attribute__((constructor)) static void watch_for_fork(void)
{
    static sy_atomic_u32 is_watching;
    need_settings();
    if (!sy_swap_relaxed(&is_watching, 1) &&
        native.register_atfork(NULL, NULL, start_afresh, NULL) != 0)
        die(1, "out of memory for a fork handler", NULL);
}

/* What pthread_atfork calls. A child runs the handlers in order of registration, and other
 * libraries' constructors run before ours. */
EXPORTED int register_atfork(void (*prepare)(void), void (*parent)(void), void (*child)(void),
                             void *library) __asm__("__register_atfork");

int register_atfork(void (*prepare)(void), void (*parent)(void), void (*child)(void), void *library)
{
    watch_for_fork();
    return native.register_atfork(prepare, parent, child, library);
}
