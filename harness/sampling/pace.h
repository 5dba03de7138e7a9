/* How fast the calling CPU runs just now. The probe cannot see a lower clock, or a neighbour on the
 * core's other hardware thread, and either slows a lone thread by up to half. */
#ifndef HARNESS_SAMPLING_PACE_H
#define HARNESS_SAMPLING_PACE_H

#include "platforms/arch/arch.h"
#include "platforms/clock.h"

/* Nanoseconds for 1000 no-ops. They are written out, so that no compiler or flag changes them. */
static inline double pace_ns(void)
{
    enum { THOUSANDS = 16 };
    uint64_t start = sy_ticks_ordered();
    for (int i = 0; i < 4 * THOUSANDS; i++)
        __asm__ __volatile__(".rept 250\n nop\n .endr");
    return sy_clock_span_ns(start, sy_ticks_ordered()) / THOUSANDS;
}

#endif
