/* A race that ThreadSanitizer must report. The stress test will not do for this: with the `none`
 * lock, its own checks may end the process before the report is out. */
#include "locks/bench/none.h"
#include "tests/tap.h"

static sy_none_lock lock;
static sy_atomic_u32 turn;
static unsigned count;

/* The threads take turns, since accesses at the very same moment can escape the sanitizer. Being
 * relaxed, the turns order nothing. */
static void count_once(unsigned thread)
{
    SY_AWAIT(sy_load_relaxed(&turn) == thread);
    sy_none_acquire(&lock, NULL);
    count++;
    sy_none_release(&lock, NULL);
    sy_store_relaxed(&turn, thread + 1);
}

static void two_threads_count(void)
{
    run_threads(2, count_once);
    CHECK(count == 2);
}

int main(void)
{
    RUN(two_threads_count);
    return 0;
}
