#include "pingpong.h"

#include <math.h>

#include "platforms/arch/arch.h"
#include "platforms/clock.h"
#include "platforms/futex.h"
#include "support/stats.h"

enum { WARM_UP_TRIPS = 2, PATIENT_TRIES = 1024 };

/* Enough that even between SMT siblings a coarse clock takes several steps. */
static unsigned timed_trips(void)
{
    return (unsigned)fmax(16, sy_clock_get()->step_ns / 4);
}

static void hit_and_sleep(sy_atomic_u32 *ball, uint32_t from, unsigned times)
{
    for (unsigned i = 0; i < times; i++) {
        while (!sy_cas_relaxed(ball, from, !from))
            sy_futex_wait(ball, !from);
        sy_futex_wake_all(ball);
    }
}

/* A pause would add to the latency. But a partner that is microseconds late is not running, and an
 * emulator takes the pause as its cue to run it. */
static void hit(sy_atomic_u32 *ball, uint32_t from, unsigned times, bool sleeps)
{
    if (sleeps) {
        hit_and_sleep(ball, from, times);
        return;
    }
    for (unsigned i = 0; i < times; i++)
        for (unsigned tries = 1; !sy_cas_relaxed(ball, from, !from); tries++)
            if (tries > PATIENT_TRIES)
                sy_pause();
}

double pingpong_serve(struct pingpong_table *table)
{
    unsigned trips = timed_trips();
    bool sleeps = table->sleeps;
    double spans[PINGPONG_LINES];
    for (int line = 0; line < PINGPONG_LINES; line++) {
        sy_atomic_u32 *ball = &table->lines[line].ball;
        hit(ball, 0, WARM_UP_TRIPS, sleeps);
        /* No cost is taken off: each read of the clock overlaps the other side's turn. */
        uint64_t start = sy_ticks_ordered();
        hit(ball, 0, trips, sleeps);
        spans[line] = (double)(sy_ticks_ordered() - start) * sy_clock_get()->ns_per_tick;
    }
    return stats_quiet_mean(spans, PINGPONG_LINES, 2 * sy_clock_get()->step_ns) / (2.0 * trips);
}

void pingpong_return(struct pingpong_table *table)
{
    unsigned trips = timed_trips();
    bool sleeps = table->sleeps;
    for (int line = 0; line < PINGPONG_LINES; line++)
        hit(&table->lines[line].ball, 1, WARM_UP_TRIPS + trips, sleeps);
}

uint64_t pingpong_hits(void)
{
    return (uint64_t)PINGPONG_LINES * (WARM_UP_TRIPS + timed_trips());
}
