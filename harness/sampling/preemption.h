/* Whether the calling thread lost its CPU during a sample. */
#ifndef HARNESS_SAMPLING_PREEMPTION_H
#define HARNESS_SAMPLING_PREEMPTION_H

#include <sys/resource.h>
#include <time.h>

#include "platforms/clock.h"
#include "support/units.h"

struct usage {
    long preemptions;
    uint64_t off_cpu_ns; /* since some fixed moment */
};

static inline uint64_t thread_cpu_ns(void)
{
    struct timespec used = {0};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used);
    return (uint64_t)used.tv_sec * SECOND + (uint64_t)used.tv_nsec;
}

static inline struct usage thread_usage(void)
{
    struct rusage counts = {0};
    getrusage(RUSAGE_THREAD, &counts);
    uint64_t used_ns = thread_cpu_ns();
    return (struct usage){counts.ru_nivcsw, sy_now_ns() - used_ns};
}

/* Among hundreds of threads, one always gives way to the kernel for a moment. That does not count.
 */
static inline bool preempted_since(struct usage before, uint64_t sample_ns)
{
    struct usage now = thread_usage();
    return now.preemptions != before.preemptions &&
           now.off_cpu_ns > before.off_cpu_ns + sample_ns / 50;
}

#endif
