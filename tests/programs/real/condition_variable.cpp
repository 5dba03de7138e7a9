// Producers and consumers on a small queue, with each kind of wait that libstdc++ has.
#include <chrono>
#include <condition_variable>
#include <cstdio>
#include <deque>
#include <mutex>
#include <shared_mutex>
#include <thread>
#include <vector>

namespace
{

constexpr int pairs = 3;
constexpr long items_each = 2000;
constexpr std::size_t capacity = 4;
constexpr std::chrono::milliseconds moment{1};

std::mutex queue_mutex;
std::condition_variable has_room;
std::condition_variable has_items;
std::deque<long> queue;

std::recursive_timed_mutex sum_mutex;
long sum;
std::shared_mutex count_mutex;
long count;

void produce()
{
    for (long item = 1; item <= items_each; item++) {
        std::unique_lock<std::mutex> held(queue_mutex);
        has_room.wait(held, [] { return queue.size() < capacity; });
        queue.push_back(item);
        has_items.notify_one();
    }
}

long take()
{
    std::unique_lock<std::mutex> held(queue_mutex);
    while (queue.empty())
        has_items.wait_for(held, moment);
    long item = queue.front();
    queue.pop_front();
    held.unlock();
    has_room.notify_all();
    return item;
}

void consume()
{
    for (long i = 0; i < items_each; i++) {
        long item = take();
        while (!sum_mutex.try_lock_for(moment))
            continue;
        std::scoped_lock again(sum_mutex, count_mutex);
        sum_mutex.unlock();
        sum += item;
        count++;
    }
}

} // namespace

int main()
{
    std::vector<std::thread> threads;
    for (int i = 0; i < pairs; i++) {
        threads.emplace_back(produce);
        threads.emplace_back(consume);
    }
    for (std::thread &thread : threads)
        thread.join();
    std::unique_lock<std::mutex> held(queue_mutex);
    bool woken = has_items.wait_until(held, std::chrono::system_clock::now() + moment,
                                      [] { return !queue.empty(); });
    std::shared_lock<std::shared_mutex> reading(count_mutex);
    std::printf("%ld items, sum %ld, %s\n", count, sum, woken ? "some left" : "none left");
}
