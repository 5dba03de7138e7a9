/* A container's memory follows what it holds, and not how many operations it has seen. */
#include <malloc.h>

#include "subjects.h"

/* Were nothing used again, these items would take ten times the allowance or more. */
enum { ITEMS = 24000, BACKLOG = 200, BURST = 20, NODE_ALLOWANCE = 36 * 1024 };

static sy_atomic_u64 live_bytes, taken;
static bool memory_is_short;

static void *allocate(size_t bytes)
{
    void *block = memory_is_short ? NULL : aligned_alloc(SY_PAD_BYTES, bytes);
    sy_fetch_add_relaxed(&live_bytes, malloc_usable_size(block));
    return block;
}

static void release(void *block)
{
    sy_fetch_add_relaxed(&live_bytes, -malloc_usable_size(block));
    free(block);
}

static uint64_t allowance(void)
{
#if SY_HAS_CAS_PAIR
    /* At worst each item has a ring to itself. */
    if (subject.kind >= LCRQ)
        return (BACKLOG + 4 * THREADS) * (sizeof(sy_lcrq_ring) + RING_CELLS * sizeof(sy_crq_cell));
#endif
    return NODE_ALLOWANCE;
}

static void take_one(unsigned thread)
{
    SY_AWAIT(subject_do(thread, TAKE, 0) != SY_NOTHING);
}

static void in_bursts(unsigned thread)
{
    for (unsigned i = 0; i < ITEMS; i++) {
        if (i / BURST % 2 == 0)
            CHECK(subject_do(thread, PUT, i) == 0);
        else
            take_one(thread);
    }
}

static void one_way(unsigned thread)
{
    for (uint64_t i = 0; i < ITEMS; i++) {
        if (thread == 0) {
            SY_AWAIT(i < sy_load_relaxed(&taken) + BACKLOG);
            CHECK(subject_do(thread, PUT, i) == 0);
        } else {
            take_one(thread);
            sy_store_relaxed(&taken, i + 1);
        }
    }
}

static void (*work)(unsigned thread);

static void worker(unsigned thread)
{
    subject_join(thread);
    work(thread);
    subject_leave(thread);
}

/* The last thread's hazard pointer stays where its one take left it, as if it had stalled there. */
static void measure(void (*load)(unsigned thread))
{
    subject_open();
    subject_join(THREADS - 1);
    CHECK(subject_do(THREADS - 1, PUT, 0) == 0);
    take_one(THREADS - 1);
    uint64_t at_start = sy_load_relaxed(&live_bytes);
    work = load;
    sy_store_relaxed(&taken, 0);
    run_threads(THREADS - 1, worker);
    CHECK(sy_load_relaxed(&live_bytes) <= at_start + allowance());
    subject_leave(THREADS - 1);
    subject_close();
    CHECK(sy_load_relaxed(&live_bytes) == 0);
}

static void stays_bounded(void)
{
    measure(in_bursts);
    measure(one_way);
}

static void outlasts_a_shortage(void)
{
    subject_open();
    subject_join(0);
    memory_is_short = true;
    uint64_t held = 0;
    while (subject_do(0, PUT, held) == 0 && (subject.kind != HEAP || !subject.as.heap.refused))
        held++;
    memory_is_short = false;
    CHECK(subject_do(0, PUT, held) == 0);
    for (uint64_t i = 0; i <= held; i++)
        CHECK(subject_do(0, TAKE, 0) <= held);
    CHECK(subject_do(0, TAKE, 0) == SY_NOTHING);
    subject_leave(0);
    subject_close();
    CHECK(sy_load_relaxed(&live_bytes) == 0);
}

int main(void)
{
    sy_set_allocator(&(sy_allocator){allocate, release});
    run_on_subjects("stays bounded", stays_bounded, STACK, (const char *[]){"ttas", "qd", NULL});
    run_on_subjects("outlasts a shortage of memory", outlasts_a_shortage, STACK,
                    (const char *[]){"ttas", NULL});
    return 0;
}
