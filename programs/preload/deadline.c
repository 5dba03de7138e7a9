/* The adaptive lock's wait, for a waiter that may leave the queue: see locks/adaptive.h. */
#include "programs/preload/deadline.h"

#include <linux/futex.h>
#include <sys/syscall.h>
#include <unistd.h>

bool deadline_has_passed(deadline limit)
{
    struct timespec now;
    clock_gettime(limit.clock, &now);
    return now.tv_sec != limit.time->tv_sec ? now.tv_sec > limit.time->tv_sec
                                            : now.tv_nsec >= limit.time->tv_nsec;
}

/* The kernel is given the deadline itself, so that it follows a clock that is set meanwhile. */
static void sleep_until(sy_parked *self, deadline limit)
{
    int saved_errno = errno;
    int clock_flag = limit.clock == CLOCK_REALTIME ? FUTEX_CLOCK_REALTIME : 0;
    syscall(SYS_futex, &self->signal, FUTEX_WAIT_BITSET_PRIVATE | clock_flag, SY_ADAPTIVE_SLEEP,
            limit.time, NULL, FUTEX_BITSET_MATCH_ANY);
    errno = saved_errno;
}

static void join_queue(sy_parking_bucket *bucket, sy_parked *self)
{
    sy_parking_turn turn;
    sy_parking_enter(bucket, &turn);
    bool first = !sy_parking_first(bucket, self->address);
    sy_store_relaxed(&self->signal, first ? SY_ADAPTIVE_RETRY : SY_ADAPTIVE_SLEEP);
    sy_parking_append(bucket, self);
    sy_parking_leave(bucket, &turn);
}

/* True with the lock. After false it may still have been granted. */
static bool wait_in_queue(sy_adaptive_lock *lock, sy_parking_bucket *bucket, sy_parked *self,
                          deadline limit)
{
    bool fenced = true;
    for (unsigned losses = 0; !deadline_has_passed(limit);) {
        if (sy_load_relaxed(&self->signal) != SY_ADAPTIVE_SLEEP) {
            if (sy_adaptive_rearm(bucket, self, losses++ >= SY_ADAPTIVE_LOSSES))
                return true;
            fenced = sy_fence_heavy();
        } else if (fenced) {
            sleep_until(self, limit);
        } else {
            sy_futex_wait_for(&self->signal, SY_ADAPTIVE_SLEEP, SY_ADAPTIVE_UNFENCED_SLEEP_NS);
        }
        if (sy_adaptive_try_acquire(lock, NULL))
            return true;
    }
    return false;
}

/* If we were first, the next waiter takes over: armed if we hold the lock, and otherwise woken to
 * arm itself. Returns whether we hold it. */
static bool leave_queue(sy_parking_bucket *bucket, sy_parked *self, bool ours)
{
    sy_parking_turn turn;
    sy_parking_enter(bucket, &turn);
    ours = ours || sy_load_relaxed(&self->signal) == SY_ADAPTIVE_GRANTED;
    bool was_first = sy_parking_first(bucket, self->address) == self;
    sy_parking_set_armed(self, false);
    sy_parking_remove(bucket, self);
    sy_parked *next = was_first ? sy_parking_first(bucket, self->address) : NULL;
    if (next && ours)
        sy_parking_set_armed(next, true);
    else if (next)
        sy_store_relaxed(&next->signal, SY_ADAPTIVE_RETRY);
    sy_parking_leave(bucket, &turn);
    if (next && !ours)
        sy_futex_wake_one(&next->signal);
    return ours;
}

bool acquire_before(sy_adaptive_lock *lock, deadline limit)
{
    if (deadline_has_passed(limit))
        return false;
    if (sy_adaptive_spin(lock))
        return true;
    sy_parking_bucket *bucket = sy_parking_bucket_of(lock);
    sy_parked self = {.address = lock};
    join_queue(bucket, &self);
    return leave_queue(bucket, &self, wait_in_queue(lock, bucket, &self, limit));
}
