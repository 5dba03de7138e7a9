/* The dedicated server's switches. executor_test.every.cpp has the plain algorithm. */
#include "model.hpp"

#include "mp/server.h"

#define SY_MECHANISM server
#include "executor_scenarios.hpp"

template <uint32_t backoff_ns> static void clients_back_off()
{
    sy_executor_config config = executor_config(2, {1, 1});
    config.server.backoff_ns = backoff_ns;
    play(&config, {"cc", "c"});
}

static void clients_monitor_their_slots()
{
    sy_executor_config config = executor_config(2, {1, 1});
    config.monitor = true;
    play(&config, {"cc", "c"});
}

static void slots_are_shuffled_apart_on_a_node()
{
    sy_executor_config config = executor_config(3, {1, 1});
    config.server = {SY_BACKOFF_NONE, false, true, 3 * SY_LINE_BYTES, true, 1, SY_PREFETCHW_AUTO};
    play(&config, {"cjc", "cc"});
}

static sy_executor_config streaming(unsigned clients)
{
    sy_executor_config config = executor_config(clients, {1, 1});
    config.private_object = true;
    config.server.stream = true;
    return config;
}

/* Posts, unlike the scripts' calls, leave the caller's memory alone. */
static void streamed_slots_are_used_again()
{
    const sy_executor_config config = streaming(2);
    play(&config, {"pjp", "pp"});
}

static void a_streamed_section_writes_to_its_caller()
{
    const sy_executor_config config = streaming(1);
    play(&config, {"c"});
}

static uint64_t echo(void *, const void *arguments)
{
    return *static_cast<const uint64_t *>(arguments);
}

/* Two of these cannot be streamed, so the two kinds of response follow each other both ways. */
static void every_result_gets_through()
{
    const sy_executor_config config = streaming(1);
    const uint64_t key = SY_SERVER_STREAM_KEY;
    const uint64_t values[] = {0, key, 1, key ^ 1, key ^ 2, UINT64_MAX};
    sy_server_executor server;
    CHECK(sy_server_init(&server, nullptr, &config) == 0);
    run_threads(2, [&](unsigned t) {
        if (t == 0)
            return sy_server_serve(&server);
        sy_server_client *client = join_at(&server, {0, 0});
        for (uint64_t value : values) {
            uint64_t result;
            CHECK(sy_server_call(&server, client, echo, &value, sizeof value, &result) == 0);
            CHECK(result == value);
        }
        leave(&server, client);
        sy_server_stop(&server);
    });
    sy_server_destroy(&server);
}

static void a_failed_init_frees_everything()
{
    sy_executor_config config = executor_config(2, {1, 1});
    config.server.has_slot_home = true;
    config.server.slot_home = 2;
    sy_server_executor server;
    CHECK(sy_server_init(&server, nullptr, &config) == EINVAL);
}

int main()
{
    VERIFY_LARGE(clients_back_off<30>);
    VERIFY_LARGE(clients_back_off<SY_BACKOFF_AUTO>);
    VERIFY_LARGE(clients_monitor_their_slots);
    VERIFY_LARGE(slots_are_shuffled_apart_on_a_node);
    VERIFY_LARGE(streamed_slots_are_used_again);
    VERIFY_LARGE(every_result_gets_through);
    REJECT(a_streamed_section_writes_to_its_caller, "data race");
    VERIFY(a_failed_init_frees_everything);
}
