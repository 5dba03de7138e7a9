/* pthread_rwlock_*, on locks/rw.h. That lock must not be taken twice by one thread, which POSIX
 * allows a reader, so each thread lists what it holds and counts the repeats there. */
#include "programs/preload/deadline.h"
#include "programs/preload/fork.h"
#include "programs/preload/native.h"
#include "programs/preload/pool.h"
#include "programs/preload/rw_state.h"

enum { FIRST_NAP_NS = 10000, LONGEST_NAP_NS = 500000 };

typedef enum { READ, WRITE } rw_side;
typedef enum { WAIT, TRY, WAIT_UNTIL } patience;

typedef struct hold {
    sy_rw_context context;
    struct hold *next;
    pthread_rwlock_t *rwlock;
    rw_state *state;
    rw_side side;
    size_t repeats;
} hold;

static PER_THREAD hold *holds;

static bool is_replaced(const pthread_rwlock_t *rwlock)
{
    need_settings();
    return settings.replaces_rwlocks && !rwlock->__data.__shared;
}

static hold *new_hold(pthread_rwlock_t *rwlock, rw_side side)
{
    pooled *item = pool_take(POOL_RW_HOLDS);
    if (SY_UNLIKELY(!item)) {
        item = pool_new(sizeof(hold));
        sy_rw_context_init(&((hold *)pool_contents(item))->context);
    }
    hold *taken = pool_contents(item);
    taken->context.reader.place = sy_current_place();
    taken->rwlock = rwlock;
    taken->side = side;
    taken->repeats = 0;
    return taken;
}

static void discard(hold *unused)
{
    pool_give(POOL_RW_HOLDS, (pooled *)unused - 1);
}

static void release(hold **link)
{
    hold *held = *link;
    *link = held->next;
    if (held->side == READ)
        sy_rw_read_release(&held->state->lock, &held->context);
    else
        sy_rw_write_release(&held->state->lock, &held->context);
    discard(held);
}

/* The link to this thread's hold on the lock, or NULL. */
static hold **find_hold(pthread_rwlock_t *rwlock)
{
    for (hold **link = &holds; *link; link = &(*link)->next) {
        if ((*link)->rwlock != rwlock)
            continue;
        if (SY_LIKELY((*link)->state == rw_state_hint(rwlock)))
            return link;
        release(link); /* it was initialised anew while held, as fork handlers do */
        break;
    }
    return NULL;
}

static bool try_acquire(hold *wanted)
{
    sy_rw_lock *lock = &wanted->state->lock;
    return wanted->side == READ ? sy_rw_read_try_acquire(lock, &wanted->context)
                                : sy_rw_write_try_acquire(lock, &wanted->context);
}

/* A reader's usual way in, which writes to nothing but its lane. */
static bool try_unpinned(hold *wanted)
{
    wanted->state = rw_state_hint(wanted->rwlock);
    if (wanted->side != READ || !rw_state_serves(wanted->state, wanted->rwlock) ||
        !try_acquire(wanted))
        return false;
    if (SY_LIKELY(rw_state_serves(wanted->state, wanted->rwlock)))
        return true;
    sy_rw_read_release(&wanted->state->lock, &wanted->context);
    return false;
}

/* The lock's queues cannot be left, so this polls. nanosleep would be a cancellation point. */
static int poll_until(hold *wanted, deadline limit)
{
    sy_atomic_u32 never_woken = {0};
    for (uint32_t nap_ns = FIRST_NAP_NS; !try_acquire(wanted);) {
        if (deadline_has_passed(limit))
            return ETIMEDOUT;
        sy_futex_wait_for(&never_woken, 0, nap_ns);
        nap_ns = nap_ns < LONGEST_NAP_NS / 2 ? nap_ns * 2 : LONGEST_NAP_NS;
    }
    return 0;
}

static int acquire_pinned(hold *wanted, patience how, deadline limit)
{
    int status = 0;
    wanted->state = rw_state_pin(wanted->rwlock);
    if (how == TRY)
        status = try_acquire(wanted) ? 0 : EBUSY;
    else if (how == WAIT_UNTIL)
        status = poll_until(wanted, limit);
    else if (wanted->side == READ)
        sy_rw_read_acquire(&wanted->state->lock, &wanted->context);
    else
        sy_rw_write_acquire(&wanted->state->lock, &wanted->context);
    rw_state_unpin(wanted->state);
    return status;
}

static int acquire(pthread_rwlock_t *rwlock, rw_side side, patience how, deadline limit)
{
    if (how == WAIT_UNTIL && !deadline_is_valid(limit))
        return EINVAL;
    hold **held = find_hold(rwlock);
    if (held && (*held)->side == WRITE)
        return how == TRY ? EBUSY : EDEADLK;
    if (held && side == READ) {
        (*held)->repeats++;
        return 0;
    }
    hold *wanted = new_hold(rwlock, side);
    int status = try_unpinned(wanted) ? 0 : acquire_pinned(wanted, how, limit);
    if (status != 0) {
        discard(wanted);
        return status;
    }
    wanted->next = holds;
    holds = wanted;
    return 0;
}

/* The forking thread takes what it held again, in states that nobody is queued on. */
void rwlock_after_fork(void)
{
    rw_state_after_fork();
    for (hold *held = holds; held; held = held->next)
        if (held->state == rw_state_hint(held->rwlock))
            acquire_pinned(held, WAIT, (deadline){0});
}

EXPORTED int pthread_rwlock_unlock(pthread_rwlock_t *rwlock)
{
    if (!is_replaced(rwlock))
        return native.rwlock_unlock(rwlock);
    hold **held = find_hold(rwlock);
    if (!held)
        return EPERM;
    if ((*held)->repeats > 0)
        (*held)->repeats--;
    else
        release(held);
    return 0;
}

#define DEFINE_SIDE(name, side)                                                                    \
    EXPORTED int pthread_rwlock_##name(pthread_rwlock_t *rwlock)                                   \
    {                                                                                              \
        return is_replaced(rwlock) ? acquire(rwlock, side, WAIT, (deadline){0})                    \
                                   : native.rwlock_##name(rwlock);                                 \
    }                                                                                              \
    EXPORTED int pthread_rwlock_try##name(pthread_rwlock_t *rwlock)                                \
    {                                                                                              \
        return is_replaced(rwlock) ? acquire(rwlock, side, TRY, (deadline){0})                     \
                                   : native.rwlock_try##name(rwlock);                              \
    }                                                                                              \
    EXPORTED int pthread_rwlock_timed##name(pthread_rwlock_t *rwlock, const struct timespec *time) \
    {                                                                                              \
        return is_replaced(rwlock)                                                                 \
                   ? acquire(rwlock, side, WAIT_UNTIL, (deadline){CLOCK_REALTIME, time})           \
                   : native.rwlock_timed##name(rwlock, time);                                      \
    }                                                                                              \
    EXPORTED int pthread_rwlock_clock##name(pthread_rwlock_t *rwlock, clockid_t clock,             \
                                            const struct timespec *time)                           \
    {                                                                                              \
        return is_replaced(rwlock) ? acquire(rwlock, side, WAIT_UNTIL, (deadline){clock, time})    \
                                   : native.rwlock_clock##name(rwlock, clock, time);               \
    }

DEFINE_SIDE(rdlock, READ)
DEFINE_SIDE(wrlock, WRITE)
