/* A pointer chase through every line of a working set, in one random cycle. */
#ifndef CCBENCH_CHASE_H
#define CCBENCH_CHASE_H

#include "harness/workload.h"
#include "platforms/machine/memory.h"

struct chase {
    uint64_t bytes;
    uint64_t warm_up_bytes;
    bool flushed; /* every load goes to RAM, however large the caches are */
    sy_memory memory;
    struct chase_line *position;
    uint64_t loads_since_flush;
};

extern const struct workload chase_workload;

/* An estimate of what comes before the first sample. */
uint64_t chase_setup_ns(const struct chase *chase);

#endif
