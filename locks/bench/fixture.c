#include "fixture.h"

#include <inttypes.h>

#include "harness/arena.h"
#include "support/fail.h"

static void *lock_of(const struct lock_fixture *fixture, size_t index)
{
    return fixture->locks + index * sy_padded_size(fixture->driver->bytes);
}

void lock_make(const struct lock_driver *driver, void *lock, const struct setup *setup)
{
    must_succeed(driver->init(lock, &(sy_lock_config){(unsigned)setup->threads, setup->shape}),
                 "make a lock");
}

void lock_fixture_prepare(void *opaque, const struct setup *setup)
{
    struct lock_fixture *fixture = opaque;
    sy_set_wait_policy(fixture->wait);
    fixture->think = delay_of(fixture->think_ns);
    fixture->timed_think = delay_of_timed(fixture->think_ns);
    fixture->section = delay_of_section(fixture->section_ns);

    size_t lines = (size_t)fixture->lock_count * fixture->line_count;
    fixture->lines = arena_allocate(lines, sizeof(struct guarded_line));
    for (size_t i = 0; i + fixture->lock_count < lines; i++)
        fixture->lines[i].next = &fixture->lines[i + fixture->lock_count];

    fixture->locks = arena_allocate(fixture->lock_count, sy_padded_size(fixture->driver->bytes));
    for (size_t i = 0; i < fixture->lock_count; i++)
        lock_make(fixture->driver, lock_of(fixture, i), setup);
}

bool lock_fixture_finish(void *opaque, struct outcome *outcome, sy_error *error)
{
    const struct lock_fixture *fixture = opaque;
    for (size_t depth = 0; depth < fixture->line_count; depth++) {
        uint64_t counted = 0;
        for (size_t i = 0; i < fixture->lock_count; i++)
            counted += fixture->lines[depth * fixture->lock_count + i].count;
        if (counted != outcome->operations)
            return sy_fail(error,
                           "the protected counter reads %" PRIu64 " after %" PRIu64
                           " increments, so the lock does not exclude",
                           counted, outcome->operations);
    }
    for (size_t i = 0; i < fixture->lock_count; i++)
        fixture->driver->destroy(lock_of(fixture, i));
    return true;
}
