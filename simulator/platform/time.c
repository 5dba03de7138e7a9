/* Stands in for platforms/clock.c, platforms/wait.c and harness/delay.c. */
#include "back_end.h"

#include <time.h>

#include "harness/delay.h"
#include "platforms/clock.h"
#include "simulator/model/polling.h"
#include "support/units.h"

static const sy_clock virtual_clock = {
    .ns_per_tick = 1, .step_ns = 1, .read_ticks = (double)COUNTER_COST / NS};
static sy_wait_policy wait_policy;

const sy_clock *sy_clock_get(void)
{
    return &virtual_clock;
}

sy_clock sy_clock_here(void)
{
    return virtual_clock;
}

double sy_clock_span_ns(uint64_t start, uint64_t end)
{
    return (double)(end - start) - virtual_clock.read_ticks;
}

/* Outside the simulated threads it is the host's time, for the progress line. */
static uint64_t read_clock(uint64_t cost)
{
    if (!current) {
        struct timespec now;
        clock_gettime(CLOCK_MONOTONIC, &now);
        return (uint64_t)now.tv_sec * SECOND + (uint64_t)now.tv_nsec;
    }
    current->now += cost;
    current->polling.has_read_clock = true;
    current->polling.last_load = NULL;
    if (current->now > horizon + TIME_SLICE) /* a loop that touches no memory */
        thread_catch_up();
    return current->now / NS;
}

uint64_t sy_ticks(void)
{
    return read_clock(COUNTER_COST);
}

uint64_t sy_now_ns(void)
{
    return read_clock(CLOCK_COST);
}

static void work_for(uint64_t time)
{
    current->now += time;
    current->polling.is_watching = false;
    current->polling.last_load = NULL;
    current->polling.pauses = 0;
    if (current->cpu->first_ready || !caches_are_on)
        thread_catch_up();
}

void simulated_work_until(uint64_t ticks)
{
    if (current)
        work_for(ticks * NS - min_u64(ticks * NS, current->now + COUNTER_COST));
}

/* Waiting. */

void sy_set_wait_policy(sy_wait_policy policy)
{
    wait_policy = policy;
}

void sy_yield(void)
{
    work_for(SYSTEM_CALL_COST);
    thread_catch_up();
    thread_yield();
}

/* With the CPU to itself, a waiter that yields is one that spins. */
static bool should_yield(void)
{
    return wait_policy == SY_WAIT_YIELD && current->cpu->first_ready;
}

void sy_yield_if_allowed(void)
{
    if (should_yield())
        sy_yield();
}

static __attribute__((noinline)) void pause_for(uint64_t cost)
{
    __builtin_unwind_init();
    polling_pause(cost);
    current->polling.last_load = NULL;
}

void sy_pause(void)
{
    pause_for(PAUSE_COST);
}

void simulated_spin(void)
{
    if (should_yield()) {
        work_for(SY_PAUSES_BEFORE_YIELD * PAUSE_COST);
        sy_yield();
    } else {
        sy_pause();
    }
}

void sy_pause_for(uint32_t ns)
{
    if (ns * NS <= 4 * PAUSE_COST) /* hardly a back-off */
        pause_for(max_u64(ns * NS / current->cpu->slowdown, PAUSE_COST));
    else
        work_for(ns * NS);
}

void sy_spin_for(sy_waiter *waiter, uint32_t ns)
{
    (void)waiter;
    if (should_yield())
        simulated_spin();
    else
        sy_pause_for(ns);
}

/* Virtual time needs no calibration, and resolves any delay. */

struct delay delay_of(uint64_t ns)
{
    return (struct delay){.ticks = ns};
}

struct delay delay_of_section(uint64_t ns)
{
    return delay_of(ns);
}

struct delay delay_of_timed(uint64_t ns)
{
    return delay_of(ns);
}
