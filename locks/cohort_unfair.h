/* The cohort lock with no limit on handovers (Calciu et al., 2013, section 3).
 * A busy cluster keeps the lock for ever, and the others starve. It shows what fairness costs. */
#ifndef SY_COHORT_UNFAIR_H
#define SY_COHORT_UNFAIR_H

#include "cohort.h"

#define sy_cohort_unfair_traits (sy_cohort_traits | SY_LOCK_STARVES)
#define sy_cohort_unfair_summary "cohort lock that a busy cluster never gives up"

typedef sy_cohort_lock sy_cohort_unfair_lock;
typedef sy_cohort_context sy_cohort_unfair_context;

#define sy_cohort_unfair_init sy_cohort_init
#define sy_cohort_unfair_destroy sy_cohort_destroy
#define sy_cohort_unfair_context_init sy_cohort_context_init
#define sy_cohort_unfair_context_destroy sy_cohort_context_destroy
#define sy_cohort_unfair_acquire sy_cohort_acquire
#define sy_cohort_unfair_try_acquire sy_cohort_try_acquire

SY_INLINE void sy_cohort_unfair_release(sy_cohort_lock *lock, sy_cohort_context *context)
{
    sy_cohort_release_with(lock, context, SY_NO_HANDOVER_LIMIT);
}

#endif
