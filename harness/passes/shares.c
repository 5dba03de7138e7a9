#include "shares.h"

#include "harness/sampling/schedule.h"

/* A group that is slow to start sits out some passes, or that would take most of its time. */
static size_t visits_of(struct schedule whole, uint32_t passes)
{
    return max_u64(1, min_u64(min_u64(passes, whole.rounds), whole.scaled_ns / whole.fixed_ns));
}

static size_t rounds_in(struct pass pass, uint32_t passes, struct schedule whole)
{
    size_t visits = visits_of(whole, passes);
    if (pass.number == 0 || pass.number > passes)
        return whole.rounds / visits;
    size_t visit = ((pass.number - 1) * visits + passes - 1) / passes;
    if (visit * passes >= pass.number * visits)
        return 0;
    return whole.rounds * (visit + 1) / visits - whole.rounds * visit / visits;
}

struct group share_of(const struct group *group, struct pass pass, uint32_t passes)
{
    struct group share = *group;
    share.duration_ns =
        max_u64(group->duration_ns, (uint64_t)((double)group->plan->duration_ns * pass.stretch));
    if (group->pair_params) { /* too many points to keep, so they are written as they come */
        share.rounds = pass.number == 1;
        return share;
    }
    struct schedule whole = schedule_of(&share);
    uint64_t affordable = pass.spare_ns * whole.rounds / max_u64(whole.scaled_ns, 1);
    share.rounds = max_u64(rounds_in(pass, passes, whole), min_u64(affordable, ENOUGH_SAMPLES));
    return share;
}
