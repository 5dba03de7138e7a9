/* What a plan must know of how long a sample's last waiters take to get through. */
#include "options.h"

#include "locks/lock.h"

enum { MOST_TIME_SLICES = 1024, SECTIONS_PER_SAMPLE = 100, TURNS_PER_SAMPLE = 4 };

void group_fit_sections(struct group *group, uint64_t section_ns, size_t locks)
{
    group_lengthen_samples(group, section_ns * max_u64(SECTIONS_PER_SAMPLE,
                                                       TURNS_PER_SAMPLE * group->threads / locks));
}

/* Our own waiters can be told to yield, as they are when time is up. A foreign lock's cannot. */
static bool only_spins(unsigned traits)
{
    return (traits & SY_LOCK_FOREIGN) && !(traits & SY_LOCK_SLEEPS);
}

const char *no_yield_flag(unsigned traits, sy_wait_policy wait)
{
    return wait == SY_WAIT_YIELD && only_spins(traits) ? "no-yield" : NULL;
}

static bool queues_without_yielding(unsigned traits)
{
    return only_spins(traits) && (traits & (SY_LOCK_FIFO | SY_LOCK_HIERARCHICAL));
}

/* Each handover waits for one particular thread, while the others on its CPU spin a slice each. */
bool group_can_drain(struct group *group, json_t *params, unsigned traits)
{
    uint64_t slices = (uint64_t)group->threads * group->threads / group->plan->topology->cpu_count;
    if (!group->oversubscribed || !queues_without_yielding(traits) || slices <= MOST_TIME_SLICES)
        return true;
    plan_skip(group->plan, params,
              "its waiters queue and never yield, so with this many more threads than CPUs it "
              "would not end on time");
    return false;
}
