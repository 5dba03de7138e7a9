#include "programs/preload/algorithm.h"
#include "locks/selected.h"

static int init(void *lock)
{
    return lock_init(lock, NULL);
}

static int context_init(void *context)
{
    return lock_context_init(context);
}

static void context_destroy(void *context)
{
    lock_context_destroy(context);
}

static void acquire(void *lock, void *context)
{
    lock_acquire(lock, context);
}

static void release(void *lock, void *context)
{
    lock_release(lock, context);
}

const algorithm SELECTED(_algorithm) = {
    .is_hierarchical = (LOCK_TRAITS & SY_LOCK_HIERARCHICAL) != 0,
    .lock_bytes = sizeof(selected_lock),
    .context_bytes = sizeof(selected_context),
    .init = init,
    .context_init = context_init,
    .context_destroy = context_destroy,
    .acquire = acquire,
    .release = release,
};
