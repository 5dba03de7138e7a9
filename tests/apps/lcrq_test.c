/* What LCRQ's enqueuers do when they all find the ring closed. */
#include <stdint.h>

static uint64_t cell_ns;
#define SY_LCRQ_CELL_NS cell_ns
#include "apps/lcrq.h"

#include "tests/tap.h"

#if SY_HAS_CAS_PAIR
enum { THREADS = 8, CELLS = 4 };

static sy_lcrq queue;
static sy_lcrq_ring *full;
static sy_atomic_u32 allocations;
static bool (*may_go_on)(void);

/* Stalls the first thread that makes a ring. */
static void *allocate(size_t bytes)
{
    if (may_go_on && sy_fetch_add_relaxed(&allocations, 1) == 0)
        SY_AWAIT(may_go_on());
    return aligned_alloc(SY_PAD_BYTES, bytes);
}

static void enqueue_one(unsigned thread)
{
    CHECK(sy_lcrq_enqueue(&queue, thread, CELLS + thread) == 0);
}

/* Returns how many rings were made in all. */
static unsigned overflow_at_once(bool (*stall_ends)(void))
{
    may_go_on = NULL;
    CHECK(sy_lcrq_init(&queue, &(sy_lcrq_config){THREADS, .ring_cells = CELLS}) == 0);
    full = queue.made;
    for (unsigned i = 0; i < CELLS; i++)
        CHECK(sy_lcrq_enqueue(&queue, 0, i) == 0);
    sy_store_relaxed(&allocations, 0);
    may_go_on = stall_ends;
    run_threads(THREADS, enqueue_one);
    unsigned rings = 0;
    for (const sy_lcrq_ring *ring = queue.made; ring; ring = ring->made_before)
        rings++;
    for (unsigned i = 0; i < CELLS + THREADS; i++)
        CHECK(sy_lcrq_dequeue(&queue, 0) < CELLS + THREADS);
    sy_lcrq_destroy(&queue);
    return rings;
}

static bool all_have_come(void)
{
    return sy_load_relaxed(&full->appenders) == THREADS;
}

static void a_crowd_makes_no_more_rings_than_its_items_fill(void)
{
    cell_ns = UINT64_C(10000000000);
    CHECK(overflow_at_once(all_have_come) == 1 + THREADS / CELLS);
}

static bool another_has_appended(void)
{
    return sy_load_relaxed(&full->next) != NULL;
}

static void a_stalled_thread_does_not_stop_the_others(void)
{
    cell_ns = 500;
    /* The stall ends only if another goes on. The stalled thread's ring may be used later. */
    CHECK(overflow_at_once(another_has_appended) >= 1 + THREADS / CELLS);
}

int main(void)
{
    sy_set_allocator(&(sy_allocator){allocate, free});
    RUN(a_crowd_makes_no_more_rings_than_its_items_fill);
    RUN(a_stalled_thread_does_not_stop_the_others);
    return 0;
}
#else
int main(void)
{
    (void)cell_ns;
    puts("ok - lcrq # SKIP no double-width compare-and-swap");
    return 0;
}
#endif
