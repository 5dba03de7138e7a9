/* The two-lock queue, whose nodes go round through the pool one at a time. */
#define SY_POOL_BATCH 1
#include "container_scenarios.hpp"

#include "apps/queue.h"

static void play(std::initializer_list<const char *> scripts, bool own_caches)
{
    sy_queue *queue = model::make_uninitialized<sy_queue>();
    CHECK(sy_queue_init(queue) == 0);
    sy_ttas_lock head_lock, tail_lock;
    sy_pool_cache caches[4];
    for (sy_pool_cache &cache : caches)
        sy_pool_join(&queue->pool, &cache);
    auto call = [&](sy_ttas_lock *lock, auto section, unsigned thread, uint64_t item) {
        sy_container_request request = {item, own_caches ? &caches[thread] : NULL};
        sy_ttas_acquire(lock, NULL);
        uint64_t result = section(queue, &request);
        sy_ttas_release(lock, NULL);
        return result;
    };
    shipping log;
    log.play(
        scripts,
        [&](unsigned thread, uint64_t item) {
            return call(&tail_lock, sy_queue_enqueue, thread, item);
        },
        [&](unsigned thread) { return call(&head_lock, sy_queue_dequeue, thread, 0); });
    log.check_first_in_first_out();
    sy_queue_destroy(queue);
    SY_DELETE(queue);
}

static void nodes_return_to_the_producer()
{
    play({"ppp", "pp", "tttt"}, false);
}

static void both_threads_use_both_ends()
{
    play({"", "ptp", "tpt"}, true);
}

static void two_producers_and_two_consumers()
{
    play({"p", "pp", "pp", "tt", "ttt"}, false);
}

int main()
{
    VERIFY(nodes_return_to_the_producer);
    VERIFY(both_threads_use_both_ends);
    VERIFY_LARGE(two_producers_and_two_consumers);
}
