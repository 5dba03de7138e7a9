/* The ticket lock with back-off, and with prefetchw whatever the tuning says (SSYNC, section 5.3).
 */
#ifndef SY_TICKET_PREFETCHW_H
#define SY_TICKET_PREFETCHW_H

#include "ticket.h"

#define sy_ticket_prefetchw_traits sy_ticket_traits
#define sy_ticket_prefetchw_summary "ticket lock with back-off and prefetchw"

typedef sy_ticket_lock sy_ticket_prefetchw_lock;
typedef sy_ticket_context sy_ticket_prefetchw_context;

SY_PLAIN_CONTEXT(ticket_prefetchw)

#define sy_ticket_prefetchw_init sy_ticket_init
#define sy_ticket_prefetchw_destroy sy_ticket_destroy
#define sy_ticket_prefetchw_try_acquire sy_ticket_try_acquire
#define sy_ticket_prefetchw_release sy_ticket_release

SY_INLINE void sy_ticket_prefetchw_acquire(sy_ticket_lock *lock, sy_ticket_context *context)
{
    sy_ticket_acquire_with(lock, context, SY_TICKET_BACKOFF_NS, true);
}

#endif
