#include "chase.h"

#include "platforms/arch/arch.h"
#include "support/fail.h"
#include "support/random.h"

enum { LOADS_PER_POLL = 256, LINK_NS = 40, WARM_UP_NS = 160, FLUSH_NS = 30 /* for each line */ };

struct chase_line {
    struct chase_line *next;
    char rest[SY_LINE_BYTES - sizeof(void *)];
};

static uint64_t lines_in(uint64_t bytes)
{
    return bytes / sizeof(struct chase_line);
}

uint64_t chase_setup_ns(const struct chase *chase)
{
    return lines_in(chase->bytes) * (chase->flushed ? LINK_NS + FLUSH_NS : LINK_NS) +
           lines_in(chase->warm_up_bytes) * WARM_UP_NS;
}

static void flush_all(struct chase *chase)
{
    for (uint64_t offset = 0; offset < chase->bytes; offset += SY_LINE_BYTES)
        sy_flush_line(chase->memory.base + offset);
    sy_drain();
    chase->loads_since_flush = 0;
}

static void open_chase(void *state, const struct setup *setup)
{
    struct chase *chase = state;
    sy_error error;
    if (!sy_memory_map(&chase->memory, chase->bytes, setup->home, &error))
        fail_run("%s", error.message);

    /* Putting each line after a random earlier one makes one cycle, and any cycle as likely. */
    struct chase_line *lines = (struct chase_line *)chase->memory.base;
    uint64_t count = lines_in(chase->bytes);
    uint64_t random = setup->seed;
    lines[0].next = lines;
    for (uint32_t i = 1; i < count; i++) {
        struct chase_line *before = &lines[random_below(&random, i)];
        lines[i].next = before->next;
        before->next = &lines[i];
    }

    /* The warm-up doubles as the check: a shorter cycle would fit in a nearer cache. */
    struct chase_line *at = lines;
    for (uint64_t step = 1; step <= lines_in(chase->warm_up_bytes); step++) {
        at = at->next;
        if ((at == lines) != (step % count == 0))
            fail_run("ccbench memory: check failed: the chase does not visit every line");
    }
    chase->position = at;
    if (chase->flushed)
        flush_all(chase);
}

static void close_chase(void *state)
{
    sy_memory_unmap(&((struct chase *)state)->memory);
}

static void prepare(void *state, const struct setup *setup)
{
    (void)setup;
    struct chase *chase = state;
    if (chase->flushed && chase->loads_since_flush > lines_in(chase->bytes) / 4 * 3)
        flush_all(chase);
}

static uint64_t run(void *state, struct worker *self)
{
    struct chase *chase = state;
    struct chase_line *at = chase->position;
    uint64_t loads = 0;
    for (; keep_running(self->stop); loads += LOADS_PER_POLL)
        for (int i = 0; i < LOADS_PER_POLL; i++)
            at = at->next;
    chase->position = at;
    chase->loads_since_flush += loads;
    return loads;
}

const struct workload chase_workload = {MEASURE_PERIOD, .open = open_chase, .close = close_chase,
                                        .prepare = prepare, .run = run};
