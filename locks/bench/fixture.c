#include "fixture.h"

#include <inttypes.h>

#include "harness/arena.h"

static void *lock_of(const struct lock_field *field, size_t index)
{
    return field->locks + index * sy_padded_size(field->driver->bytes);
}

void field_prepare(void *opaque, const struct stage *stage)
{
    struct lock_field *field = opaque;
    sy_set_wait_policy(field->wait);
    field->think = delay_of(field->think_ns);

    size_t lines = (size_t)field->lock_count * field->line_count;
    field->lines = arena_allocate(lines, sizeof(struct guarded_line));
    for (size_t i = 0; i + field->lock_count < lines; i++)
        field->lines[i].next = &field->lines[i + field->lock_count];

    field->locks = arena_allocate(field->lock_count, sy_padded_size(field->driver->bytes));
    for (size_t i = 0; i < field->lock_count; i++)
        lock_make(field->driver, lock_of(field, i), stage);
}

bool field_finish(void *opaque, struct outcome *outcome, sy_error *error)
{
    const struct lock_field *field = opaque;
    for (size_t depth = 0; depth < field->line_count; depth++) {
        uint64_t counted = 0;
        for (size_t i = 0; i < field->lock_count; i++)
            counted += field->lines[depth * field->lock_count + i].count;
        if (counted != outcome->operations)
            return sy_fail(error,
                           "the protected counter reads %" PRIu64 " after %" PRIu64
                           " increments, so the lock does not exclude",
                           counted, outcome->operations);
    }
    for (size_t i = 0; i < field->lock_count; i++)
        field->driver->destroy(lock_of(field, i));
    return true;
}
