#include "programs/preload/deadline.h"

/* The clock is read again after each sleep, so one that is set meanwhile is followed. */
static uint64_t time_left(const void *opaque)
{
    const deadline *limit = opaque;
    struct timespec now;
    clock_gettime(limit->clock, &now);
    if (limit->time->tv_sec < now.tv_sec)
        return 0;
    int64_t seconds = limit->time->tv_sec - now.tv_sec;
    int64_t ns = (seconds < 10 ? seconds : 10) * 1000000000 + limit->time->tv_nsec - now.tv_nsec;
    return ns > 0 ? (uint64_t)ns : 0;
}

bool deadline_has_passed(deadline limit)
{
    return time_left(&limit) == 0;
}

bool acquire_before(sy_adaptive_lock *lock, deadline limit)
{
    return sy_adaptive_contend_until(lock, time_left, &limit);
}
