/* A client's back-off that follows the dedicated server's load.
 *
 * The best client polls once, just after its answer is written: an earlier poll takes back the line
 * that the server has prefetched, and a later one wastes time. So it rests for its current delay,
 * and then polls at short steps. Each miss adds a step to the next call's delay, and a hit at the
 * first poll takes off a quarter of one. Under a steady load, four calls in five then need one
 * poll, which comes at most an eighth late. A long run of hits means that the load has fallen, and
 * each further one halves the delay. */
#ifndef SY_SERVER_BACKOFF_H
#define SY_SERVER_BACKOFF_H

#include "../../platforms/platform.h"

SY_INLINE uint32_t sy_backoff_step_ns(uint32_t delay_ns)
{
    return delay_ns / 8 + 16;
}

/* The next call's delay, after this one's polls failed `misses` times. */
SY_INLINE uint32_t sy_backoff_next_ns(uint32_t delay_ns, uint32_t misses)
{
    const uint32_t most_steps = 8; /* one long wait, as for a preempted server, only doubles it */
    uint32_t step_ns = sy_backoff_step_ns(delay_ns);
    if (misses == 0)
        return delay_ns > step_ns / 4 ? delay_ns - step_ns / 4 : 0;
    delay_ns += step_ns * (misses < most_steps ? misses : most_steps);
    return delay_ns < SY_SERVER_BACKOFF_MAX_NS ? delay_ns : SY_SERVER_BACKOFF_MAX_NS;
}

typedef struct {
    uint32_t delay_ns;
    uint32_t hits; /* in a row */
} sy_server_backoff;

SY_INLINE sy_server_backoff sy_no_backoff(void)
{
    sy_server_backoff none = {0, 0};
    return none;
}

SY_INLINE sy_server_backoff sy_backoff_next(sy_server_backoff backoff, uint32_t misses)
{
    const uint32_t long_run = 12; /* three times that of a steady load */
    if (misses == 0 && backoff.hits == long_run) {
        backoff.delay_ns /= 2;
    } else {
        backoff.delay_ns = sy_backoff_next_ns(backoff.delay_ns, misses);
        backoff.hits = misses == 0 ? backoff.hits + 1 : 0;
    }
    return backoff;
}

/* A yield would cut sy_spin_for short, so a long rest goes by the clock. */
static inline void sy_backoff_rest(sy_waiter *waiter, uint32_t ns)
{
    const uint32_t worth_a_clock_ns = 256;
    if (ns < worth_a_clock_ns) {
        sy_spin_for(waiter, ns);
        return;
    }
    uint64_t start_ns = sy_now_ns();
    do
        sy_spin(waiter);
    while (sy_now_ns() - start_ns < ns);
}

#endif
