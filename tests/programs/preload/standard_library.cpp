// The C++ library's locks, which reach glibc by the clock* calls and from inside libstdc++.
#include <condition_variable>
#include <cstdio>
#include <mutex>
#include <shared_mutex>
#include <thread>

int main()
{
    using std::chrono::microseconds;
    constexpr int items = 100;
    std::mutex mutex;
    std::condition_variable changed;
    std::timed_mutex timed;
    std::shared_mutex shared;
    int slot = 0;
    int sum = 0;
    bool timed_out = false;

    std::lock_guard<std::timed_mutex> held(timed);
    std::shared_lock<std::shared_mutex> reading(shared);
    std::thread producer([&] {
        timed_out = !timed.try_lock_for(microseconds(200)) && !shared.try_lock();
        for (int item = 1; item <= items; item++) {
            std::unique_lock<std::mutex> lock(mutex);
            changed.wait(lock, [&] { return slot == 0; });
            slot = item;
            changed.notify_one();
        }
    });
    for (int taken = 0; taken < items; taken++) {
        std::unique_lock<std::mutex> lock(mutex);
        while (slot == 0)
            changed.wait_for(lock, microseconds(500));
        sum += slot;
        slot = 0;
        changed.notify_one();
    }
    producer.join();
    std::printf("%d %s\n", sum, timed_out ? "timed out" : "got a held lock");
}
