/* The containers are linearizable, and the checker that says so can also say no. */
#include "linearizability.h"
#include "subjects.h"

enum { OPERATIONS = 6, LEAST_OVERLAPPING = 3, EFFORT_NS = 10000000 };

/* The sequential models. */

struct contents {
    uint8_t count;
    uint8_t items[THREADS * OPERATIONS]; /* oldest first */
};

static bool step_at(struct contents *state, const lin_operation *operation, size_t index)
{
    if (operation->kind == PUT) {
        state->items[state->count++] = (uint8_t)operation->value;
        return operation->result == 0;
    }
    if (state->count == 0)
        return operation->result == SY_NOTHING;
    uint64_t item = state->items[index];
    memmove(&state->items[index], &state->items[index + 1], --state->count - index);
    state->items[state->count] = 0;
    return operation->result == item;
}

static bool step_stack(void *state, const lin_operation *operation)
{
    return step_at(state, operation, ((struct contents *)state)->count - (size_t)1);
}

static bool step_queue(void *state, const lin_operation *operation)
{
    return step_at(state, operation, 0);
}

static int compare_bytes(const void *a, const void *b)
{
    return memcmp(a, b, 1);
}

static bool step_heap(void *opaque, const lin_operation *operation)
{
    struct contents *state = opaque;
    bool fits = step_at(state, operation, 0);
    qsort(state->items, state->count, 1, compare_bytes);
    return fits;
}

static uint64_t counted_before;

static bool step_counter(void *state, const lin_operation *operation)
{
    return operation->result == counted_before + ((struct contents *)state)->count++;
}

static bool fits(const lin_history *history, enum kind kind)
{
    lin_model model = {sizeof(struct contents), kind == COUNTER                    ? step_counter
                                                : kind == HEAP                     ? step_heap
                                                : kind == STACK || kind == TREIBER ? step_stack
                                                                                   : step_queue};
    return lin_check(history, &model, &(struct contents){0});
}

/* Rounds of random operations. Each ends with the container drained, and its history checked. */

static struct {
    uint64_t (*operate)(unsigned thread, int operation, uint64_t item);
    bool expect_fault;
    lin_history history;
    sy_atomic_u32 arrivals;
    uint64_t end_ns;
    unsigned overlapping;
    bool over;
} attempt;

static uint64_t record(unsigned thread, int operation, uint64_t item, bool dawdle)
{
    lin_operation *entry = lin_begin(&attempt.history, operation, 0, item);
    if (dawdle)
        sy_yield(); /* so that operations overlap even on one CPU */
    uint64_t result = attempt.operate(thread, operation, item);
    lin_end(&attempt.history, entry, result);
    return result;
}

static void judge_round(void)
{
    while (subject.kind != COUNTER && record(0, TAKE, 0, false) != SY_NOTHING)
        continue;
    bool sound = fits(&attempt.history, subject.kind);
    if (!sound && !attempt.expect_fault)
        lin_print(&attempt.history);
    CHECK(sound || attempt.expect_fault);
    attempt.overlapping += lin_overlaps(&attempt.history);
    attempt.over = attempt.expect_fault
                       ? !sound
                       : attempt.overlapping >= LEAST_OVERLAPPING && sy_now_ns() > attempt.end_ns;
    counted_before += attempt.history.count;
    attempt.history = (lin_history){0};
}

/* It spins, so that the threads set off together. */
static void meet(void)
{
    uint32_t goal = (sy_fetch_add_acq_rel(&attempt.arrivals, 1) / THREADS + 1) * THREADS;
    SY_AWAIT(sy_load_acquire(&attempt.arrivals) >= goal);
}

static void play_rounds(unsigned thread)
{
    unsigned seed = thread + 1;
    subject_join(thread);
    while (!attempt.over) {
        for (unsigned i = 0; i < OPERATIONS; i++) {
            uint64_t item = (i * THREADS + thread) * 7 % 19; /* all differ, in no order */
            record(thread, rand_r(&seed) % 5 < 3 ? PUT : TAKE, item, rand_r(&seed) % 16 == 0);
        }
        meet();
        if (thread == 0)
            judge_round();
        meet();
    }
    subject_leave(thread);
}

static void run_attempts(uint64_t (*operate)(unsigned, int, uint64_t), bool expect_fault)
{
    memset(&attempt, 0, sizeof attempt);
    attempt.operate = operate;
    attempt.expect_fault = expect_fault;
    attempt.end_ns = sy_now_ns() + EFFORT_NS;
    counted_before = 0;
    subject_open();
    run_threads(THREADS, play_rounds);
    subject_close();
}

static void is_linearizable(void)
{
    run_attempts(subject_do, false);
}

/* Makes a container wrong without losing an item: a take passes over the first, if it can. */
static uint64_t take_the_second(unsigned thread, int operation, uint64_t item)
{
    uint64_t first = subject_do(thread, operation, item);
    if (operation == PUT || first == SY_NOTHING)
        return first;
    uint64_t second = subject_do(thread, TAKE, 0);
    if (second == SY_NOTHING)
        return first;
    subject_do(thread, PUT, first);
    return second;
}

/* The attempts end when a history is rejected; the alarm fails it otherwise. */
static void a_wrong_stack_and_a_wrong_queue_are_rejected(void)
{
    subject.executor_name = "ttas";
    for (subject.kind = STACK; subject.kind <= QUEUE; subject.kind++)
        run_attempts(take_the_second, true);
}

static void only_overlapping_operations_may_change_places(void)
{
    lin_history history = {
        3, 6, {{PUT, 0, 1, 0, 1, 2}, {PUT, 0, 2, 0, 3, 4}, {TAKE, 0, 0, 2, 5, 6}}};
    CHECK(fits(&history, STACK) && !fits(&history, QUEUE) && !fits(&history, HEAP));
    history.operations[2].result = 1;
    CHECK(!fits(&history, STACK) && fits(&history, QUEUE) && !lin_overlaps(&history));
    history.operations[0].ended = 3;
    history.operations[1].began = 2;
    CHECK(fits(&history, STACK) && lin_overlaps(&history));
    history.operations[2].result = SY_NOTHING;
    CHECK(!fits(&history, STACK) && !fits(&history, QUEUE));
}

static void takes_any_item_but_nothing(void)
{
    subject_open();
    subject_join(0);
    uint64_t status = subject_do(0, PUT, SY_NOTHING);
    CHECK(subject_do(0, TAKE, 0) == SY_NOTHING);
    CHECK(subject.kind == HEAP ? subject.as.heap.refused == 1 : status == EINVAL);
    CHECK(subject_do(0, PUT, SY_NOTHING - 1) == 0 && subject_do(0, TAKE, 0) == SY_NOTHING - 1);
    subject_leave(0);
    subject_close();
}

int main(void)
{
    RUN(only_overlapping_operations_may_change_places);
    RUN(a_wrong_stack_and_a_wrong_queue_are_rejected);
    run_on_subjects("takes any item but SY_NOTHING", takes_any_item_but_nothing, STACK,
                    (const char *[]){"ttas", NULL});
    run_on_subjects("is linearizable", is_linearizable, COUNTER,
                    (const char *[]){"ttas", "mcs", "server", "flat-combining", "qd", NULL});
    return 0;
}
