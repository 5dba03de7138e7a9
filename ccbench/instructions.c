/* What fences, the pause and the clocks cost, issued back to back on an otherwise idle CPU. */
#include "ccbench.h"
#include "harness/core_kinds.h"
#include "platforms/platform.h"

enum { REPEATS_PER_POLL = 64 };

#define EACH_INSTRUCTION(X)                                                                        \
    X(fence, sy_fence_seq_cst())                                                                   \
    SY_EACH_ARCH_FENCE(X)                                                                          \
    X(pause, sy_pause())                                                                           \
    X(ticks, discard(sy_ticks()))                                                                  \
    X(ticks_ordered, discard(sy_ticks_ordered()))                                                  \
    X(clock_gettime, discard(sy_now_ns()))

SY_INLINE void discard(uint64_t value)
{
    __asm__ __volatile__("" ::"r"(value));
}

#define DEFINE_LOOP(name, statement)                                                               \
    static uint64_t repeat_##name(void *state, struct worker *self)                                \
    {                                                                                              \
        (void)state;                                                                               \
        uint64_t count = 0;                                                                        \
        for (; keep_running(self->stop); count += REPEATS_PER_POLL)                                \
            for (int i = 0; i < REPEATS_PER_POLL; i++)                                             \
                statement; /* NOLINT(bugprone-macro-parentheses) */                                \
        return count;                                                                              \
    }
EACH_INSTRUCTION(DEFINE_LOOP)

#define LIST_LOOP(name, statement) {#name, {MEASURE_PERIOD, .run = repeat_##name}},
static const struct {
    const char *name;
    struct workload workload;
} instructions[] = {EACH_INSTRUCTION(LIST_LOOP)};

static void plan_cpu(struct plan *plan, int cpu)
{
    struct group *group = group_on_cpus(plan, &cpu, 1);
    for (size_t i = 0; i < SY_COUNT(instructions); i++)
        group_add(group, &instructions[i].workload,
                  with_kind(json_pack("{ss}", "instruction", instructions[i].name), plan->topology,
                            cpu, cpu),
                  "", 0);
    group_submit(group);
}

static void plan_instructions(struct plan *plan)
{
    for (size_t kind = 0; kind < plan->topology->kind_count; kind++)
        plan_cpu(plan, first_of_kind(plan->topology, kind)->os);
}

const struct test ccbench_instructions = {"ccbench",
                                          "instructions",
                                          "fences, the pause and the clocks",
                                          (const struct option_spec *const[]){NULL},
                                          50 * MILLISECOND,
                                          plan_instructions};
