#include "message_fixture.h"

#include <inttypes.h>

#include "harness/arena.h"

void message_prepare(struct message_fixture *fixture, const struct setup *setup,
                     size_t bytes_per_sender)
{
    sy_set_wait_policy(fixture->wait);
    fixture->work = delay_of(fixture->work_ns);
    fixture->senders = setup->threads - 1;
    fixture->lines = arena_allocate(fixture->senders, bytes_per_sender);
    /* A page away, where no prefetcher links it to the lines. */
    fixture->tally = (struct message_tally *)((char *)arena_allocate(2, 4096) + 4096);
}

void message_report(struct message_fixture *fixture, uint64_t received, uint64_t wrong)
{
    sy_fetch_add_relaxed(&fixture->tally->received, received);
    sy_fetch_add_relaxed(&fixture->tally->wrong, wrong);
}

bool message_finish(void *fixture, struct outcome *outcome, sy_error *error)
{
    const struct message_tally *tally = ((struct message_fixture *)fixture)->tally;
    uint64_t received = sy_load_relaxed(&tally->received);
    uint64_t wrong = sy_load_relaxed(&tally->wrong);
    if (received != outcome->operations || wrong > 0)
        return sy_fail(error,
                       "of %" PRIu64 " messages %" PRIu64 " arrived, and %" PRIu64 " were wrong",
                       outcome->operations, received, wrong);
    return true;
}
