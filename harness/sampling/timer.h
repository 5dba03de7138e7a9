/* Ends samples on time, so that a timed loop need only poll a flag. Also hears Ctrl-C.
 *
 * A short sample is ended by a signal to thread 0: waking another thread would preempt a worker.
 * When threads share CPUs, thread 0 may not be running, so the main thread keeps time instead. */
#ifndef HARNESS_SAMPLING_TIMER_H
#define HARNESS_SAMPLING_TIMER_H

#include "platforms/atomic.h"

struct timer_flags {
    SY_PADDED sy_atomic_u32 warm; /* the warm-up is over */
    sy_atomic_u32 stop;
};

extern struct timer_flags sample_flags;

/* From now on Ctrl-C ends the sample, and leaves the rest to whoever asks timer_interrupted. */
void timer_catch_interrupts(void);
bool timer_interrupted(void);

/* Thread 0 calls these. */
void timer_open(bool threads_share_cpus);
void timer_prepare(uint64_t warm_up_ns, uint64_t sample_ns); /* before the threads meet */
void timer_start(void);   /* after, or a thread that is late could use up the whole sample */
uint64_t timer_end(void); /* returns when the warm-up ended, or 0 without one */
void timer_close(void);

/* The main thread calls it once for each timer_open, and it returns true after timer_close.
 * It returns false if no sample starts or ends for `patience_s` seconds. */
bool timer_supervise(unsigned patience_s);

#endif
