/* Remote Core Locking, without privilege: clients, rates, sleep and shutdown. */
#include "rcl_fixture.h"

enum { VISITORS = 6, VISITS = 100 };

static void visit(unsigned index)
{
    for (unsigned i = 0; i < VISITS; i++) {
        sy_rcl_client client;
        int status;
        EVENTUALLY((status = sy_rcl_client_join(&client, &server)) != EUSERS);
        CHECK(status == 0);
        sy_rcl_lock *lock = &locks[(index + i) % SY_COUNT(locks)];
        CHECK(sy_rcl_execute(&client, lock, count, NULL, 0, NULL) == 0);
        sy_rcl_client_leave(&client);
    }
}

static void more_clients_than_lines_come_and_go(void)
{
    CHECK(try_to_start((sy_rcl_config){.clients = 3}) == 0);
    run_threads(VISITORS, visit);
    for (size_t i = 0; i < SY_COUNT(locks); i++)
        CHECK(counts[i] == (uint64_t)VISITORS * VISITS / SY_COUNT(locks));
    sy_rcl_server_destroy(&server);
}

static void wrong_calls_are_refused(void)
{
    sy_rcl_server other;
    sy_rcl_client client;
    const char large[SY_ARGUMENT_BYTES + 1] = "";
    CHECK(try_to_start((sy_rcl_config){.clients = SY_RCL_MAX_CLIENTS + 1}) == EINVAL);
    CHECK(try_to_start((sy_rcl_config){.reserved.words[1] = 1}) == EINVAL);
    CHECK(try_to_start((sy_rcl_config){.pinned = true, .cpu = 16000}) == EINVAL);
    CHECK(try_to_start((sy_rcl_config){.pinned = true, .cpu = UINT32_MAX}) == EINVAL);
    CHECK(try_to_start((sy_rcl_config){.clients = 1}) == 0);
    CHECK(sy_rcl_server_init(&other, NULL) == 0 && sy_rcl_client_join(&client, &other) == 0);
    CHECK(sy_rcl_execute(&client, locks, count, NULL, 0, NULL) == EINVAL);
    sy_rcl_client_leave(&client);
    sy_rcl_server_destroy(&other);
    CHECK(sy_rcl_client_join(&client, &server) == 0);
    CHECK(sy_rcl_execute(&client, locks, count, large, sizeof large, NULL) == EMSGSIZE);
    CHECK(sy_rcl_execute(NULL, locks, count, NULL, 0, NULL) == EUSERS);
    sy_rcl_client_leave(&client);
    CHECK(counts[0] == 0);
    sy_rcl_server_destroy(&server);
}

static void a_lone_client_uses_its_line_and_serializes_nothing(void)
{
    CHECK(try_to_start((sy_rcl_config){0}) == 0);
    CHECK(sy_rcl_server_statistics(&server).use_rate == 0);
    for (size_t i = 0; i < 20; i++)
        execute(&locks[i % SY_COUNT(locks)], count);
    sy_rcl_statistics seen = sy_rcl_server_statistics(&server);
    CHECK(seen.sections == 20 && seen.busy_passes == 20 && seen.clients == 1);
    CHECK(seen.use_rate == 1 && seen.false_serialization_rate == 0);
    sy_rcl_server_destroy(&server);
}

static sy_rcl_client clients[4];
static unsigned locks_in_first_pass;

/* All four ask before the server starts, so its first pass finds them all. Then one asks alone. */
static void ask_together(unsigned index)
{
    if (index < SY_COUNT(clients)) {
        sy_rcl_ask(&clients[index], &locks[index % locks_in_first_pass], count, NULL, 0);
        if (index == 0)
            sy_rcl_ask(clients, locks, count, NULL, 0);
        sy_rcl_client_leave(&clients[index]);
        return;
    }
    for (size_t i = 0; i < SY_COUNT(clients); i++)
        EVENTUALLY(sy_load_relaxed(&clients[i].request->state) == SY_RCL_ASKED);
    sy_rcl_server_serve(&server);
}

static void the_rates_of_a_known_workload(void)
{
    for (locks_in_first_pass = 1; locks_in_first_pass <= 3; locks_in_first_pass++) {
        CHECK(sy_rcl_server_init(&server, &(sy_rcl_config){.timeout_ns = UINT32_MAX}) == 0);
        for (size_t i = 0; i < SY_COUNT(clients); i++) {
            sy_rcl_lock_init(&locks[i], &server, &counts[i]);
            CHECK(sy_rcl_client_join(&clients[i], &server) == 0);
        }
        sy_rcl_server_stop(&server);
        run_threads(SY_COUNT(clients) + 1, ask_together);
        sy_rcl_statistics seen = sy_rcl_server_statistics(&server);
        CHECK(seen.sections == 5 && seen.busy_passes == 2 && seen.use_rate == 5.0 / 8);
        CHECK(seen.false_serialization_rate == (locks_in_first_pass > 1 ? 0.5 : 0));
        sy_rcl_server_destroy(&server);
    }
}

static bool is_asleep(void)
{
    return sy_load_relaxed(&server.mode) == SY_RCL_ASLEEP;
}

static void an_idle_server_sleeps_unless_told_not_to(void)
{
    CHECK(try_to_start((sy_rcl_config){.timeout_ns = SHORT_TIMEOUT_NS}) == 0);
    for (uint64_t i = 1; i <= 3; i++) {
        EVENTUALLY(is_asleep());
        CHECK(execute(locks, count) == i);
    }
    EVENTUALLY(is_asleep());
    usleep(3 * SHORT_TIMEOUT_NS / 1000); /* the manager falls asleep too, and has to be woken */
    run_standoffs(block_in_kernel, post_semaphore);
    sy_rcl_server_destroy(&server);

    CHECK(try_to_start((sy_rcl_config){.never_sleep = true}) == 0);
    CHECK(execute(locks, count) == 1);
    usleep(5000);
    CHECK(!is_asleep());
    sy_rcl_server_destroy(&server);
}

static void outstay_the_shutdown(unsigned index)
{
    if (index == 0) {
        sy_rcl_server_destroy(&server);
        CHECK(counts[0] == VISITS);
        return;
    }
    EVENTUALLY(sy_rcl_execute(NULL, &locks[1], count, NULL, 0, NULL) == ESHUTDOWN);
    for (int i = 0; i < VISITS; i++)
        CHECK(sy_rcl_execute(clients, locks, count, NULL, 0, NULL) == 0);
    sy_rcl_client_leave(clients);
}

static void shutdown_serves_those_who_have_joined_and_ends_all_threads(void)
{
    unsigned threads = threads_of_process();
    CHECK(try_to_start(on_this_cpu()) == 0);
    run_standoffs(block_in_kernel, post_semaphore);
    counts[0] = 0;
    CHECK(sy_rcl_client_join(clients, &server) == 0);
    run_threads(2, outstay_the_shutdown);
    EVENTUALLY(threads_of_process() <= threads);
}

int main(void)
{
    become_an_ordinary_user();
    RUN(more_clients_than_lines_come_and_go);
    RUN(wrong_calls_are_refused);
    RUN(a_lone_client_uses_its_line_and_serializes_nothing);
    RUN(the_rates_of_a_known_workload);
    RUN(an_idle_server_sleeps_unless_told_not_to);
    RUN(shutdown_serves_those_who_have_joined_and_ends_all_threads);
    return 0;
}
