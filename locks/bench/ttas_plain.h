/* A control: test-and-test-and-set without back-off, as textbooks give it. The simulator is checked
 * against published measurements of it. */
#ifndef LOCKS_BENCH_TTAS_PLAIN_H
#define LOCKS_BENCH_TTAS_PLAIN_H

#include "locks/ttas.h"

#define sy_ttas_plain_traits sy_ttas_traits
#define sy_ttas_plain_summary "test-and-test-and-set without back-off"

typedef sy_ttas_lock sy_ttas_plain_lock;

SY_NO_CONTEXT(ttas_plain)

#define sy_ttas_plain_init sy_ttas_init
#define sy_ttas_plain_destroy sy_ttas_destroy
#define sy_ttas_plain_try_acquire(lock, context) ((void)(context), sy_ttas_try_acquire(lock, NULL))
#define sy_ttas_plain_release(lock, context) ((void)(context), sy_ttas_release(lock, NULL))

SY_INLINE void sy_ttas_plain_acquire(sy_ttas_lock *lock, sy_ttas_plain_context *context)
{
    (void)context;
    SY_AWAIT(sy_ttas_try_acquire(lock, NULL));
}

#endif
