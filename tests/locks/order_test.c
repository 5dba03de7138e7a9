/* Whom each lock admits next. */
#include "line_up.h"
#include "locks/array.h"
#include "locks/clh.h"
#include "locks/cohort_unfair.h"
#include "locks/hmcs.h"
#include "locks/hticket.h"
#include "locks/mcs_tp.h"
#include "locks/ticket_plain.h"
#include "locks/ticket_prefetchw.h"

enum { LIMIT = SY_CLUSTER_HANDOVERS, CROWD = LIMIT + 3, FEW = 6 };

/* Holds a new lock from the first place while the waiters line up, and then lets them through. */
typedef void serve_function(sy_shape shape, entrant *waiters, size_t count);

#define DEFINE_SERVE(name)                                                                         \
    static sy_##name##_lock name##_lock;                                                           \
    static void wait_for_##name(entrant *self)                                                     \
    {                                                                                              \
        sy_##name##_context context;                                                               \
        CHECK(sy_##name##_context_init(&context) == 0);                                            \
        sy_##name##_acquire(&name##_lock, &context);                                               \
        take_turn(self);                                                                           \
        sy_##name##_release(&name##_lock, &context);                                               \
        sy_##name##_context_destroy(&context);                                                     \
    }                                                                                              \
    static void serve_##name(sy_shape shape, entrant *waiters, size_t count)                       \
    {                                                                                              \
        sy_##name##_context context;                                                               \
        CHECK(sy_##name##_init(&name##_lock, &(sy_lock_config){CROWD + 1, shape}) == 0);           \
        CHECK(sy_##name##_context_init(&context) == 0);                                            \
        sy_##name##_acquire(&name##_lock, &context);                                               \
        for (size_t i = 0; i < count; i++)                                                         \
            waiters[i].body = wait_for_##name;                                                     \
        line_up(waiters, count);                                                                   \
        sy_##name##_release(&name##_lock, &context);                                               \
        join_all(waiters, count);                                                                  \
        sy_##name##_context_destroy(&context);                                                     \
        sy_##name##_destroy(&name##_lock);                                                         \
    }

DEFINE_SERVE(ticket)
DEFINE_SERVE(ticket_plain)
DEFINE_SERVE(ticket_prefetchw)
DEFINE_SERVE(array)
DEFINE_SERVE(mcs)
DEFINE_SERVE(clh)
DEFINE_SERVE(hticket)
DEFINE_SERVE(cohort)
DEFINE_SERVE(cohort_unfair)
DEFINE_SERVE(hmcs)

static void check_fifo(serve_function *serve, sy_shape shape, unsigned count)
{
    entrant waiters[CROWD + FEW] = {0};
    for (unsigned i = 0; i < count; i++)
        waiters[i].place.cluster = (i + 1) % 2;
    serve(shape, waiters, count);
    for (unsigned i = 0; i < count; i++)
        CHECK(turn_of(&waiters[i]) == i + 1);
}

static void fifo_locks_admit_in_order(void)
{
    serve_function *const locks[] = {serve_ticket, serve_ticket_plain, serve_ticket_prefetchw,
                                     serve_array,  serve_mcs,          serve_clh};
    for (size_t i = 0; i < SY_COUNT(locks); i++)
        check_fifo(locks[i], (sy_shape){2, 1}, FEW);
}

static void hmcs_on_one_cache_admits_in_order(void)
{
    check_fifo(serve_hmcs, (sy_shape){1, 1}, CROWD);
}

/* A stranger comes first, and then a crowd from the holder's cluster, `cache_step` caches apart.
 * Returns how many of the crowd overtake it. */
static uint32_t overtakers(serve_function *serve, sy_shape shape, sy_place stranger,
                           unsigned cache_step)
{
    entrant waiters[CROWD] = {{.place = stranger}};
    for (unsigned i = 1; i < CROWD; i++)
        waiters[i].place.cache = i * cache_step;
    serve(shape, waiters, CROWD);
    for (unsigned i = 2; i < CROWD; i++)
        CHECK(turn_of(&waiters[i]) > turn_of(&waiters[i - 1]));
    return turn_of(&waiters[0]) - 1;
}

static void neighbours_go_first_up_to_the_limit(void)
{
    serve_function *const locks[] = {serve_hticket, serve_cohort, serve_hmcs};
    for (size_t i = 0; i < SY_COUNT(locks); i++)
        CHECK(overtakers(locks[i], (sy_shape){2, 1}, (sy_place){1, 0}, 0) == LIMIT);
}

static void the_unfair_cohort_has_no_limit(void)
{
    CHECK(overtakers(serve_cohort_unfair, (sy_shape){2, 1}, (sy_place){1, 0}, 0) == CROWD - 1);
}

static void hmcs_limits_each_level(void)
{
    CHECK(overtakers(serve_hmcs, (sy_shape){1, 2}, (sy_place){0, 1}, 0) == LIMIT);
    CHECK(overtakers(serve_hmcs, (sy_shape){2, 2}, (sy_place){0, 1}, 0) == LIMIT);
    CHECK(overtakers(serve_hmcs, (sy_shape){2, CROWD}, (sy_place){1, 0}, 1) == LIMIT);
}

static void hmcs_serves_its_cache_then_its_cluster_then_the_rest(void)
{
    entrant waiters[] = {{.place = {1, 0}}, {.place = {0, 1}}, {.place = {0, 0}}};
    serve_hmcs((sy_shape){2, 2}, waiters, 3);
    CHECK(turn_of(&waiters[2]) == 1 && turn_of(&waiters[1]) == 2 && turn_of(&waiters[0]) == 3);
}

static sy_mcs_tp_lock mcs_tp_lock;

static void wait_for_mcs_tp(entrant *self)
{
    sy_mcs_tp_context context;
    sy_mcs_tp_acquire(&mcs_tp_lock, &context);
    take_turn(self);
    sy_mcs_tp_release(&mcs_tp_lock, &context);
}

/* The first and the last waiter stall, so one is passed over and one is cut off the queue's end. */
static void mcs_tp_passes_over_stalled_waiters(void)
{
    entrant waiters[] = {{.body = wait_for_mcs_tp, .stalled = {1}},
                         {.body = wait_for_mcs_tp},
                         {.body = wait_for_mcs_tp, .stalled = {1}}};
    sy_mcs_tp_context context;
    sy_mcs_tp_acquire(&mcs_tp_lock, &context);
    line_up(waiters, 3);
    usleep(SY_MCS_TP_STALE_NS / 1000 + 1);
    sy_mcs_tp_release(&mcs_tp_lock, &context);
    join_all(&waiters[1], 1);
    CHECK(sy_mcs_tp_try_acquire(&mcs_tp_lock, &context));
    sy_mcs_tp_release(&mcs_tp_lock, &context);

    for (unsigned i = 0; i < 3; i += 2) {
        sy_store_release(&waiters[i].stalled, 0);
        join_all(&waiters[i], 1);
    }
    CHECK(turn_of(&waiters[1]) == 1 && turn_of(&waiters[0]) == 2 && turn_of(&waiters[2]) == 3);
}

/* Under this policy the only yield is the one after a time-out. */
static void mcs_tp_passes_over_waiters_that_timed_out(void)
{
    sy_set_wait_policy(SY_WAIT_SPIN);
    mcs_tp_passes_over_stalled_waiters();
    sy_set_wait_policy(SY_WAIT_YIELD);
}

static void mcs_tp_waiters_yield_to_a_stalled_holder_and_keep_their_places(void)
{
    entrant waiters[] = {{.body = wait_for_mcs_tp}, {.body = wait_for_mcs_tp}};
    sy_mcs_tp_context context;
    sy_set_wait_policy(SY_WAIT_SPIN);
    sy_mcs_tp_acquire(&mcs_tp_lock, &context);
    line_up(waiters, 2);
    sy_mcs_tp_context *last = sy_load_acquire(&mcs_tp_lock.tail);
    await_yields(&waiters[0], sy_load_relaxed(&waiters[0].yields) + 2);
    CHECK(sy_load_acquire(&sy_load_acquire(&context.next)->next) == last);
    CHECK(sy_load_relaxed(&mcs_tp_lock.tail) == last);
    sy_mcs_tp_release(&mcs_tp_lock, &context);
    join_all(waiters, 2);
    sy_set_wait_policy(SY_WAIT_YIELD);
}

int main(void)
{
    sy_assign_place((sy_place){0, 0});
    RUN(fifo_locks_admit_in_order);
    RUN(hmcs_on_one_cache_admits_in_order);
    RUN(neighbours_go_first_up_to_the_limit);
    RUN(the_unfair_cohort_has_no_limit);
    RUN(hmcs_limits_each_level);
    RUN(hmcs_serves_its_cache_then_its_cluster_then_the_rest);
    RUN(mcs_tp_passes_over_stalled_waiters);
    RUN(mcs_tp_passes_over_waiters_that_timed_out);
    RUN(mcs_tp_waiters_yield_to_a_stalled_holder_and_keep_their_places);
    return 0;
}
