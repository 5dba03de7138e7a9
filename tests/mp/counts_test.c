/* Exact counts of atomic accesses, where they must not grow with the clients. The test plays every
 * thread itself. */
#include "platforms/platform.h"

#include "tests/tap.h"

static _Thread_local struct counts {
    size_t loads, locked;
} counts;

/* NOLINTBEGIN(bugprone-reserved-identifier): platforms/atomic.h is made of these */
#define __atomic_load_n(...) (count(&counts.loads), __atomic_load_n(__VA_ARGS__))
#define __atomic_exchange_n(...) (count(&counts.locked), __atomic_exchange_n(__VA_ARGS__))
#define __atomic_fetch_add(...) (count(&counts.locked), __atomic_fetch_add(__VA_ARGS__))
#define __atomic_compare_exchange_n(...)                                                           \
    (count(&counts.locked), __atomic_compare_exchange_n(__VA_ARGS__))
/* NOLINTEND(bugprone-reserved-identifier) */

static void count(size_t *counter)
{
    ++*counter;
}

/* Runs in place of each pause. */
static void (*meanwhile)(void);
#define sy_spin(waiter) ((void)(waiter), meanwhile ? meanwhile() : sy_yield())

#include "mp/common/message.h"
#include "mp/flat_combining.h"
#include "mp/server.h"

#include "mp/rcl/service.c" /* NOLINT(bugprone-suspicious-include) */

enum { CLIENTS = 512 };

/* In the list's order, in reverse, and from all over it. */
static void leaving_flat_combining_needs_no_search(void)
{
    static sy_flat_combining_client clients[CLIENTS];
    static const size_t steps[] = {CLIENTS - 1, 1, 77};
    for (size_t order = 0; order < SY_COUNT(steps); order++) {
        sy_flat_combining_executor executor;
        CHECK(sy_flat_combining_init(&executor, NULL, NULL) == 0);
        for (size_t i = 0; i < CLIENTS; i++) {
            CHECK(sy_flat_combining_join(&executor, &clients[i]) == 0);
            sy_flat_combining_enlist(&executor, &clients[i]);
        }
        counts.loads = 0;
        for (size_t i = 1; i <= CLIENTS; i++) {
            sy_flat_combining_leave(&executor, &clients[i * steps[order] % CLIENTS]);
        }
        CHECK(counts.loads > 0 && counts.loads <= (size_t)5 * CLIENTS);
        CHECK(!sy_load_relaxed(&executor.head));
    }
}

static void a_join_reads_a_word_for_64_seats(void)
{
    static sy_server_client clients[CLIENTS];
    sy_server_executor server;
    CHECK(sy_server_init(&server, NULL, &(sy_executor_config){.clients = CLIENTS}) == 0);
    for (size_t i = 0; i < CLIENTS; i++) {
        counts.loads = 0;
        CHECK(sy_server_join(&server, &clients[i]) == 0 && clients[i].seat == i);
        CHECK(counts.loads == 3 + i / 64);
    }
    sy_server_leave(&server, &clients[300]);
    sy_server_leave(&server, &clients[63]);
    CHECK(sy_server_join(&server, &clients[63]) == 0 && clients[63].seat == 63);
    CHECK(sy_server_join(&server, &clients[300]) == 0 && clients[300].seat == 300);
    sy_server_destroy(&server);
}

static uint64_t add_one(void *object, const void *arguments)
{
    (void)arguments;
    return ++*(uint64_t *)object;
}

/* A pass has two of its own, as in the paper. Without the heavy fence a claim takes one too. */
static void an_rcl_request_takes_one_locked_instruction(void)
{
    sy_rcl_server server;
    sy_rcl_lock lock;
    uint64_t total = 0;
    CHECK(sy_rcl_server_init(&server,
                             &(sy_rcl_config){.clients = CLIENTS, .timeout_ns = UINT32_MAX}) == 0);
    sy_rcl_lock_init(&lock, &server, &total);
    for (size_t i = 0; i < CLIENTS; i++)
        sy_seats_take(&server.seats);
    CHECK(server.can_fence == sy_fence_heavy());
    for (int pass = 0; pass < 2; pass++, server.can_fence = false) {
        for (size_t i = 0; i < CLIENTS; i++) {
            server.requests[i].lock = &lock;
            sy_request_write(&server.requests[i].call, add_one, NULL, 0);
            sy_store_relaxed(&server.requests[i].state, SY_RCL_ASKED);
        }
        total = counts.locked = 0;
        CHECK(pass_over_requests(server.pool) && total == CLIENTS);
        CHECK(counts.locked == 2 + (server.can_fence ? 1 : 2) * (size_t)CLIENTS);
    }
    sy_rcl_server_destroy(&server);
}

enum { POLLS = 1000, RIVALS = 5 };
static sy_mailbox box;
static sy_message rivals[RIVALS];
static size_t polls;

static void let_each_rival_stay_long(void)
{
    size_t turn = ++polls / POLLS;
    sy_store_relaxed(&box.message, turn < RIVALS ? &rivals[turn] : NULL);
}

static void the_fairness_back_off_counts_lost_turns(void)
{
    sy_message_server server;
    sy_fairness fairness = {{0}, {0}};
    sy_message own = {.rank = 0};
    CHECK(sy_message_server_init(&server, NULL, NULL) == 0);
    sy_attempts attempts = sy_attempts_enter(&server, &fairness, &own);
    sy_store_relaxed(&box.message, rivals);
    meanwhile = let_each_rival_stay_long;
    sy_attempts_put(&attempts, &box, &own);
    meanwhile = NULL;
    CHECK(sy_load_relaxed(&box.message) == &own);
    CHECK(attempts.failures == (RIVALS < SY_FAIRNESS_FAILURES ? RIVALS : SY_FAIRNESS_FAILURES));
}

int main(void)
{
    RUN(leaving_flat_combining_needs_no_search);
    RUN(a_join_reads_a_word_for_64_seats);
    RUN(an_rcl_request_takes_one_locked_instruction);
    RUN(the_fairness_back_off_counts_lost_turns);
    return 0;
}
