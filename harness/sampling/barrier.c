#include "team.h"

#include "harness/workload.h"
#include "platforms/platform.h"
#include "support/units.h"

/* Unpinned threads can land on one CPU, and so must yield in the end. Pinned ones must not: beside
 * another program they would keep missing each other. */
static void spin_past(struct barrier *barrier, uint32_t episode)
{
    while (barrier->pinned && sy_load_relaxed(&barrier->episode) == episode)
        sy_pause();
    uint64_t patience_ends = 0;
    for (uint32_t polls = 1; sy_load_relaxed(&barrier->episode) == episode; polls++) {
        sy_pause();
        if (polls % 1024 != 0)
            continue;
        if (patience_ends == 0)
            patience_ends = sy_now_ns() + MILLISECOND / 2;
        else if (sy_now_ns() > patience_ends)
            sy_yield();
    }
}

bool barrier_wait(struct barrier *barrier, const sy_atomic_u32 *flag)
{
    uint32_t episode = sy_load_relaxed(&barrier->episode);
    if (sy_fetch_add_acq_rel(&barrier->arrived, 1) + 1 == barrier->threads) {
        bool verdict = flag && sy_load_relaxed(flag);
        sy_store_relaxed(&barrier->arrived, 0);
        sy_store_release(&barrier->episode, (episode | 1) + 1 + verdict);
        if (barrier->sleeps)
            sy_futex_wake_all(&barrier->episode);
        return verdict;
    }
    if (!barrier->sleeps)
        spin_past(barrier, episode);
    uint32_t next;
    while ((next = sy_load_acquire(&barrier->episode)) == episode)
        sy_futex_wait(&barrier->episode, episode);
    return next & 1;
}

void worker_sync(struct worker *self)
{
    barrier_wait(self->barrier, NULL);
}

bool all_keep_running(struct worker *self)
{
    return !barrier_wait(self->barrier, self->stop);
}
