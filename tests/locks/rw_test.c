/* The readers-writer lock and its read indicator. */
#include "line_up.h"
#include "locks/rw.h"

enum { THREADS = 8, STRESS_NS = 100000000, LEAST_ROUNDS = 20 };

static const sy_lock_config two_by_two = {THREADS, {2, 2}};
static sy_rw_lock lock;
static uint64_t begun, finished; /* under the lock */
static sy_atomic_u64 writes;

static void open_context(sy_rw_context *context, unsigned thread)
{
    sy_assign_place((sy_place){thread % 2, thread / 2 % 2});
    CHECK(sy_rw_context_init(context) == 0);
}

static void run_on_new_lock(const sy_lock_config *config, void (*body)(unsigned thread))
{
    begun = finished = 0;
    sy_store_relaxed(&writes, 0);
    CHECK(sy_rw_init(&lock, config) == 0);
    run_threads(THREADS, body);
    sy_rw_destroy(&lock);
    CHECK(finished == sy_load_relaxed(&writes));
}

/* Yielding inside a section lets the others meet it, even on one CPU. */
static void read_and_release(sy_rw_context *context, bool yields)
{
    uint64_t seen = finished;
    sy_compiler_barrier();
    if (yields)
        sy_yield();
    CHECK(begun == seen);
    sy_rw_read_release(&lock, context);
}

static void write_and_release(sy_rw_context *context, bool yields)
{
    uint64_t count = ++begun;
    sy_compiler_barrier();
    if (yields)
        sy_yield();
    CHECK(++finished == count);
    sy_fetch_add_relaxed(&writes, 1);
    sy_rw_write_release(&lock, context);
}

static void mix_every_call(unsigned thread)
{
    sy_rw_context context;
    open_context(&context, thread);
    uint64_t end = sy_now_ns() + STRESS_NS;
    for (unsigned round = 0; round < LEAST_ROUNDS || sy_now_ns() < end; round++) {
        bool yields = round % 61 == thread;
        unsigned kind = (round + thread) % 8;
        if (kind == 0) {
            sy_rw_write_acquire(&lock, &context);
            write_and_release(&context, yields);
        } else if (kind <= 2) {
            if (sy_rw_write_try_acquire(&lock, &context))
                write_and_release(&context, yields);
        } else {
            if (kind > 4 || !sy_rw_read_try_acquire(&lock, &context))
                sy_rw_read_acquire(&lock, &context);
            read_and_release(&context, yields);
        }
    }
    sy_rw_context_destroy(&context);
}

static void writers_exclude_everyone(void)
{
    run_on_new_lock(&two_by_two, mix_every_call);
    run_on_new_lock(NULL, mix_every_call);
    run_on_new_lock(&(sy_lock_config){1, {1, 1}}, mix_every_call);
}

static sy_atomic_u32 inside;

static void read_until_all_do(unsigned thread)
{
    sy_rw_context context;
    open_context(&context, thread);
    sy_rw_read_acquire(&lock, &context);
    sy_fetch_add_relaxed(&inside, 1);
    SY_AWAIT(sy_load_relaxed(&inside) == THREADS);
    read_and_release(&context, false);
}

static void readers_overlap(void)
{
    run_on_new_lock(&two_by_two, read_until_all_do);
}

static bool loner_writes;
static sy_atomic_u32 loner_rounds;

/* All but thread 0 keep the lock busy the other way, and stop only when it has had its rounds. */
static void crowd_one_thread(unsigned thread)
{
    sy_rw_context context;
    open_context(&context, thread);
    while (sy_load_relaxed(&loner_rounds) < LEAST_ROUNDS) {
        if (loner_writes == (thread == 0)) {
            sy_rw_write_acquire(&lock, &context);
            write_and_release(&context, true);
        } else {
            sy_rw_read_acquire(&lock, &context);
            read_and_release(&context, true);
        }
        if (thread == 0)
            sy_fetch_add_relaxed(&loner_rounds, 1);
    }
}

static void neither_side_starves(void)
{
    for (int side = 0; side < 2; side++) {
        loner_writes = side;
        sy_store_relaxed(&loner_rounds, 0);
        run_on_new_lock(&two_by_two, crowd_one_thread);
    }
}

static void wait_to_read(entrant *self)
{
    sy_rw_context context;
    open_context(&context, 0);
    sy_rw_read_acquire(&lock, &context);
    take_turn(self);
    sy_rw_read_release(&lock, &context);
}

static void wait_to_write(entrant *self)
{
    sy_rw_context context;
    open_context(&context, 0);
    sy_rw_write_acquire(&lock, &context);
    take_turn(self);
    sy_rw_write_release(&lock, &context);
}

static void readers_wait_for_one_writer_and_no_more(void)
{
    entrant waiters[] = {{.body = wait_to_write},
                         {.body = wait_to_read},
                         {.body = wait_to_write},
                         {.body = wait_to_write},
                         {.body = wait_to_read}};
    sy_rw_context context;
    CHECK(sy_rw_init(&lock, &two_by_two) == 0);
    open_context(&context, 3);
    sy_rw_read_acquire(&lock, &context);
    line_up(waiters, SY_COUNT(waiters));
    sy_rw_read_release(&lock, &context);
    join_all(waiters, SY_COUNT(waiters));
    CHECK(turn_of(&waiters[0]) == 1 && turn_of(&waiters[2]) == 4 && turn_of(&waiters[3]) == 5);
    sy_rw_destroy(&lock);
}

static void a_try_does_not_overtake_a_reader_at_the_gate(void)
{
    entrant reader = {.body = wait_to_read, .stalled = {1}};
    sy_rw_context context;
    CHECK(sy_rw_init(&lock, &two_by_two) == 0);
    open_context(&context, 0);
    sy_rw_write_acquire(&lock, &context);
    line_up(&reader, 1);
    sy_rw_write_release(&lock, &context);
    uint32_t gate = sy_load_relaxed(&lock.gate);
    CHECK(!sy_rw_write_try_acquire(&lock, &context) && sy_load_relaxed(&lock.gate) == gate);
    sy_store_release(&reader.stalled, 0);
    join_all(&reader, 1);
    sy_rw_destroy(&lock);
}

static void tries_fail_only_on_a_conflict(void)
{
    sy_rw_context first, second;
    CHECK(sy_rw_init(&lock, &two_by_two) == 0);
    for (unsigned place = 0; place < 4; place++) {
        open_context(&first, place);
        open_context(&second, 0);
        CHECK(sy_rw_write_try_acquire(&lock, &first));
        CHECK(!sy_rw_write_try_acquire(&lock, &second) && !sy_rw_read_try_acquire(&lock, &second));
        sy_rw_write_release(&lock, &first);
        CHECK(sy_rw_read_try_acquire(&lock, &first));
        CHECK(!sy_rw_write_try_acquire(&lock, &second) && sy_rw_read_try_acquire(&lock, &second));
        sy_rw_read_release(&lock, &first);
        CHECK(!sy_rw_write_try_acquire(&lock, &first));
        sy_rw_read_release(&lock, &second);
    }
    sy_rw_destroy(&lock);
}

static void readers_that_meet_end_up_on_lanes_of_their_own(void)
{
    sy_read_indicator indicator;
    sy_reader readers[THREADS];
    CHECK(sy_read_indicator_init(&indicator, &(sy_lock_config){THREADS, {1, 1}}) == 0);
    for (unsigned i = 0; i < THREADS; i++)
        sy_reader_init(&readers[i]);
    for (unsigned round = 0; round < THREADS; round++) {
        for (unsigned i = 0; i < THREADS; i++)
            sy_read_indicator_arrive(&indicator, &readers[i]);
        for (unsigned i = 0; i < THREADS; i++) {
            CHECK(!sy_read_indicator_is_empty(&indicator));
            sy_read_indicator_depart(&readers[i]);
        }
        CHECK(sy_read_indicator_is_empty(&indicator));
    }
    for (unsigned i = 0; i < THREADS; i++)
        for (unsigned other = 0; other < i; other++)
            CHECK(indicator.lanes_per_cache < THREADS ||
                  readers[i].visited != readers[other].visited);
    sy_read_indicator_destroy(&indicator);
}

static void readers_that_only_take_turns_spread_out_too(void)
{
    enum { READERS = 8 };
    sy_read_indicator indicator;
    sy_reader readers[READERS];
    CHECK(sy_read_indicator_init(&indicator, &(sy_lock_config){READERS, {1, 1}}) == 0);
    for (unsigned i = 0; i < READERS; i++)
        sy_reader_init(&readers[i]);
    for (unsigned turn = 0; turn < 4 * READERS * READERS; turn++) {
        sy_read_indicator_arrive(&indicator, &readers[turn % READERS]);
        sy_read_indicator_depart(&readers[turn % READERS]);
    }
    for (unsigned i = 0; i < READERS; i++)
        for (unsigned other = 0; other < i; other++)
            CHECK(readers[i].visited != readers[other].visited);
    sy_read_indicator_destroy(&indicator);
}

static void a_shape_whose_lanes_overflow_is_refused(void)
{
    CHECK(sy_rw_init(&lock, &(sy_lock_config){16, {1U << 30, 1U << 30}}) == ENOMEM);
}

int main(void)
{
    RUN(writers_exclude_everyone);
    RUN(readers_overlap);
    RUN(neither_side_starves);
    RUN(readers_wait_for_one_writer_and_no_more);
    RUN(a_try_does_not_overtake_a_reader_at_the_gate);
    RUN(tries_fail_only_on_a_conflict);
    RUN(readers_that_meet_end_up_on_lanes_of_their_own);
    RUN(readers_that_only_take_turns_spread_out_too);
    RUN(a_shape_whose_lanes_overflow_is_refused);
    return 0;
}
