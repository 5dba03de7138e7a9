#include "message_fixture.h"

#include <inttypes.h>

#include "harness/arena.h"

void link_prepare(struct link *link, const struct stage *stage, size_t bytes_per_sender)
{
    sy_set_wait_policy(link->wait);
    link->work = delay_of(link->work_ns);
    link->senders = stage->threads - 1;
    link->lines = arena_allocate(link->senders, bytes_per_sender);
    /* A page away, where no prefetcher links it to the lines. */
    link->tally = (struct link_tally *)((char *)arena_allocate(2, 4096) + 4096);
}

void link_report(struct link *link, uint64_t received, uint64_t wrong)
{
    sy_fetch_add_relaxed(&link->tally->received, received);
    sy_fetch_add_relaxed(&link->tally->wrong, wrong);
}

bool link_finish(void *link, struct outcome *outcome, sy_error *error)
{
    const struct link_tally *tally = ((struct link *)link)->tally;
    uint64_t received = sy_load_relaxed(&tally->received);
    uint64_t wrong = sy_load_relaxed(&tally->wrong);
    if (received != outcome->operations || wrong > 0)
        return sy_fail(error,
                       "of %" PRIu64 " messages %" PRIu64 " arrived, and %" PRIu64 " were wrong",
                       outcome->operations, received, wrong);
    return true;
}
