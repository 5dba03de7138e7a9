#include "schedule.h"

#include "branch_predictor.h"
#include "platforms/clock.h"

enum {
    SAMPLE_NS = 2 * MILLISECOND,             /* short against the time that a regime lasts */
    SAMPLE_NS_PER_THREAD = 20 * MICROSECOND, /* long against a big team's ragged start */
    SHORTEST_SAMPLE_NS = 100 * MICROSECOND,
    SHORTEST_SHARED_SAMPLE_NS = 20 * MILLISECOND, /* or it could end before any thread has a CPU */
    USEFUL_SAMPLES = ENOUGH_SAMPLES + 2,
    SIMULATED_SAMPLES = 3,
    WANTED_ROUNDS = 24,
    MOST_ROUNDS = 2000, /* so that memory does not grow with the duration */
    MOST_HISTOGRAMS = 20000,
    /* Estimates, for the time left and the survey's budget. */
    TEAM_START_NS = 600 * MICROSECOND,
    THREAD_START_NS = 100 * MICROSECOND,
    BETWEEN_SAMPLES_NS = 100 * MICROSECOND,
    BETWEEN_SAMPLES_NS_PER_THREAD = 2 * MICROSECOND,
};

static uint64_t shortest_sample_ns(const struct group *group)
{
    /* An interval needs several passes, and each of those a sample, more than it needs long ones.
     */
    if (group->oversubscribed && group->plan && group->plan->has_passes)
        return min_u64(
            OVERSUBSCRIBED_SAMPLE_NS,
            max_u64(group->duration_ns / USEFUL_SAMPLES,
                    max_u64(SHORTEST_SHARED_SAMPLE_NS, group->threads * SAMPLE_NS_PER_THREAD)));
    if (group->oversubscribed)
        return max_u64(OVERSUBSCRIBED_SAMPLE_NS, group->least_sample_ns);
    return max_u64(max_u64(SHORTEST_SAMPLE_NS, group->least_sample_ns),
                   group->threads * SAMPLE_NS_PER_THREAD);
}

uint64_t least_useful_duration(const struct group *group)
{
    return USEFUL_SAMPLES * shortest_sample_ns(group);
}

static size_t rounds_of(const struct group *group)
{
    uint64_t duration = group->duration_ns;
    uint64_t sample =
        max_u64(shortest_sample_ns(group), min_u64(SAMPLE_NS, duration / WANTED_ROUNDS));
    bool has_histograms = group->point_count > 0 && group->points[0].workload->histograms[0];
    uint64_t most = MOST_ROUNDS;
    if (has_histograms)
        most = min_u64(most, MOST_HISTOGRAMS / group->point_count);
    return max_u64(1, min_u64(most, duration / sample));
}

/* Only threads that race need it, and short samples get it in some rounds, to bound its cost.
 * Threads that share a CPU would do it in turn, and use up the warm-up. */
static size_t scramble_period_of(const struct group *group, uint64_t sample_ns)
{
    if (group->threads < 2 || group->oversubscribed || group->point_count == 0 ||
        !has_fairness(group->points[0].workload))
        return 0;
    return max_u64(1, SAMPLE_NS / max_u64(sample_ns, SHORTEST_SAMPLE_NS));
}

/* Nothing disturbs a simulated sample, so a few of any length will do. */
static struct schedule simulated_schedule(const struct group *group)
{
    struct schedule result = {group->rounds > 0 ? group->rounds : SIMULATED_SAMPLES,
                              group->duration_ns / SIMULATED_SAMPLES, .fixed_ns = 1};
    result.scaled_ns = result.rounds * group->point_count * result.sample_ns;
    return result;
}

struct schedule schedule_of(const struct group *group)
{
    if (group->plan && group->plan->is_simulated)
        return simulated_schedule(group);
    struct schedule result = {.rounds = rounds_of(group)};
    result.sample_ns = group->duration_ns / result.rounds;
    if (group->rounds > 0)
        result.rounds = group->rounds;
    if (group->oversubscribed)
        result.sample_ns = max_u64(result.sample_ns, SHORTEST_SHARED_SAMPLE_NS);
    result.warm_up_ns = group->oversubscribed ? result.sample_ns / 8
                        : group->warms_up     ? result.sample_ns
                                              : 0;
    uint64_t between =
        group->prepare_ns + BETWEEN_SAMPLES_NS + group->threads * BETWEEN_SAMPLES_NS_PER_THREAD;
    result.scramble_period = scramble_period_of(group, result.sample_ns);
    if (result.scramble_period > 0)
        between += branch_predictor_scramble_ns / result.scramble_period;
    uint64_t drain = group->oversubscribed ? result.sample_ns / 16 : 0;
    result.fixed_ns = TEAM_START_NS + group->threads * THREAD_START_NS + group->setup_ns;
    result.scaled_ns = result.rounds * group->point_count *
                       (result.warm_up_ns + result.sample_ns + drain + between);
    return result;
}

bool fits_a_round(struct schedule schedule, uint64_t deadline_ns)
{
    return sy_now_ns() + schedule.fixed_ns + schedule.scaled_ns / schedule.rounds <= deadline_ns;
}
