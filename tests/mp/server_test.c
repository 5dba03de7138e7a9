/* The mechanisms with a dedicated server: their switches, their sleep and their end. */
#include <time.h>

#include "mp/common/message.h"
#include "mp/executor.h"
#include "mp/server.h"

#include "tests/tap.h"

enum { CLIENTS = 4, CALLS = 60 };

static const char *const names[] = {"server", "mpsc", "inlet", "dnc-inlet"};
static sy_executor *executor;
static uint64_t total;

static uint64_t count_and_echo(void *object, const void *arguments)
{
    ++*(uint64_t *)object;
    return *(const uint64_t *)arguments;
}

static void echo(sy_client *client, uint64_t value)
{
    uint64_t result;
    CHECK(sy_call(client, count_and_echo, &value, sizeof value, &result) == 0 && result == value);
}

/* The results include the flag's own values, and the two that cannot be streamed. */
static void client_main(unsigned index)
{
    const uint64_t key = SY_SERVER_STREAM_KEY;
    const uint64_t edges[] = {0, key, 1, key ^ 1, UINT64_MAX, UINT64_C(1) << 63};
    for (uint64_t call = 0; call < CALLS; call += 2) {
        sy_client *client;
        CHECK(sy_executor_join(executor, &client) == 0);
        echo(client, edges[call / 2 % SY_COUNT(edges)]);
        echo(client, call * CLIENTS + index);
        sy_executor_leave(client);
    }
}

static void works(const char *name, const sy_executor_config *config)
{
    total = 0;
    CHECK(sy_executor_create(&executor, name, &total, config) == 0);
    run_threads(CLIENTS, client_main);
    sy_executor_destroy(executor);
    CHECK(total == (uint64_t)CLIENTS * CALLS);
}

static void every_switch_works(void)
{
    static const sy_server_config each[] = {
        {.backoff_ns = SY_BACKOFF_NONE},
        {.backoff_ns = SY_BACKOFF_NONE, .prefetchw = SY_PREFETCHW_OFF},
        {.stream = SY_HAS_STREAM, .prefetchw = SY_PREFETCHW_ON},
        {.backoff_ns = 100},
        {.backoff_ns = 2000},
        {.backoff_ns = SY_BACKOFF_AUTO},
        {SY_BACKOFF_NONE, .stream = SY_HAS_STREAM},
        {.shuffle = true, .slot_stride = SY_LINE_BYTES},
        {SY_BACKOFF_AUTO, .stream = SY_HAS_STREAM, .shuffle = true, .slot_stride = 4096},
    };
    for (size_t i = 0; i < SY_COUNT(each); i++)
        works("server", &(sy_executor_config){CLIENTS, .private_object = true, .server = each[i]});
    for (size_t i = 1; i < SY_COUNT(names); i++)
        works(names[i], &(sy_executor_config){CLIENTS, .unfair = true});
}

static void monitoring_clients_get_their_answers(void)
{
    const sy_executor_config config = {CLIENTS, .monitor = true};
    if (!SY_HAS_MONITOR) {
        CHECK(sy_executor_create(&executor, "server", &total, &config) == ENOTSUP);
        CHECK(sy_executor_create(&executor, "rcl", &total, &config) == ENOTSUP);
        return;
    }
    works("server", &config);
    works("server", &(sy_executor_config){CLIENTS, .monitor = true, .server.backoff_ns = 500});
    works("rcl", &config);
}

static int status_of(sy_executor_config config)
{
    sy_server_executor server;
    int status = sy_server_init(&server, NULL, &config);
    if (status == 0)
        sy_server_destroy(&server);
    return status;
}

static void a_zeroed_config_is_the_default(void)
{
    const sy_executor_config *const configs[] = {NULL, &(sy_executor_config){.clients = 100}};
    for (size_t i = 0; i < SY_COUNT(configs); i++) {
        sy_server_executor server;
        CHECK(sy_server_init(&server, NULL, configs[i]) == 0);
        CHECK(server.config.backoff_ns == SY_BACKOFF_AUTO && !server.config.stream);
        CHECK(server.config.slot_stride == SY_SLOT_STRIDE);
        sy_server_destroy(&server);
    }
}

static bool prefetches(sy_server_config switches)
{
    sy_server_executor server;
    CHECK(sy_server_init(&server, NULL,
                         &(sy_executor_config){.private_object = true, .server = switches}) == 0);
    bool prefetchw = server.prefetchw;
    sy_server_destroy(&server);
    return prefetchw;
}

static void prefetchw_is_a_switch_of_its_own(void)
{
    for (int stream = 0; stream <= SY_HAS_STREAM; stream++) {
        CHECK(prefetches((sy_server_config){.stream = stream}) == (SY_SLOT_PREFETCHW && !stream));
        CHECK(prefetches((sy_server_config){.stream = stream, .prefetchw = SY_PREFETCHW_ON}));
        CHECK(!prefetches((sy_server_config){.stream = stream, .prefetchw = SY_PREFETCHW_OFF}));
    }
}

static void wrong_switches_are_refused(void)
{
    CHECK(status_of((sy_executor_config){.server.stream = true}) == EINVAL);
    CHECK(status_of((sy_executor_config){.private_object = true, .server.stream = true}) ==
          (SY_HAS_STREAM ? 0 : ENOTSUP));
    CHECK(status_of((sy_executor_config){.server.slot_stride = SY_LINE_BYTES + 8}) == EINVAL);
    CHECK(status_of((sy_executor_config){.server = {.has_slot_home = true, .slot_home = 5000}}) ==
          EINVAL);
    CHECK(status_of((sy_executor_config){.server.prefetchw = SY_PREFETCHW_ON + 1}) == EINVAL);
    CHECK(status_of((sy_executor_config){.clients = UINT32_MAX}) == EINVAL);
}

/* How many of the round's steps go to the next slot in memory. It must visit each slot once. */
static unsigned regular_steps(bool shuffle)
{
    enum { SLOTS = 64, STRIDE = 3 * SY_LINE_BYTES };
    sy_executor_config config = {SLOTS, .server = {.shuffle = shuffle, .slot_stride = STRIDE}};
    sy_server_executor server;
    CHECK(sy_server_init(&server, NULL, &config) == 0);
    uint64_t visited = 0;
    unsigned regular = 0;
    for (size_t i = 0, before = 0; i < SLOTS; i++) {
        size_t offset = (size_t)((char *)server.slots[i] - (char *)server.lines);
        CHECK(offset % STRIDE == 0 && offset / STRIDE < SLOTS);
        visited |= UINT64_C(1) << offset / STRIDE;
        regular += offset == before + STRIDE;
        before = offset;
    }
    CHECK(visited == UINT64_MAX);
    sy_server_destroy(&server);
    return regular;
}

static void slots_lie_as_asked(void)
{
    CHECK(regular_steps(false) == 63);
    CHECK(regular_steps(true) < 8);
}

static void the_back_off_rule_on_known_inputs(void)
{
    CHECK(sy_backoff_next_ns(0, 0) == 0 && sy_backoff_next_ns(3, 0) == 0);
    CHECK(sy_backoff_next_ns(0, 1) == 16);
    CHECK(sy_backoff_next_ns(128, 0) == 120 && sy_backoff_next_ns(128, 2) == 192);
    CHECK(sy_backoff_next_ns(128, UINT32_MAX) == 384);
    CHECK(sy_backoff_next_ns(SY_SERVER_BACKOFF_MAX_NS, 1) == SY_SERVER_BACKOFF_MAX_NS);
}

/* Against a server that always takes `answer_ns`, which rises and then falls. */
static void the_back_off_follows_the_load(void)
{
    enum { SETTLING = 40, COUNTED = 1000 };
    static const uint32_t loads[] = {300, SY_SERVER_BACKOFF_MAX_NS / 2, 1000, 100};
    sy_server_backoff backoff = sy_no_backoff();
    for (size_t i = 0; i < SY_COUNT(loads); i++) {
        uint32_t polls = 0;
        for (unsigned call = 0; call < SETTLING + COUNTED; call++) {
            uint32_t misses = 0;
            uint32_t waited_ns = backoff.delay_ns;
            for (; waited_ns < loads[i]; misses++)
                waited_ns += sy_backoff_step_ns(backoff.delay_ns);
            backoff = sy_backoff_next(backoff, misses);
            polls += call < SETTLING ? 0 : 1 + misses;
            CHECK(call < SETTLING || waited_ns <= loads[i] + loads[i] / 8 + 16);
        }
        CHECK(polls <= COUNTED * 5 / 4);
    }
}

static void a_starving_client_makes_the_others_take_turns(void)
{
    for (int unfair = 0; unfair < 2; unfair++) {
        sy_message_server server;
        sy_fairness fairness = {{0}, {0}};
        CHECK(sy_message_server_init(&server, NULL, &(sy_executor_config){.unfair = unfair}) == 0);
        sy_attempts starving = sy_attempts_enter(&server, &fairness, &(sy_message){.rank = 0});
        sy_attempts other = sy_attempts_enter(&server, &fairness, &(sy_message){.rank = 1});
        for (int failure = 0; failure < SY_FAIRNESS_FAILURES; failure++) {
            CHECK(!sy_attempts_must_pause(&other));
            sy_attempts_lost(&starving);
        }
        sy_attempts_lost(&starving);
        int pauses = 0;
        for (int win = 0; win < SY_FAIRNESS_RANKS; win++) {
            pauses += sy_attempts_must_pause(&other);
            sy_attempts_won(&other);
        }
        CHECK(pauses == (unfair ? 0 : SY_FAIRNESS_RANKS - 1));
        sy_attempts_won(&starving);
        CHECK(sy_load_relaxed(&fairness.starving) == 0);
    }
}

static uint64_t cpu_clock_of_server(void *object, const void *arguments)
{
    (void)arguments;
    return (uint64_t)pthread_getcpuclockid(pthread_self(), object);
}

static bool runs_during_a_nap(clockid_t clock)
{
    struct timespec before;
    struct timespec after;
    CHECK(clock_gettime(clock, &before) == 0);
    usleep(2000);
    CHECK(clock_gettime(clock, &after) == 0);
    return before.tv_sec != after.tv_sec || before.tv_nsec != after.tv_nsec;
}

/* If the server never stops using its CPU, or never wakes, the alarm ends this. */
static void an_idle_server_sleeps_and_wakes(void)
{
    for (size_t i = 0; i < SY_COUNT(names); i++) {
        clockid_t clock;
        sy_client *client;
        CHECK(sy_executor_create(&executor, names[i], &clock, NULL) == 0);
        CHECK(sy_executor_join(executor, &client) == 0);
        for (int round = 0; round < 2; round++) {
            uint64_t status;
            CHECK(sy_call(client, cpu_clock_of_server, NULL, 0, &status) == 0 && status == 0);
            while (runs_during_a_nap(clock))
                continue;
        }
        sy_executor_leave(client);
        sy_executor_destroy(executor);
    }
}

static sy_server_executor stopped;
static sy_server_client last_client;

static void serve_or_finish(unsigned index)
{
    if (index == 0) {
        sy_server_serve(&stopped);
        CHECK(total == CALLS);
        return;
    }
    for (uint64_t call = 0, result; call < CALLS; call++)
        CHECK(sy_server_call(&stopped, &last_client, count_and_echo, &call, sizeof call, &result) ==
              0);
    SY_AWAIT(sy_load_relaxed(&stopped.service.state) & SY_SERVICE_ASLEEP);
    sy_server_leave(&stopped, &last_client);
}

static void stop_turns_newcomers_away_and_serves_the_rest(void)
{
    sy_server_client late;
    total = 0;
    CHECK(sy_server_init(&stopped, &total, NULL) == 0);
    CHECK(stopped.config.backoff_ns == SY_BACKOFF_AUTO);
    CHECK(sy_server_join(&stopped, &last_client) == 0);
    sy_server_stop(&stopped);
    sy_server_stop(&stopped);
    CHECK(sy_server_join(&stopped, &late) == ESHUTDOWN);
    run_threads(2, serve_or_finish);
    sy_server_destroy(&stopped);
}

int main(void)
{
    RUN(every_switch_works);
    RUN(monitoring_clients_get_their_answers);
    RUN(a_zeroed_config_is_the_default);
    RUN(prefetchw_is_a_switch_of_its_own);
    RUN(wrong_switches_are_refused);
    RUN(slots_lie_as_asked);
    RUN(the_back_off_rule_on_known_inputs);
    RUN(the_back_off_follows_the_load);
    RUN(a_starving_client_makes_the_others_take_turns);
    RUN(an_idle_server_sleeps_and_wakes);
    RUN(stop_turns_newcomers_away_and_serves_the_rest);
    return 0;
}
