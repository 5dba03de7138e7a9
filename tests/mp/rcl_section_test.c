/* Remote Core Locking, without privilege: sections that block, spin, wait and nest. */
#include "rcl_fixture.h"

enum { ROUNDS = 20 };

static void on_pinned_and_unpinned_servers(sy_section wait, sy_section free)
{
    const sy_rcl_config configs[] = {on_this_cpu(),
                                     {.clients = WAITERS + 1, .timeout_ns = SHORT_TIMEOUT_NS}};
    for (size_t i = 0; i < SY_COUNT(configs); i++) {
        CHECK(try_to_start(configs[i]) == 0);
        run_standoffs(wait, free);
        sy_rcl_server_destroy(&server);
    }
}

static void sections_block_until_another_frees_them(void)
{
    on_pinned_and_unpinned_servers(block_in_kernel, post_semaphore);
}

static void sections_spin_until_another_frees_them(void)
{
    on_pinned_and_unpinned_servers(spin_on_flag, set_flag);
}

static void serve_on_one_cpu(void *cpu)
{
    CHECK(sy_thread_pin(NULL, *(unsigned *)cpu) == 0);
    sy_rcl_server_serve(&server);
}

static unsigned lent_cpu;

static uint64_t block_on_the_lent_cpu(void *object, const void *arguments)
{
    cpu_set_t cpus;
    if (sched_getaffinity(0, sizeof cpus, &cpus) == 0)
        CHECK(CPU_COUNT(&cpus) == 1 && CPU_ISSET(lent_cpu, &cpus));
    return block_in_kernel(object, arguments);
}

static void further_threads_share_a_lent_threads_cpu(void)
{
    sy_thread lent;
    lent_cpu = (unsigned)sched_getcpu();
    CHECK(sy_rcl_server_init(&server, &(sy_rcl_config){.timeout_ns = SHORT_TIMEOUT_NS}) == 0);
    for (size_t i = 0; i < SY_COUNT(locks); i++)
        sy_rcl_lock_init(&locks[i], &server, &counts[i]);
    CHECK(sy_thread_start(&lent, serve_on_one_cpu, &lent_cpu) == 0);
    run_standoffs(block_on_the_lent_cpu, post_semaphore);
    sy_rcl_server_stop(&server);
    sy_thread_join(&lent);
    sy_rcl_server_destroy(&server);
}

static sy_rcl_condition changed;
static unsigned tokens, sleepers, rounds_done;

static uint64_t take_token(void *object, const void *arguments)
{
    for (sleepers++; tokens == 0;)
        CHECK(sy_rcl_wait(&changed, locks) == 0);
    sleepers--;
    tokens--;
    return count(object, arguments);
}

/* Gives nothing until all wait. */
static uint64_t give_tokens(void *object, const void *broadcast)
{
    (void)object;
    if (sleepers < WAITERS)
        return false;
    tokens = WAITERS;
    if (*(const bool *)broadcast)
        sy_rcl_broadcast(&changed);
    else
        for (int i = 0; i < WAITERS; i++)
            sy_rcl_signal(&changed);
    return true;
}

static void trade_tokens(unsigned index)
{
    bool broadcast = rounds_done % 2;
    if (index < WAITERS)
        execute(locks, take_token);
    else
        for (uint64_t given = false; !given; usleep(50))
            CHECK(sy_rcl_execute(NULL, locks, give_tokens, &broadcast, 1, &given) == 0);
}

/* With this timeout, a server that waited for the manager's looks would not finish. */
static void sections_wait_on_a_condition_under_one_lock(void)
{
    sy_rcl_condition_init(&changed);
    CHECK(try_to_start((sy_rcl_config){.timeout_ns = UINT32_MAX}) == 0);
    for (rounds_done = 0; rounds_done < ROUNDS; rounds_done++)
        run_threads(WAITERS + 1, trade_tokens);
    CHECK(counts[0] == (uint64_t)WAITERS * ROUNDS && tokens == 0);
    sy_rcl_server_destroy(&server);
}

static uint64_t time_out(void *object, const void *arguments)
{
    uint64_t deadline = sy_now_ns() + 3000000;
    int status;
    CHECK(sy_rcl_wait(&changed, &locks[1]) == EPERM);
    CHECK(sy_rcl_wait_until(&changed, locks, 0) == ETIMEDOUT);
    while ((status = sy_rcl_wait_until(&changed, locks, deadline)) == 0)
        continue;
    CHECK(status == ETIMEDOUT && sy_now_ns() >= deadline);
    CHECK(sy_rcl_execute(NULL, locks, count, NULL, 0, NULL) == EDEADLK); /* it is held again */
    return count(object, arguments);
}

static void a_wait_times_out_and_needs_its_lock(void)
{
    sy_rcl_condition_init(&changed);
    CHECK(try_to_start((sy_rcl_config){0}) == 0);
    CHECK(sy_rcl_wait(&changed, locks) == EPERM);
    CHECK(execute(locks, time_out) == 1);
    sy_rcl_server_destroy(&server);
}

/* Takes each later lock in turn, and now and then blocks with all of them held. */
static uint64_t count_and_nest(void *object, const void *arguments)
{
    size_t next = (size_t)((uint64_t *)object - counts) + 1;
    uint64_t before = *(uint64_t *)object;
    if (next < SY_COUNT(locks))
        execute(&locks[next], count_and_nest);
    else if (before % 16 == 0)
        usleep(2 * SHORT_TIMEOUT_NS / 1000);
    CHECK(*(uint64_t *)object == before);
    return count(object, arguments);
}

static void nest_from_own_lock(unsigned index)
{
    for (int round = 0; round < ROUNDS; round++)
        execute(&locks[index], count_and_nest);
}

static void check_nesting(void)
{
    run_threads(SY_COUNT(locks), nest_from_own_lock);
    for (size_t i = 0; i < SY_COUNT(locks); i++)
        CHECK(counts[i] == (i + 1) * ROUNDS);
}

static void sections_nest_on_one_server(void)
{
    CHECK(try_to_start(on_this_cpu()) == 0);
    check_nesting();
    CHECK(sy_rcl_server_statistics(&server).sections == SY_COUNT(locks) * ROUNDS);
    sy_rcl_server_destroy(&server);
}

/* Each server has to answer the other while it waits for it. */
static void sections_nest_to_and_fro_between_two_servers(void)
{
    sy_rcl_server other;
    CHECK(try_to_start((sy_rcl_config){0}) == 0 && sy_rcl_server_start(&other, NULL) == 0);
    for (size_t i = 1; i < SY_COUNT(locks); i += 2)
        sy_rcl_lock_init(&locks[i], &other, &counts[i]);
    check_nesting();
    CHECK(sy_rcl_server_statistics(&other).sections == counts[1] + counts[3]);
    sy_rcl_server_destroy(&server);
    sy_rcl_server_destroy(&other);
}

int main(void)
{
    become_an_ordinary_user();
    RUN(sections_block_until_another_frees_them);
    RUN(sections_spin_until_another_frees_them);
    RUN(further_threads_share_a_lent_threads_cpu);
    RUN(sections_wait_on_a_condition_under_one_lock);
    RUN(a_wait_times_out_and_needs_its_lock);
    RUN(sections_nest_on_one_server);
    RUN(sections_nest_to_and_fro_between_two_servers);
    return 0;
}
