#include "tbb.h"

#include <new>
#include <oneapi/tbb/mutex.h>

static_assert(sizeof(tbb::mutex) <= sizeof(sy_tbb_lock));
static_assert(alignof(tbb::mutex) <= alignof(sy_tbb_lock));

static tbb::mutex *mutex_in(sy_tbb_lock *lock)
{
    return std::launder(reinterpret_cast<tbb::mutex *>(lock));
}

int sy_tbb_init(sy_tbb_lock *lock, const sy_lock_config *)
{
    new (lock) tbb::mutex;
    return 0;
}

void sy_tbb_destroy(sy_tbb_lock *lock)
{
    mutex_in(lock)->~mutex();
}

void sy_tbb_acquire(sy_tbb_lock *lock, sy_tbb_context *)
{
    mutex_in(lock)->lock();
}

void sy_tbb_release(sy_tbb_lock *lock, sy_tbb_context *)
{
    mutex_in(lock)->unlock();
}
