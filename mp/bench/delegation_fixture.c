#include "delegation_fixture.h"

#include <inttypes.h>

#include "harness/arena.h"

#define DECLARE(id, name, origin) extern const struct chore_workloads chore_workloads_##id;
EACH_EXECUTOR(DECLARE)

const struct chore_workloads *chore_workloads_of(size_t executor)
{
#define ENTRY(id, name, origin) &chore_workloads_##id,
    static const struct chore_workloads *const all[] = {EACH_EXECUTOR(ENTRY)};
    return all[executor];
}

void chore_prepare(void *opaque, const struct stage *stage)
{
    struct chore *chore = opaque;
    chore->think = delay_of(chore->think_ns);
    chore->object =
        arena_allocate(1, sizeof *chore->object + chore->line_count * sizeof(struct guarded_line));
    for (size_t i = 1; i < chore->line_count; i++)
        chore->object->lines[i - 1].next = &chore->object->lines[i];
    chore->ticks = arena_allocate(1, sizeof *chore->ticks);
    crew_prepare(&chore->crew, stage, chore->object, 0);
}

bool chore_finish(void *opaque, struct outcome *outcome, sy_error *error)
{
    struct chore *chore = opaque;
    crew_finish(&chore->crew);
    for (size_t i = 0; i < chore->line_count; i++)
        if (chore->object->lines[i].count != outcome->operations)
            return sy_fail(error,
                           "the protected counter reads %" PRIu64 " after %" PRIu64 " requests",
                           chore->object->lines[i].count, outcome->operations);
    return true;
}

bool chore_finish_timed(void *chore, struct outcome *outcome, sy_error *error)
{
    struct chore_ticks *ticks = ((struct chore *)chore)->ticks;
    outcome->metrics[0] = (double)sy_load_relaxed(&ticks->in_calls) /
                          (double)max_u64(sy_load_relaxed(&ticks->in_all), 1);
    return chore_finish(chore, outcome, error);
}
