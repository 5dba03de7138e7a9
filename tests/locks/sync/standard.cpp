/* sync.hpp with the standard's guards and clocks. Run by tests/locks/sync_tools_test.sh. */
#include <syncscope/sync.hpp>

#include <thread>
#if __cplusplus >= 201703L
#include <shared_mutex>
#endif

#include "tests/tap.h"

using namespace std::chrono;
using guard = std::unique_lock<sy::mutex>;

static_assert(sizeof(sy::mutex) == sizeof(sy_mutex), "nothing is added");

static sy::mutex mutex;
static sy::condition_variable cond;

/* Has another epoch and unit, runs at half speed, and may throw. */
struct slow_clock {
    using duration = microseconds;
    using time_point = std::chrono::time_point<slow_clock>;
    static time_point now()
    {
        return time_point(duration_cast<duration>(steady_clock::now().time_since_epoch()) / 2 -
                          hours(1000000));
    }
};

template <class Clock> static void deadlines_pass()
{
    guard held(mutex);
    std::thread([] {
        auto deadline = Clock::now() + milliseconds(2);
        CHECK(!guard(mutex, deadline) && Clock::now() >= deadline);
        CHECK(!guard(mutex, hours::min()) && !guard(mutex, duration<double>(1e-4)));
        CHECK(!guard(mutex, time_point<Clock, hours>::min()));
    }).join();
    auto deadline = Clock::now() + milliseconds(2);
    CHECK(!cond.wait_until(held, deadline, [] { return false; }) && Clock::now() >= deadline);
    CHECK(cond.wait_for(held, hours::min()) == std::cv_status::timeout);
}

template <class Wait> static void is_woken(Wait wait)
{
    guard held(mutex);
    std::thread waker([] {
        guard mine(mutex, hours::max());
        CHECK(mine.owns_lock());
        std::this_thread::sleep_for(milliseconds(2));
        cond.notify_one();
    });
    std::this_thread::sleep_for(milliseconds(2));
    CHECK(wait(held) == std::cv_status::no_timeout);
    held.unlock();
    waker.join();
}

static void the_longest_waits_do_not_overflow()
{
    is_woken([](guard &held) { return cond.wait_for(held, hours::max()); });
    is_woken([](guard &held) { return cond.wait_for(held, nanoseconds::max()); });
    is_woken([](guard &held) { return cond.wait_until(held, steady_clock::time_point::max()); });
    is_woken(
        [](guard &held) { return cond.wait_until(held, time_point<system_clock, hours>::max()); });
}

static void the_standard_guards_work()
{
    sy::shared_mutex shared;
    std::condition_variable_any any;
    bool done = false;
    std::thread writer([&] {
#if __cplusplus >= 201703L
        std::scoped_lock both(mutex, shared);
#else
        std::lock_guard<sy::shared_mutex> one(shared);
#endif
        done = true;
        any.notify_all();
    });
#if __cplusplus >= 201703L
    std::shared_lock<sy::shared_mutex> held(shared);
#else
    std::unique_lock<sy::shared_mutex> held(shared);
#endif
    any.wait(held, [&] { return done; });
    writer.join();
    std::thread([&] { CHECK(!shared.try_lock()); }).join();
}

int main()
{
    RUN(deadlines_pass<steady_clock>);
    RUN(deadlines_pass<system_clock>);
    RUN(deadlines_pass<slow_clock>);
    RUN(the_longest_waits_do_not_overflow);
    RUN(the_standard_guards_work);
}
