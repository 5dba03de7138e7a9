/* A barrier that keeps its threads on their CPUs if it can: a virtual CPU that idles gets moved. */
#ifndef HARNESS_SAMPLING_BARRIER_H
#define HARNESS_SAMPLING_BARRIER_H

#include "platforms/atomic.h"

struct barrier {
    SY_PADDED sy_atomic_u32 arrived;
    uint32_t threads;
    bool sleeps;                     /* for threads that share CPUs */
    bool pinned;                     /* each to a CPU of its own */
    SY_PADDED sy_atomic_u32 episode; /* counts in twos; bit 0 is the last verdict */
};

/* Returns, to every thread, whether `flag` was set when the last one arrived. It may be NULL. */
bool barrier_wait(struct barrier *barrier, const sy_atomic_u32 *flag);

#endif
