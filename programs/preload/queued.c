/* An algorithm in front of a mutex's word. A thread holds both throughout its section, so waiters
 * wait in the algorithm, and the word is contended only by try and timed calls.
 *
 * The algorithm's lock comes from the pool with a mutex's first user and goes back with its last.
 * The attachment holds the lock's address and the count of users, holder and waiters alike. Only
 * the holder lowers the count. */
#include "programs/preload/mutex.h"

/* Linux allows 2^22 threads. That leaves room for a 48-bit address that is a multiple of 64. */
enum { USER_BITS = 22, ALIGNMENT_BITS = 6 };

static uint64_t pack(pooled *lock)
{
    return (uint64_t)(uintptr_t)lock << (USER_BITS - ALIGNMENT_BITS);
}

static pooled *lock_in(uint64_t attachment)
{
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): address and count must change together */
    return (pooled *)(uintptr_t)(attachment >> USER_BITS << ALIGNMENT_BITS);
}

static bool predates_fork(const pooled *item)
{
    return item->generation != settings.generation;
}

static void check_init(int status)
{
    if (status != 0)
        die(1, "the chosen lock failed to initialise", NULL);
}

static pooled *take_lock(void)
{
    pooled *lock = pool_take(POOL_LOCKS);
    if (SY_UNLIKELY(!lock)) {
        lock = pool_new(settings.algorithm->lock_bytes);
        check_init(settings.algorithm->init(pool_contents(lock)));
    }
    return lock;
}

/* A hierarchical lock's context knows its cluster, so it is made anew when the thread has moved. */
static pooled *take_context(void)
{
    const algorithm *chosen = settings.algorithm;
    sy_place here = chosen->is_hierarchical ? sy_current_place() : (sy_place){0, 0};
    pooled *context = pool_take(POOL_CONTEXTS);
    if (SY_UNLIKELY(!context))
        context = pool_new(chosen->context_bytes);
    else if (SY_LIKELY(context->place.cluster == here.cluster &&
                       context->place.cache == here.cache))
        return context;
    else
        chosen->context_destroy(pool_contents(context));
    context->place = here;
    check_init(chosen->context_init(pool_contents(context)));
    return context;
}

/* Every change to the attachment both acquires and releases, which passes on the lock's set-up. */
static pooled *attach(replaced_mutex *mutex)
{
    uint64_t seen = sy_load_acquire(&mutex->attachment);
    if (lock_in(seen) && SY_UNLIKELY(predates_fork(lock_in(seen)))) {
        sy_cas_acq_rel(&mutex->attachment, seen, 0); /* its users are not in this process */
        seen = sy_load_acquire(&mutex->attachment);
    }
    pooled *spare = NULL;
    if (seen == 0) {
        spare = take_lock();
        if (SY_LIKELY(sy_cas_acq_rel(&mutex->attachment, 0, pack(spare) + 1)))
            return spare;
    }
    /* An addition cannot fail, as a CAS would among many arrivals. But the lock may have gone. */
    seen = sy_fetch_add_acq_rel(&mutex->attachment, 1) + 1;
    for (; !lock_in(seen); seen = sy_load_acquire(&mutex->attachment)) {
        spare = spare ? spare : take_lock();
        if (sy_cas_acq_rel(&mutex->attachment, seen, seen + pack(spare)))
            return spare;
    }
    if (spare)
        pool_give(POOL_LOCKS, spare);
    return lock_in(seen);
}

void queued_acquire(replaced_mutex *mutex)
{
    pooled *context = take_context();
    pooled *lock = attach(mutex);
    settings.algorithm->acquire(pool_contents(lock), pool_contents(context));
    sy_adaptive_acquire(&mutex->word, NULL);
    context->next = lock;
    mutex->context = context;
}

/* True for the last user. */
static bool detach(replaced_mutex *mutex, pooled *lock)
{
    uint64_t alone = pack(lock) + 1;
    if (sy_load_relaxed(&mutex->attachment) == alone &&
        sy_cas_acq_rel(&mutex->attachment, alone, 0))
        return true;
    sy_fetch_add_acq_rel(&mutex->attachment, UINT64_MAX);
    return false;
}

void queued_release(replaced_mutex *mutex)
{
    pooled *context = mutex->context;
    pooled *lock = context->next;
    mutex->context = NULL;
    if (SY_UNLIKELY(predates_fork(context))) {
        sy_adaptive_release(&mutex->word, NULL);
        return;
    }
    bool last = detach(mutex, lock);
    sy_adaptive_release(&mutex->word, NULL); /* from here on the mutex may be freed */
    settings.algorithm->release(pool_contents(lock), pool_contents(context));
    pool_give(POOL_CONTEXTS, context);
    if (last)
        pool_give(POOL_LOCKS, lock);
}
