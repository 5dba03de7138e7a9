/* Treiber's stack, with nodes that come back as soon as they may. */
#define SY_POOL_BATCH 1
#define SY_HAZARD_BUCKETS 1
#define SY_TREIBER_BATCH(threads) 1
#include "container_scenarios.hpp"

#include "apps/treiber.h"

static void play(std::initializer_list<const char *> scripts)
{
    sy_treiber *stack = model::make_uninitialized<sy_treiber>();
    CHECK(sy_treiber_init(stack, (unsigned)scripts.size() - 1) == 0);
    shipping log;
    log.play(
        scripts,
        [&](unsigned thread, uint64_t item) { return sy_treiber_push(stack, thread, item); },
        [&](unsigned thread) { return sy_treiber_pop(stack, thread); });
    sy_treiber_destroy(stack);
    SY_DELETE(stack);
}

static void a_producer_and_a_consumer()
{
    play({"", "pp", "tt"});
}

/* Unprotected, the top node would be back on top, with another below it. */
static void the_top_node_cannot_come_back()
{
    play({"pp", "t", "ttpp"});
}

static void three_threads_push_and_pop()
{
    play({"p", "ptp", "tpt", "ptt"});
}

int main()
{
    VERIFY(a_producer_and_a_consumer);
    VERIFY(the_top_node_cannot_come_back);
    VERIFY_LARGE(three_threads_push_and_pop);
}
