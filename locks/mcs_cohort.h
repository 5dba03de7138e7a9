/* An MCS queue of neighbours who share a wider lock: the building block of cohort.h and hmcs.h.
 * The MCS message is the receiver's turn. The first turn must take the wider lock, and each later
 * one inherits it. A holder keeps its turn in its node's `grant`, which nobody else writes now. */
#ifndef SY_MCS_COHORT_H
#define SY_MCS_COHORT_H

#include "mcs.h"

#define SY_FIRST_TURN 1U
#define SY_NO_HANDOVER_LIMIT UINT32_MAX

/* Takes the queue. True if the wider lock came with it. */
SY_INLINE bool sy_mcs_cohort_join(sy_mcs_lock *queue, sy_mcs_context *node)
{
    if (sy_mcs_join(queue, node) > SY_FIRST_TURN)
        return true;
    sy_store_relaxed(&node->grant, SY_FIRST_TURN);
    return false;
}

/* Takes an empty queue, which never comes with the wider lock. */
SY_INLINE bool sy_mcs_cohort_try_join(sy_mcs_lock *queue, sy_mcs_context *node)
{
    sy_store_relaxed(&node->grant, SY_FIRST_TURN);
    return sy_mcs_try_acquire(queue, node);
}

/* Hands both locks to the next neighbour. False, with both still held, if there is none or that
 * has been done `limit` times in a row. */
SY_INLINE bool sy_mcs_cohort_pass(sy_mcs_context *node, uint32_t limit)
{
    sy_mcs_context *successor = sy_mcs_successor(node);
    if (!successor)
        return false;
    /* With no limit nothing is counted, so nothing wraps. */
    uint32_t turn = limit == SY_NO_HANDOVER_LIMIT ? SY_FIRST_TURN : sy_load_relaxed(&node->grant);
    if (turn > limit)
        return false;
    sy_mcs_grant(successor, turn + 1);
    return true;
}

/* Gives up the queue, for a holder that does not have the wider lock, or no longer. */
SY_INLINE void sy_mcs_cohort_leave(sy_mcs_lock *queue, sy_mcs_context *node)
{
    sy_mcs_leave(queue, node, SY_FIRST_TURN);
}

#endif
