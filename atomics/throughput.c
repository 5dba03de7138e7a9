#include <inttypes.h>
#include <stdlib.h>

#include "atomics.h"
#include "harness/arena.h"
#include "harness/delay.h"

enum operation { CAS, TAS, FAI, SWAP, CAS_FAI, OPERATIONS };

/* Without a probe to say how long a transfer takes. */
enum { UNPINNED_THINK_NS = 100 };

struct target {
    SY_PADDED sy_atomic_u64 word;
    SY_ATOMIC(uint8_t) flag;
    SY_PADDED sy_atomic_u64 writes; /* attempts that changed something */
    sy_atomic_u64 balance;          /* what was swapped in, less what was swapped out */
};

struct contest {
    enum operation op;
    bool auto_think;
    uint64_t think_ns;
    struct delay think;
    struct target *target;
};

struct tally {
    uint64_t seen;
    uint64_t writes;
    uint64_t balance;
};

SY_INLINE bool try_increment(struct target *target, struct tally *mine)
{
    uint64_t found = sy_cas_value_seq_cst(&target->word, mine->seen, mine->seen + 1);
    bool stored = found == mine->seen;
    mine->seen = found + stored;
    return stored;
}

/* As in the paper, a CAS or a TAS counts whether or not it succeeds. */
SY_INLINE void operate(enum operation op, struct target *target, struct tally *mine)
{
    switch (op) {
    case CAS:
        mine->writes += try_increment(target, mine);
        return;
    case TAS:
        mine->writes += !sy_swap_seq_cst(&target->flag, 1);
        return;
    case FAI:
        sy_fetch_add_seq_cst(&target->word, 1);
        break;
    case SWAP:
        mine->seen++;
        mine->balance += mine->seen - sy_swap_seq_cst(&target->word, mine->seen);
        break;
    default:
        mine->seen = sy_load_relaxed(&target->word);
        while (!try_increment(target, mine))
            continue;
    }
    mine->writes++;
}

SY_INLINE uint64_t contend(const struct contest *contest, struct worker *self, enum operation op)
{
    const sy_atomic_u32 *stop = self->stop;
    struct target *target = contest->target;
    struct delay think = contest->think;
    struct tally mine = {0};
    uint64_t operations = 0;
    for (; keep_running(stop); operations++) {
        operate(op, target, &mine);
        delay_wait(think);
    }
    sy_fetch_add_relaxed(&target->writes, mine.writes);
    sy_fetch_add_relaxed(&target->balance, mine.balance);
    return operations;
}

/* Thinking keeps one thread from making a long run of operations in its own cache. It lasts one
 * transfer between the farthest threads, so the line is still always on the move. */
static void prepare(void *state, const struct setup *setup)
{
    struct contest *contest = state;
    if (contest->auto_think && setup->threads > 1)
        contest->think_ns = setup->probe_ns > 0 ? (uint64_t)setup->probe_ns : UNPINNED_THINK_NS;
    contest->think = delay_of(contest->think_ns);
    contest->target = arena_allocate(1, sizeof(struct target));
}

static bool finish(void *state, struct outcome *outcome, sy_error *error)
{
    const struct contest *contest = state;
    uint64_t writes = sy_load_relaxed(&contest->target->writes);
    uint64_t found = contest->op == TAS ? sy_load_relaxed(&contest->target->flag)
                                        : sy_load_relaxed(&contest->target->word);
    uint64_t expected = contest->op == SWAP ? sy_load_relaxed(&contest->target->balance) : writes;
    outcome->metrics[0] = (double)contest->think_ns;
    outcome->metrics[1] = (double)writes / (double)max_u64(outcome->operations, 1);
    if (found != expected)
        return sy_fail(error, "the word holds %" PRIu64 ", not %" PRIu64, found, expected);
    return true;
}

#define DEFINE_WORKLOAD(op)                                                                        \
    static uint64_t run_##op(void *state, struct worker *self)                                     \
    {                                                                                              \
        return contend(state, self, op);                                                           \
    }                                                                                              \
    static const struct workload workload_##op = {MEASURE_THROUGHPUT,                              \
                                                  {"think_ns", "success"},                         \
                                                  .prepare = prepare,                              \
                                                  .run = run_##op,                                 \
                                                  .finish = finish};
DEFINE_WORKLOAD(CAS)
DEFINE_WORKLOAD(TAS)
DEFINE_WORKLOAD(FAI)
DEFINE_WORKLOAD(SWAP)
DEFINE_WORKLOAD(CAS_FAI)

static const struct {
    const char *name;
    const struct workload *workload;
} operations[OPERATIONS] = {
    [CAS] = {"cas", &workload_CAS},
    [TAS] = {"tas", &workload_TAS},
    [FAI] = {"fai", &workload_FAI},
    [SWAP] = {"swap", &workload_SWAP},
    [CAS_FAI] = {"cas-fai", &workload_CAS_FAI},
};

static const char *op_name(size_t op)
{
    return op < OPERATIONS ? operations[op].name : NULL;
}

static const struct option_spec op_option = {"op",
                                             OPTION_CHOICE,
                                             .is_list = true,
                                             .choice = op_name,
                                             .preset = "cas,tas,fai,swap,cas-fai",
                                             .help = "operations"};
static const struct option_spec think_option = {
    "think",
    OPTION_TIME,
    .is_list = true,
    .max = 10 * MILLISECOND,
    .preset = "auto",
    .has_auto = true,
    .help =
        "private work between two operations; auto is one line transfer, or none for one thread"};

static void plan_setting(struct plan *plan, size_t threads, uint64_t think_ns)
{
    const struct option_value *ops = option_get(plan->options, &op_option);
    struct contest contest = {.auto_think = think_ns == OPTION_AUTO};
    contest.think_ns = contest.auto_think ? 0 : think_ns;
    struct group *group = group_by_placement(plan, threads);
    for (size_t op = 0; op < ops->count; op++) {
        contest.op = (enum operation)ops->items[op];
        json_t *think =
            contest.auto_think ? json_string("auto") : json_integer((json_int_t)think_ns);
        json_t *params =
            json_pack("{ss sI so ss}", "op", op_name(contest.op), "threads", (json_int_t)threads,
                      "think", think, "placement", plan_placement_name(plan));
        group_add(group, operations[contest.op].workload, params, &contest, sizeof contest);
    }
    group_submit(group);
}

static void plan_throughput(struct plan *plan)
{
    const struct option_value *thinks = option_get(plan->options, &think_option);
    size_t count;
    size_t *threads = plan_thread_counts(plan, &count);
    for (size_t think = 0; think < thinks->count; think++)
        for (size_t i = 0; i < count; i++)
            plan_setting(plan, threads[i], thinks->items[think]);
    free(threads);
}

const struct test atomics_throughput = {
    "atomics",
    "throughput",
    "threads that contend for one word",
    (const struct option_spec *const[]){&op_option, &think_option, &threads_option,
                                        &placement_option, NULL},
    200 * MILLISECOND,
    plan_throughput};
