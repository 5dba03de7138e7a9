/* The transactional memory, in both versions, on real threads. */
#include "apps/stm.h"
#include "support/random.h"
#include "tests/tap.h"

enum { CLIENTS = 3, ACCOUNTS = 256, BALANCE = 100 };

static sy_stm stm;
static sy_stm_word accounts[ACCOUNTS];
static sy_atomic_u32 working, is_done;
static void (*work)(sy_stm_client *client, unsigned thread);

/* The clients are spread over all that there are, to use every word of the readers' bits. */
static void take_part(unsigned thread)
{
    if (thread >= CLIENTS) {
        sy_stm_serve(&stm, thread - CLIENTS);
        return;
    }
    work(&stm.clients[thread * (stm.service.clients - 1) / (CLIENTS - 1)], thread);
    if (sy_fetch_add_acq_rel(&working, UINT32_MAX) == 1)
        sy_stm_stop(&stm);
}

static void run_bank(sy_stm_config config, void (*body)(sy_stm_client *client, unsigned thread))
{
    for (int i = 0; i < ACCOUNTS; i++)
        sy_store_relaxed(&accounts[i], BALANCE);
    sy_store_relaxed(&working, CLIENTS);
    sy_store_relaxed(&is_done, 0);
    work = body;
    CHECK(sy_stm_init(&stm, &config) == 0);
    run_threads(CLIENTS + config.servers, take_part);
    sy_stm_destroy(&stm);
    uint64_t total = 0;
    for (int i = 0; i < ACCOUNTS; i++)
        total += sy_load_relaxed(&accounts[i]);
    CHECK(total == (uint64_t)ACCOUNTS * BALANCE);
}

static int add_to(sy_stm_client *client, uint32_t account, uint64_t amount)
{
    uint64_t balance;
    int status = sy_stm_read(client, &accounts[account], &balance);
    return status != 0 ? status : sy_stm_write(client, &accounts[account], balance + amount);
}

/* A yield in the middle makes transactions overlap, even on one CPU. */
static int transfer(sy_stm_client *client, void *random)
{
    int status = add_to(client, random_below(random, ACCOUNTS), UINT64_MAX);
    if (random_below(random, 8) == 0)
        sy_yield();
    return status != 0 ? status : add_to(client, random_below(random, ACCOUNTS), 1);
}

/* It checks the total and then writes, so that it can still abort after the check. */
static int audit(sy_stm_client *client, void *unused)
{
    (void)unused;
    uint64_t total = 0;
    for (int i = 0; i < ACCOUNTS; i++) {
        uint64_t balance;
        if (sy_stm_read(client, &accounts[i], &balance) != 0)
            return EAGAIN;
        total += balance;
        if (i == ACCOUNTS / 2)
            sy_yield();
    }
    CHECK(total == (uint64_t)ACCOUNTS * BALANCE);
    for (uint32_t i = 0; i < ACCOUNTS; i += 8)
        if (add_to(client, i, 0) != 0)
            return EAGAIN;
    return 0;
}

static void transfer_and_audit(sy_stm_client *client, unsigned thread)
{
    uint64_t random = thread;
    uint64_t deadline_ns = sy_now_ns() + 40000000;
    for (int i = 0; i < 2000 && (i < 2 || sy_now_ns() < deadline_ns); i++)
        CHECK(sy_stm_run(client, i % 16 == 0 ? audit : transfer, &random) == 0);
}

static void audits_see_no_half_done_transfer(void)
{
    for (uint32_t servers = 0; servers <= 2; servers++) {
        run_bank((sy_stm_config){.clients = CLIENTS, .servers = servers}, transfer_and_audit);
        run_bank((sy_stm_config){.clients = 130, .servers = servers, .stripes = 8},
                 transfer_and_audit);
        run_bank((sy_stm_config){.clients = CLIENTS, .servers = servers, .fair_cm = true},
                 transfer_and_audit);
    }
}

/* The auditor has the index that loses ties, and the others never let up. Once it has aborted, it
 * can lose only to the two transactions that were older; but each of those may need several
 * attempts, and a loser waits for just one. */
static void audit_against_a_stream(sy_stm_client *client, unsigned thread)
{
    uint64_t random = thread;
    if (thread < CLIENTS - 1) {
        while (!sy_load_relaxed(&is_done))
            CHECK(sy_stm_run(client, transfer, &random) == 0);
        return;
    }
    for (int i = 0; i < 5; i++) {
        uint64_t before = client->aborts;
        CHECK(sy_stm_run(client, audit, NULL) == 0);
        CHECK(client->aborts - before <= 32);
    }
    sy_store_relaxed(&is_done, 1);
}

static void a_long_transaction_does_not_starve(void)
{
    for (uint32_t servers = 0; servers <= 1; servers++)
        run_bank((sy_stm_config){.clients = CLIENTS, .servers = servers}, audit_against_a_stream);
}

static int write_one(sy_stm_client *client, void *word)
{
    return sy_stm_write(client, word, 1);
}

/* In the middle of each attempt, another client tries to write what it has read. */
static int read_and_be_challenged(sy_stm_client *client, void *attempts)
{
    uint64_t value;
    CHECK(sy_stm_read(client, &accounts[0], &value) == 0);
    sy_stm_client *other = &stm.clients[0];
    bool is_first = ++*(int *)attempts == 1;
    /* The other has aborted before: long ago the first time, and just now the second. */
    other->attempt = (is_first ? 1 : sy_now_ns() + 1) * SY_STM_STATES + SY_STM_ACTIVE;
    other->write_count = 0;
    sy_stm_publish(other, SY_STM_ACTIVE);
    CHECK(write_one(other, &accounts[0]) == 0);
    CHECK(sy_stm_commit(other) == (is_first ? 0 : EAGAIN));
    sy_stm_publish(other, SY_STM_IDLE);
    sy_stm_unlock(other);
    return sy_stm_read(client, &accounts[0], &value);
}

static void the_older_transaction_wins(void)
{
    int attempts = 0;
    CHECK(sy_stm_init(&stm, &(sy_stm_config){.clients = 2, .always_lock = true}) == 0);
    CHECK(sy_stm_run(&stm.clients[1], read_and_be_challenged, &attempts) == 0);
    CHECK(attempts == 2 && stm.clients[1].aborts == 1);
    sy_stm_destroy(&stm);
}

static int take_a_while(sy_stm_client *client, void *result)
{
    (void)client;
    sy_pause_for(1000);
    return *(int *)result;
}

/* The other client tries to write what this one has read, and the winner's index is the result. */
static int read_and_meet_a_writer(sy_stm_client *client, void *winner)
{
    uint64_t value;
    sy_stm_client *other = &stm.clients[1 - client->caller.index];
    CHECK(sy_stm_read(client, accounts, &value) == 0);
    other->attempt = other->useful_ns * SY_STM_STATES + SY_STM_ACTIVE;
    other->write_count = 0;
    sy_stm_publish(other, SY_STM_ACTIVE);
    CHECK(write_one(other, accounts) == 0);
    *(uint32_t *)winner = (sy_stm_commit(other) == 0 ? other : client)->caller.index;
    sy_stm_publish(other, SY_STM_IDLE);
    sy_stm_unlock(other);
    return ECANCELED;
}

static uint32_t winner_against(uint32_t reader)
{
    uint32_t winner;
    CHECK(sy_stm_run(&stm.clients[reader], read_and_meet_a_writer, &winner) == ECANCELED);
    return winner;
}

static void under_fair_cm_the_client_with_less_useful_time_wins(void)
{
    CHECK(sy_stm_init(&stm, &(sy_stm_config){.clients = 2, .always_lock = true, .fair_cm = true}) ==
          0);
    CHECK(sy_stm_run(&stm.clients[0], take_a_while, &(int){ECANCELED}) == ECANCELED);
    CHECK(winner_against(0) == 0 && winner_against(1) == 0); /* a tie */
    CHECK(sy_stm_run(&stm.clients[0], take_a_while, &(int){0}) == 0);
    CHECK(winner_against(0) == 1 && winner_against(1) == 1);
    while (stm.clients[1].useful_ns <= stm.clients[0].useful_ns)
        CHECK(sy_stm_run(&stm.clients[1], take_a_while, &(int){0}) == 0);
    CHECK(winner_against(0) == 0 && winner_against(1) == 0);
    sy_stm_destroy(&stm);
}

static void each_server_has_stripes_and_lines_of_its_own(void)
{
    enum { SERVERS = 128, STRIPES = 4096, PER_LINE = SY_PAD_BYTES / sizeof(uint64_t) };
    static uint32_t owners[SERVERS * STRIPES / PER_LINE];
    CHECK(sy_stm_init(&stm, &(sy_stm_config){.clients = 1, .servers = SERVERS}) == 0);
    bool has_stripe[SERVERS] = {false};
    for (uint32_t stripe = 0; stripe < STRIPES; stripe++) {
        uint32_t server = sy_stm_server_of(&stm.service, stripe);
        uint32_t *owner = &owners[sy_stm_lock_of(&stm.service, stripe) / PER_LINE];
        CHECK(has_stripe[server] == (stripe >= SERVERS) && (*owner == 0 || *owner == server + 1));
        has_stripe[server] = true;
        *owner = server + 1;
    }
    sy_stm_destroy(&stm);
}

static int count_locks(sy_stm_client *client, void *held)
{
    int status = add_to(client, 0, 1);
    *(uint32_t *)held = client->held_count;
    return status;
}

static bool takes_locks(uint32_t client)
{
    uint32_t held;
    CHECK(sy_stm_run(&stm.clients[client], count_locks, &held) == 0);
    return held > 0;
}

static void locking_starts_with_the_second_client(void)
{
    CHECK(sy_stm_init(&stm, &(sy_stm_config){.clients = 2}) == 0);
    CHECK(!takes_locks(1) && !takes_locks(1));
    CHECK(takes_locks(0) && takes_locks(1) && takes_locks(1));
    CHECK(stm.clients[1].aborts == 0);
    sy_stm_destroy(&stm);
    CHECK(sy_stm_init(&stm, &(sy_stm_config){.clients = 2, .always_lock = true}) == 0);
    CHECK(takes_locks(1));
    sy_stm_destroy(&stm);
}

static int add_and_be_joined(sy_stm_client *client, void *attempts)
{
    int status = add_to(client, 0, 1);
    if (++*(int *)attempts == 1)
        CHECK(takes_locks(1));
    return status;
}

static void a_newcomer_aborts_the_attempt_without_locks(void)
{
    int attempts = 0;
    sy_store_relaxed(&accounts[0], 0);
    CHECK(sy_stm_init(&stm, &(sy_stm_config){.clients = 2}) == 0);
    CHECK(sy_stm_run(&stm.clients[0], add_and_be_joined, &attempts) == 0);
    CHECK(attempts == 2 && sy_load_relaxed(&accounts[0]) == 2);
    sy_stm_destroy(&stm);
}

enum { SHARED_ACCOUNTS = 32 };

/* The write-back is long, so that a newcomer often meets it. */
static int raise_all(sy_stm_client *client, void *unused)
{
    (void)unused;
    uint64_t balances[SHARED_ACCOUNTS];
    for (int i = SHARED_ACCOUNTS - 1; i >= 0; i--) {
        if (sy_stm_read(client, &accounts[i], &balances[i]) != 0)
            return EAGAIN;
        CHECK(balances[i] == balances[SHARED_ACCOUNTS - 1]);
    }
    for (int i = 0; i < SHARED_ACCOUNTS; i++)
        CHECK(sy_stm_write(client, &accounts[i], balances[i] + 1) == 0);
    return 0;
}

static void join_a_busy_client(unsigned thread)
{
    if (thread > 0)
        SY_AWAIT(sy_load_relaxed(&working));
    for (int i = 0; i < 2000 && !sy_load_relaxed(&is_done); i++) {
        CHECK(sy_stm_run(&stm.clients[thread], raise_all, NULL) == 0);
        sy_store_relaxed(thread > 0 ? &is_done : &working, 1);
    }
}

static void a_newcomer_may_arrive_at_any_moment(void)
{
    uint64_t deadline_ns = sy_now_ns() + 200000000;
    do {
        for (int i = 0; i < SHARED_ACCOUNTS; i++)
            sy_store_relaxed(&accounts[i], 0);
        sy_store_relaxed(&working, 0);
        sy_store_relaxed(&is_done, 0);
        CHECK(sy_stm_init(&stm, &(sy_stm_config){.clients = 2, .stripes = 8}) == 0);
        run_threads(2, join_a_busy_client);
        CHECK(sy_load_relaxed(&accounts[0]) ==
              stm.clients[0].transactions + stm.clients[1].transactions);
        sy_stm_destroy(&stm);
    } while (sy_now_ns() < deadline_ns);
}

static int write_too_much(sy_stm_client *client, void *unused)
{
    (void)unused;
    uint64_t value;
    CHECK(add_to(client, 0, 5) == 0 && add_to(client, 0, 5) == 0);
    CHECK(sy_stm_read(client, &accounts[0], &value) == 0 && value == 10);
    return add_to(client, 1, 5);
}

static void an_error_cancels_the_transaction(void)
{
    sy_store_relaxed(&accounts[0], 0);
    CHECK(sy_stm_init(&stm, &(sy_stm_config){.stripes = 3}) == EINVAL);
    CHECK(sy_stm_init(&stm, &(sy_stm_config){.reserved.words[0] = 1}) == EINVAL);
    CHECK(sy_stm_init(&stm, &(sy_stm_config){.clients = 2, .writes = 1}) == 0);
    CHECK(sy_stm_run(&stm.clients[0], write_too_much, NULL) == ENOSPC);
    CHECK(sy_load_relaxed(&accounts[0]) == 0);
    CHECK(sy_stm_run(&stm.clients[1], write_one, &accounts[0]) == 0);
    CHECK(sy_load_relaxed(&accounts[0]) == 1 && stm.clients[1].aborts == 0);
    sy_stm_destroy(&stm);
}

int main(void)
{
    RUN(audits_see_no_half_done_transfer);
    RUN(a_long_transaction_does_not_starve);
    RUN(the_older_transaction_wins);
    RUN(under_fair_cm_the_client_with_less_useful_time_wins);
    RUN(each_server_has_stripes_and_lines_of_its_own);
    RUN(locking_starts_with_the_second_client);
    RUN(a_newcomer_aborts_the_attempt_without_locks);
    RUN(a_newcomer_may_arrive_at_any_moment);
    RUN(an_error_cancels_the_transaction);
}
