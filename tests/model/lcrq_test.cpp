/* LCRQ, on rings of two cells that close at the second try and are used again at once. */
#define SY_HAZARD_BUCKETS 1
#define SY_CRQ_TRIES 2
#define SY_CRQ_PATIENCE 1
#define SY_LCRQ_CELL_NS 10 /* so that a second appender may run out of patience */
#include "container_scenarios.hpp"

#include "apps/lcrq.h"

static void play(std::initializer_list<const char *> scripts, uint32_t cluster_wait_ns = 0)
{
    sy_lcrq *queue = model::make_uninitialized<sy_lcrq>();
    const sy_lcrq_config config = {(unsigned)scripts.size() - 1, 2, cluster_wait_ns};
    CHECK(sy_lcrq_init(queue, &config) == 0);
    shipping log;
    log.play(
        scripts,
        [&](unsigned thread, uint64_t item) { return sy_lcrq_enqueue(queue, thread, item); },
        [&](unsigned thread) { return sy_lcrq_dequeue(queue, thread); });
    log.check_first_in_first_out();
    log.check_empty_takes();
    sy_lcrq_destroy(queue);
    SY_DELETE(queue);
}

/* Without the second look, what comes in between "empty" and the closing is lost. */
static void a_ring_fills_behind_a_dequeuer()
{
    play({"", "t", "ppp"});
}

/* One dequeuer is a lap behind, so the other marks its cell unsafe. */
static void a_dequeuer_is_lapped()
{
    play({"p", "t", "ttp", "pp"});
}

static void two_threads_append()
{
    play({"pp", "pt", "pt"});
}

static void a_ring_is_used_again()
{
    play({"pp", "pp", "tttppp"});
}

static void a_late_enqueuer_misses_a_whole_ring()
{
    play({"", "ppptttpppp", "p"});
}

static void a_new_ring_passes_through_a_third_thread()
{
    play({"pp", "p", "p", "ttt"});
}

static void four_threads_in_two_clusters()
{
    play({"pp", "ppt", "tpt", "ttp", "pt"}, 30);
}

int main()
{
    VERIFY(a_ring_fills_behind_a_dequeuer);
    VERIFY(two_threads_append);
    VERIFY(a_ring_is_used_again);
    VERIFY(a_late_enqueuer_misses_a_whole_ring);
    VERIFY_LARGE(a_dequeuer_is_lapped);
    VERIFY_LARGE(a_new_ring_passes_through_a_third_thread);
    VERIFY_LARGE(four_threads_in_two_clusters);
}
