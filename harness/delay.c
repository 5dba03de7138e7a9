#include "delay.h"

#include <math.h>
#include <pthread.h>

#include "platforms/clock.h"
#include "support/random.h"
#include "support/units.h"

enum { TRIES = 16, REPEATS = 64, TIMED_STEPS = 1024 };

static struct {
    double step_ns;
    double poll_ns; /* one turn of the loop that watches the clock */
} cost;

static double least_time_of(struct delay delay)
{
    uint64_t least = UINT64_MAX;
    for (int try = 0; try < TRIES; try++) {
        uint64_t start = sy_now_ns();
        for (int i = 0; i < REPEATS; i++)
            delay_wait(delay);
        least = min_u64(least, sy_now_ns() - start);
    }
    return (double)max_u64(least, 1) / REPEATS;
}

static void calibrate(void)
{
    cost.step_ns = least_time_of((struct delay){.steps = TIMED_STEPS}) / TIMED_STEPS;
    cost.poll_ns = least_time_of((struct delay){.ticks = 1}) / 2;
}

struct delay delay_of(uint64_t ns)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    if (ns == 0)
        return (struct delay){0};
    pthread_once(&once, calibrate);
    const sy_clock *clock = sy_clock_get();
    if ((double)ns < 4 * fmax(clock->step_ns, cost.poll_ns))
        return (struct delay){.steps = (uint64_t)ceil((double)ns / cost.step_ns)};
    /* The first read comes on top, and the last overshoots by half a poll on average. */
    return (struct delay){.ticks =
                              (uint64_t)(((double)ns - 1.5 * cost.poll_ns) / clock->ns_per_tick)};
}

void delay_fall_out_of_step(struct delay delay, uint64_t *random)
{
    delay_wait((struct delay){.ticks = random_next(random) % (delay.ticks + 1)});
}
