/* What the lock benchmarks run on: some locks, each guarding a chain of cache lines. */
#ifndef LOCKS_BENCH_FIXTURE_H
#define LOCKS_BENCH_FIXTURE_H

#include "harness/delay.h"
#include "platforms/wait.h"
#include "registry.h"

struct guarded_line {
    SY_PADDED struct guarded_line *next;
    uint64_t count;
};

struct lock_fixture {
    const struct lock_driver *driver;
    uint32_t lock_count;
    uint32_t line_count;
    uint64_t think_ns;
    uint64_t section_ns;
    sy_wait_policy wait;
    /* Made anew for each sample. */
    struct delay think;
    struct delay timed_think; /* zero if waits cannot be timed within the think time */
    struct delay section;
    char *locks;                /* each on lines of its own */
    struct guarded_line *lines; /* the first of each lock's, then the second of each, and so on */
};

/* Initialises a lock for the sample's threads, or fails the run. */
void lock_make(const struct lock_driver *driver, void *lock, const struct setup *setup);

void lock_fixture_prepare(void *fixture, const struct setup *setup);

/* Fails unless the lines have counted every operation. */
bool lock_fixture_finish(void *fixture, struct outcome *outcome, sy_error *error);

/* Each line's address is in the one before, so their misses cannot overlap. */
SY_INLINE void critical_section(struct guarded_line *line)
{
    do
        line->count++;
    while (SY_UNLIKELY(line = line->next));
}

#endif
