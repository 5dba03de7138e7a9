/* The control: it locks nothing. Alone it shows the harness's cost; shared, the checks must fail.
 */
#ifndef SY_NONE_H
#define SY_NONE_H

#include "locks/lock.h"

#define sy_none_traits SY_LOCK_BROKEN
#define sy_none_summary "no lock at all"

typedef struct {
    char unused;
} sy_none_lock;

SY_NO_CONTEXT(none)

static inline int sy_none_init(sy_none_lock *lock, const sy_lock_config *config)
{
    (void)lock;
    (void)config;
    return 0;
}

static inline void sy_none_destroy(sy_none_lock *lock)
{
    (void)lock;
}

/* The barrier keeps the critical section in the loop, as a real lock does. */
SY_INLINE void sy_none_acquire(sy_none_lock *lock, sy_none_context *context)
{
    (void)lock;
    (void)context;
    sy_compiler_barrier();
}

#define sy_none_release sy_none_acquire

#endif
