#include "delegation_fixture.h"

#include <inttypes.h>

#include "harness/arena.h"

void delegation_prepare(void *opaque, const struct setup *setup)
{
    struct delegation_fixture *fixture = opaque;
    fixture->think = delay_of(fixture->think_ns);
    fixture->object = arena_allocate(1, sizeof *fixture->object +
                                            fixture->line_count * sizeof(struct guarded_line));
    for (size_t i = 1; i < fixture->line_count; i++)
        fixture->object->lines[i - 1].next = &fixture->object->lines[i];
    fixture->object->section = delay_of_section(fixture->section_ns);
    fixture->ticks = arena_allocate(1, sizeof *fixture->ticks);
    executors_prepare(&fixture->executors, setup, fixture->object, 0);
}

void delegation_enter(void *state, struct worker *self)
{
    const struct delegation_fixture *fixture = state;
    executors_join(&fixture->executors, self);
}

void delegation_leave(void *state, struct worker *self)
{
    const struct delegation_fixture *fixture = state;
    executors_leave(&fixture->executors, self);
}

bool delegation_finish(void *opaque, struct outcome *outcome, sy_error *error)
{
    struct delegation_fixture *fixture = opaque;
    executors_finish(&fixture->executors);
    for (size_t i = 0; i < fixture->line_count; i++)
        if (fixture->object->lines[i].count != outcome->operations)
            return sy_fail(error,
                           "the protected counter reads %" PRIu64 " after %" PRIu64 " requests",
                           fixture->object->lines[i].count, outcome->operations);
    return true;
}

bool delegation_finish_timed(void *fixture, struct outcome *outcome, sy_error *error)
{
    struct delegation_ticks *ticks = ((struct delegation_fixture *)fixture)->ticks;
    outcome->metrics[0] = (double)sy_load_relaxed(&ticks->in_calls) /
                          (double)max_u64(sy_load_relaxed(&ticks->in_all), 1);
    return delegation_finish(fixture, outcome, error);
}
