#include "rw_fixture.h"

#include <inttypes.h>

#include "harness/arena.h"

void *rw_prepare(struct rw_field *field, size_t lock_bytes)
{
    sy_set_wait_policy(field->wait);
    field->think = delay_of(field->think_ns);
    field->tally = arena_allocate(1, sizeof *field->tally);
    field->lines = arena_allocate(field->line_count, sizeof *field->lines);
    for (size_t i = 1; i < field->line_count; i++)
        field->lines[i - 1].next = &field->lines[i];
    field->lock = arena_allocate(1, lock_bytes);
    return field->lock;
}

bool rw_finish(void *opaque, struct outcome *outcome, sy_error *error)
{
    (void)outcome;
    const struct rw_field *field = opaque;
    uint64_t torn_reads = sy_load_relaxed(&field->tally->torn_reads);
    if (torn_reads > 0)
        return sy_fail(error,
                       "%" PRIu64 " reads saw a half-done write, so the lock does not exclude",
                       torn_reads);
    uint64_t writes = sy_load_relaxed(&field->tally->writes);
    for (const struct rw_line *line = field->lines; line; line = line->next)
        if (line->count != writes)
            return sy_fail(error,
                           "the protected counter reads %" PRIu64 " after %" PRIu64
                           " writes, so the lock does not exclude",
                           line->count, writes);
    return true;
}
