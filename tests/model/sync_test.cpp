/* The family of sync.h. A lost wake-up shows as a deadlock. */
#include "model.hpp"

#include "locks/sync/cond.h"
#include "locks/sync/once.h"
#include "locks/sync/rwlock.h"

/* The scenarios lock by a script, which clang cannot follow. */
#ifdef __clang__
#pragma clang diagnostic ignored "-Wthread-safety"
#endif

static uint64_t soon()
{
    return sy_now_ns() + 60;
}

static void a_timed_locker_gives_up()
{
    sy_mutex mutex;
    SY_GUARDED(unsigned) data;
    run_threads(3, [&](unsigned t) {
        if (t == 0) {
            bool taken = sy_mutex_enter_before(&mutex, soon());
            SOMETIMES(taken);
            SOMETIMES(!taken);
            if (!taken)
                return;
        } else if (!sy_mutex_try_enter(&mutex)) {
            sy_mutex_enter(&mutex);
        }
        data++;
        sy_yield();
        sy_mutex_exit(&mutex);
    });
}

/* Thread 0 signals once for each of the others. The first `timed` of those may time out instead,
 * and one that a signal has woken passes it on. */
template <unsigned waiters, unsigned timed> static void no_signal_is_lost()
{
    sy_mutex mutex;
    sy_cond cond;
    SY_GUARDED(unsigned) items;
    run_threads(1 + timed + waiters, [&](unsigned t) {
        for (unsigned i = 0; t == 0 && i < waiters; i++) {
            sy_mutex_enter(&mutex);
            items++;
            sy_mutex_exit(&mutex);
            sy_cond_signal(&cond);
        }
        if (t == 0)
            return;
        sy_mutex_enter(&mutex);
        if (t > timed) {
            while (items == 0)
                sy_cond_wait(&cond, &mutex);
            items--;
        } else if (sy_cond_wait_before(&cond, &mutex, soon())) {
            sy_cond_signal(&cond);
        }
        sy_mutex_exit(&mutex);
    });
    CHECK(items == 0 && sy_cond_is_idle(&cond));
}

/* The first of the waiters keeps timing out. */
template <unsigned waiters> static void a_cond_is_freed_after_a_broadcast()
{
    sy_mutex mutex;
    SY_GUARDED(sy_cond *) cond;
    cond = SY_NEW(sy_cond, 1);
    run_threads(1 + waiters, [&](unsigned t) {
        sy_mutex_enter(&mutex);
        sy_cond *mine = cond;
        if (t == waiters) {
            sy_cond_broadcast(mine);
            SY_DELETE(mine);
            cond = nullptr;
        } else if (mine && t == 0) {
            bool woken = sy_cond_wait_before(mine, &mutex, soon());
            SOMETIMES(woken);
            SOMETIMES(!woken && cond == nullptr);
        } else if (mine) {
            sy_cond_wait(mine, &mutex);
            CHECK(cond == nullptr);
        }
        sy_mutex_exit(&mutex);
    });
}

/* r and w read and write; R and W try first. */
static bool enter(sy_rwlock *lock, char action)
{
    bool writes = action == 'w' || action == 'W';
    if (writes && !(action == 'W' && sy_rwlock_try_enter_write(lock)))
        sy_rwlock_enter_write(lock);
    if (!writes && !(action == 'R' && sy_rwlock_try_enter_read(lock)))
        sy_rwlock_enter_read(lock);
    return writes;
}

template <unsigned threads> static void play(const char *const (&scripts)[threads])
{
    sy_rwlock lock;
    SY_GUARDED(unsigned) data;
    unsigned writes = 0;
    run_threads(threads, [&](unsigned t) {
        for (const char *action = scripts[t]; *action; action++) {
            bool is_writer = enter(&lock, *action);
            if (is_writer)
                data = ++writes;
            for (int i = 0; i < 3; i++) /* long enough for the waiters to sleep */
                sy_yield();
            CHECK(data == writes);
            (is_writer ? sy_rwlock_exit_write : sy_rwlock_exit_read)(&lock);
        }
    });
    CHECK(sy_load_relaxed(&lock.word) == 0);
}

static void a_reader_and_a_writer()
{
    play({"rR", "wW"});
}

static void four_threads_read_and_write()
{
    play({"rw", "wr", "Rr", "Ww"});
}

/* The holder takes the lock back at once, while the other side is at the head of the queue. */
template <bool holder_writes> static void the_head_of_the_queue_is_next()
{
    sy_rwlock lock;
    SY_GUARDED(bool) served;
    auto leave = holder_writes ? sy_rwlock_exit_write : sy_rwlock_exit_read;
    enter(&lock, holder_writes ? 'w' : 'r');
    run_threads(2, [&](unsigned t) {
        if (t == 0) {
            SY_AWAIT(sy_load_relaxed(&lock.word) & SY_RWLOCK_ASLEEP);
            leave(&lock);
            enter(&lock, holder_writes ? 'w' : 'r');
            CHECK(served);
            leave(&lock);
        } else {
            enter(&lock, holder_writes ? 'r' : 'w');
            served = true;
            (holder_writes ? sy_rwlock_exit_read : sy_rwlock_exit_write)(&lock);
        }
    });
}

/* Each thread reads and then writes, and the last one frees the lock. */
template <unsigned threads> static void an_rwlock_is_freed_as_soon_as_released()
{
    sy_rwlock *lock = SY_NEW(sy_rwlock, 1);
    SY_GUARDED(unsigned) done;
    run_threads(threads, [&](unsigned) {
        sy_rwlock_enter_read(lock);
        sy_rwlock_exit_read(lock);
        sy_rwlock_enter_write(lock);
        bool last = ++done == threads;
        sy_yield();
        sy_rwlock_exit_write(lock);
        if (last)
            SY_DELETE(lock);
    });
}

static void once_runs_once()
{
    sy_once once;
    SY_GUARDED(unsigned) calls;
    auto count = [](void *argument) {
        sy_yield();
        sy_yield();
        ++*static_cast<SY_GUARDED(unsigned) *>(argument);
    };
    run_threads(3, [&](unsigned) {
        sy_once_call(&once, count, &calls);
        CHECK(calls == 1);
    });
}

int main()
{
    VERIFY_LARGE(a_timed_locker_gives_up);
    VERIFY((no_signal_is_lost<1, 0>));
    VERIFY_LARGE((no_signal_is_lost<1, 1>));
    VERIFY_LARGE((no_signal_is_lost<2, 1>));
    VERIFY(a_cond_is_freed_after_a_broadcast<1>);
    VERIFY_LARGE(a_cond_is_freed_after_a_broadcast<3>);
    VERIFY(a_reader_and_a_writer);
    VERIFY_LARGE(four_threads_read_and_write);
    VERIFY(the_head_of_the_queue_is_next<true>);
    VERIFY(the_head_of_the_queue_is_next<false>);
    VERIFY(an_rwlock_is_freed_as_soon_as_released<2>);
    VERIFY_LARGE(an_rwlock_is_freed_as_soon_as_released<3>);
    VERIFY(once_runs_once);
}
