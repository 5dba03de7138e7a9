/* Threads take a lock at random, update its lines, release it, and think. */
#include <stdlib.h>

#include "field.h"
#include "harness/fail.h"
#include "tests.h"

enum { MAX_LOCKS = 1 << 16, MAX_LINES = 1024, MAX_ALL_LINES = 1 << 20, PREPARE_NS_PER_LINE = 20 };

static const char *wait_name(size_t policy)
{
    static const char *const names[] = {[SY_WAIT_YIELD] = "yield", [SY_WAIT_SPIN] = "spin"};
    return policy < SY_COUNT(names) ? names[policy] : NULL;
}

static const struct option_spec algo_option = {
    "algo",         OPTION_CHOICE, .is_list = true, .choice = lock_name, .preset = THE_NINE_LOCKS,
    .help = "locks"};
static const struct option_spec locks_option = {"locks",
                                                OPTION_COUNT,
                                                .is_list = true,
                                                .min = 1,
                                                .max = MAX_LOCKS,
                                                .preset = "1",
                                                .help = "how many locks the threads choose among"};
static const struct option_spec lines_option = {"cs-lines",
                                                OPTION_COUNT,
                                                .is_list = true,
                                                .min = 1,
                                                .max = MAX_LINES,
                                                .preset = "1",
                                                .help =
                                                    "cache lines updated in the critical section"};
static const struct option_spec think_option = {
    "think",           OPTION_TIME,
    .is_list = true,   .max = 10 * MILLISECOND,
    .preset = "100ns", .help = "private work between two acquisitions"};
static const struct option_spec wait_option = {
    "wait",           OPTION_CHOICE,
    .is_list = true,  .choice = wait_name,
    .preset = "spin", .help = "what a spinning lock's waiters do"};

static void plan_setting(struct plan *plan, size_t threads, struct lock_field field)
{
    if ((uint64_t)field.lock_count * field.line_count > MAX_ALL_LINES)
        fail_usage("--locks times --cs-lines is too large; the limit is %d", MAX_ALL_LINES);
    const struct option_value *algos = option_get(plan->options, &algo_option);
    const struct option_value *waits = option_get(plan->options, &wait_option);
    struct group *group = group_by_placement(plan, threads);
    group->prepare_ns = (uint64_t)field.lock_count * (field.line_count + 2) * PREPARE_NS_PER_LINE;
    for (size_t wait = 0; wait < waits->count; wait++) {
        for (size_t algo = 0; algo < algos->count; algo++) {
            const struct lock_entry *lock = lock_at(algos->items[algo]);
            field.driver = lock->driver;
            field.wait = (sy_wait_policy)waits->items[wait];
            json_t *params =
                json_pack("{ss sI si si sI ss ss}", "algo", lock->name, "threads",
                          (json_int_t)threads, "locks", (int)field.lock_count, "cs_lines",
                          (int)field.line_count, "think_ns", (json_int_t)field.think_ns, "wait",
                          wait_name(field.wait), "placement", plan_placement_name(plan));
            group_add(group, &lock->driver->throughput, params, &field, sizeof field);
        }
    }
    group_submit(group);
}

static void plan_throughput(struct plan *plan)
{
    const struct option_value *locks = option_get(plan->options, &locks_option);
    const struct option_value *lines = option_get(plan->options, &lines_option);
    const struct option_value *thinks = option_get(plan->options, &think_option);
    size_t count;
    size_t *threads = plan_thread_counts(plan, &count);
    for (size_t lock = 0; lock < locks->count; lock++)
        for (size_t line = 0; line < lines->count; line++)
            for (size_t think = 0; think < thinks->count; think++)
                for (size_t i = 0; i < count; i++)
                    plan_setting(plan, threads[i],
                                 (struct lock_field){.lock_count = (uint32_t)locks->items[lock],
                                                     .line_count = (uint32_t)lines->items[line],
                                                     .think_ns = thinks->items[think]});
    free(threads);
}

const struct test locks_throughput = {
    "locks",
    "throughput",
    "acquisitions a second, by threads, locks, section length and think time",
    (const struct option_spec *const[]){&algo_option, &locks_option, &lines_option, &think_option,
                                        &wait_option, &threads_option, &placement_option, NULL},
    200 * MILLISECOND,
    plan_throughput};
