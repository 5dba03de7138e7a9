/* A loop may count its turns, so a pause alone does not prove that a thread can do nothing new. But
 * if its stack and registers are as they were at the last pause, and it has changed no memory and
 * read no clock, then every further turn is the same until another thread writes. */
#include "polling.h"

#include <stdlib.h>
#include <string.h>

#include "support/units.h"

enum {
    MOST_WATCHES = 1 << 14,
    MOST_STACK_BYTES = 4 * KIB,
    /* A loop that watches the clock or counts is never the same twice. After this many turns it
     * takes longer steps: a part of the time that it has waited. A change still ends a step at
     * once. */
    EXACT_PAUSES_BY_CLOCK = 8,
    EXACT_PAUSES = 1024,
    STEP_PARTS = 16,
};
/* For a loop that writes, since others may be looking for a sign of life. */
static const uint64_t longest_writing_step = 4000 * NS;

void polling_note(struct line *line)
{
    struct polling *polling = &current->polling;
    size_t count = polling->watches.count;
    if (!polling->is_watching || (count > 0 && polling->watches.at[count - 1].line == line))
        return;
    if (count == polling->room) {
        if (count == MOST_WATCHES) {
            polling->is_watching = false;
            return;
        }
        polling->room = max_u64(2 * count, 16);
        polling->watches.at =
            must_exist(reallocarray(polling->watches.at, polling->room, sizeof(struct watch)));
    }
    polling->watches.at[count].line = line;
    polling->watches.at[polling->watches.count++].version = line->version;
}

/* Compares, and keeps a copy for next time. */
static bool stack_is_unchanged(struct polling *polling, const char *bottom)
{
    size_t bytes = (size_t)(current->stack_top - bottom);
    if (bytes > MOST_STACK_BYTES)
        return false;
    if (!polling->stack)
        polling->stack = must_exist(malloc(MOST_STACK_BYTES));
    if (bytes == polling->stack_bytes && memcmp(polling->stack, bottom, bytes) == 0)
        return true;
    memcpy(polling->stack, bottom, polling->stack_bytes = bytes);
    return false;
}

static bool lines_are_quiet(const struct polling *polling, bool unchanged)
{
    for (size_t i = 0; i < polling->watches.count; i++) {
        const struct watch *watch = &polling->watches.at[i];
        if (watch->line->loss != LOSES_NOTHING || !line_is_in(watch->line, current->cpu->core) ||
            (unchanged && watch->version != watch->line->version))
            return false;
    }
    return true;
}

static void wait_for_change(struct polling *polling, uint64_t until)
{
    struct watch *end = polling->watches.at + polling->watches.count;
    for (struct watch *watch = polling->watches.at; watch < end; watch++) {
        watch->thread = current;
        watch->back = &watch->line->watchers;
        watch->next = *watch->back;
        if (watch->next)
            watch->next->back = &watch->next;
        *watch->back = watch;
    }
    thread_wait(THREAD_POLLING, until);
    for (struct watch *watch = polling->watches.at; watch < end; watch++) {
        if (watch->back && (*watch->back = watch->next))
            watch->next->back = watch->back;
    }
}

__attribute__((noinline)) void polling_pause(uint64_t cost)
{
    struct polling *polling = &current->polling;
    if (polling->pauses++ == 0)
        polling->since = current->now;
    bool may_wait = caches_are_on && polling->is_watching;
    if (may_wait && !polling->has_acted && !polling->has_read_clock &&
        stack_is_unchanged(polling, __builtin_dwarf_cfa()) && lines_are_quiet(polling, true)) {
        wait_for_change(polling, NEVER);
    } else if (may_wait &&
               polling->pauses > (polling->has_read_clock ? EXACT_PAUSES_BY_CLOCK : EXACT_PAUSES) &&
               lines_are_quiet(polling, !polling->has_acted)) {
        uint64_t step = (current->now - polling->since) / STEP_PARTS;
        wait_for_change(polling,
                        current->now + cost +
                            (polling->has_acted ? min_u64(step, longest_writing_step) : step));
    } else {
        thread_spend(cost);
    }
    if (!may_wait || polling->has_acted || polling->has_read_clock)
        polling->stack_bytes = 0;
    polling->watches.count = 0;
    polling->has_acted = polling->has_read_clock = false;
    polling->is_watching = true;
    if (current->now > horizon || current->cpu->first_ready)
        thread_catch_up();
}
