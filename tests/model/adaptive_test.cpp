/* What the adaptive lock promises beyond lock_scenarios.hpp. A lost wake-up shows as a deadlock. */
#include "model.hpp"

#include "locks/adaptive.h"

#define SY_LOCK adaptive
#include "lock_scenarios.hpp"

static sy_parking_bucket *const bucket = sy_parking_bucket_of(nullptr);

static void check_bucket_is_empty()
{
    CHECK(!bucket->first && !bucket->last && !sy_load_relaxed(&bucket->guard));
    CHECK(sy_load_relaxed(sy_parking_armed_count(nullptr)) == 0);
}

/* Long enough for the waiters to stop spinning. */
static void hold_for_a_while()
{
    for (int i = 0; i < 3; i++)
        sy_yield();
}

/* Thread t takes lock t % locks. Nobody comes later to make up for a missed wake-up. */
template <unsigned threads, unsigned locks, unsigned rounds> static void sleepers_are_woken()
{
    sy_adaptive_lock lock[locks]; /* zeroed, without init */
    SY_GUARDED(unsigned) data[locks];
    run_threads(threads, [&](unsigned t) {
        for (unsigned round = 0; round < rounds; round++) {
            sy_adaptive_acquire(&lock[t % locks], nullptr);
            data[t % locks]++;
            if (model::choose(2) == 0)
                hold_for_a_while();
            sy_adaptive_release(&lock[t % locks], nullptr);
        }
    });
    check_bucket_is_empty();
}

/* The last user frees the lock, while the one before may still be inside release. */
template <unsigned threads> static void freed_as_soon_as_released()
{
    struct counted {
        sy_adaptive_lock lock;
        SY_GUARDED(unsigned) users;
    } *object = SY_NEW(counted, 1);
    object->users = threads;
    unsigned releasing = 0;
    run_threads(threads, [&](unsigned) {
        sy_adaptive_acquire(&object->lock, nullptr);
        bool last = --object->users == 0;
        hold_for_a_while();
        releasing++;
        sy_adaptive_release(&object->lock, nullptr);
        releasing--;
        if (last) {
            SY_DELETE(object);
            SOMETIMES(releasing > 0);
        }
    });
    check_bucket_is_empty();
}

static bool has_starving_waiter(sy_adaptive_lock *lock)
{
    sy_parking_turn turn;
    sy_parking_enter(bucket, &turn);
    sy_parked *first = sy_parking_first(bucket, lock);
    bool starving = first && first->starving;
    sy_parking_leave(bucket, &turn);
    return starving;
}

/* Thread 0 takes the lock back as soon as it has released it. */
template <unsigned victims> static void a_starving_waiter_is_handed_the_lock()
{
    sy_adaptive_lock lock;
    SY_GUARDED(unsigned) served;
    sy_adaptive_acquire(&lock, nullptr);
    run_threads(1 + victims, [&](unsigned t) {
        if (t > 0) {
            sy_adaptive_acquire(&lock, nullptr);
            served++;
        }
        for (unsigned round = 0; t == 0 && round < 4 && served < victims; round++) {
            hold_for_a_while();
            bool starving = has_starving_waiter(&lock);
            unsigned served_before = served;
            SOMETIMES(starving);
            sy_adaptive_release(&lock, nullptr);
            sy_adaptive_acquire(&lock, nullptr);
            CHECK(!starving || served > served_before);
        }
        sy_adaptive_release(&lock, nullptr);
    });
    CHECK(served == victims);
    check_bucket_is_empty();
}

template <void (*scenario)()> static void without_membarrier()
{
    model::refuse_heavy_fence();
    scenario();
}

int main()
{
    VERIFY((sleepers_are_woken<2, 1, 1>));
    VERIFY((sleepers_are_woken<3, 1, 1>));
    VERIFY_LARGE((sleepers_are_woken<4, 1, 2>));
    VERIFY_LARGE((sleepers_are_woken<4, 2, 2>));
    VERIFY_LARGE((sleepers_are_woken<6, 2, 1>));
    VERIFY(freed_as_soon_as_released<2>);
    VERIFY_LARGE(freed_as_soon_as_released<4>);
    VERIFY(a_starving_waiter_is_handed_the_lock<1>);
    VERIFY_LARGE(a_starving_waiter_is_handed_the_lock<3>);

    VERIFY((without_membarrier<sleepers_are_woken<2, 1, 1>>));
    VERIFY_LARGE((without_membarrier<sleepers_are_woken<4, 1, 2>>));
    VERIFY_LARGE((without_membarrier<sleepers_are_woken<4, 2, 2>>));
    VERIFY_LARGE(without_membarrier<freed_as_soon_as_released<3>>);
    VERIFY_LARGE(without_membarrier<a_starving_waiter_is_handed_the_lock<2>>);
    VERIFY_LARGE(without_membarrier<two_locks_held>);
}
