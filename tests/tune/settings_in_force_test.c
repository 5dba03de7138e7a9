/* What a row's parameters claim is what its executors are made with. Each point is planned and
 * prepared, and none is run. */
#include "apps/bench/containers/fixture.h"
#include "apps/bench/tests.h"
#include "harness/arena.h"
#include "harness/job.h"
#include "mp/bench/delegation_fixture.h"
#include "mp/bench/rcl_fixture.h"
#include "mp/bench/tests.h"
#include "mp/server.h"
#include "platforms/machine/memory.h"
#include "tests/unit.h"
#include "tune/workloads.h"

#define SETTINGS(...) ((const char *const[]){__VA_ARGS__, NULL})
#define SWITCHES                                                                                   \
    "algo", "server", "backoff", "auto,0,3us", "stream", SY_HAS_STREAM ? "off,on" : "off,off",     \
        "shuffle", "off,on", "stride", "512,1024"

enum { SWITCH_COMBINATIONS = 3 * 2 * 2 * 2 };

struct inspection {
    void (*check)(const struct point *point);
    size_t points;
};

static void inspect_group(struct plan *plan, const struct group *group)
{
    struct inspection *inspection = plan->context;
    const struct setup setup = {.threads = group->threads};
    for (size_t i = 0; i < group->point_count; i++, inspection->points++) {
        const struct point *point = &group->points[i];
        arena_open(SY_HOME_LOCAL);
        if (point->workload->open)
            point->workload->open(point->state, &setup);
        point->workload->prepare(point->state, &setup);
        inspection->check(point);
        if (point->workload->close)
            point->workload->close(point->state);
        arena_close();
    }
}

static void refuse_skip(struct plan *plan, json_t *params, const char *reason)
{
    (void)plan;
    (void)params;
    fail_msg("a point was skipped: %s", reason);
}

/* `settings` are options' names and values in turn. Returns how many points were checked. */
static size_t inspect(const struct test *test, const char *const *settings,
                      void (*check)(const struct point *point))
{
    sy_error error;
    sy_topology *topology = sy_topology_load("core:2 pu:1", NULL, 0, &error);
    struct inspection inspection = {check, 0};
    struct job job;
    job_open(&job, test);
    for (; *settings; settings += 2)
        assert_true(options_assign(&job.options, settings[0], settings[1], &error));
    test->plan(&(struct plan){test, &job.options, topology, .take_group = inspect_group,
                              .take_skip = refuse_skip, .context = &inspection});
    options_free(&job.options);
    sy_topology_free(topology);
    return inspection.points;
}

static void need_server(void)
{
    if (find_choice(executor_name, "server") == SIZE_MAX)
        skip();
}

static const sy_server_executor *server_of(const struct executor_set *executors)
{
    return (const void *)executors->memory;
}

/* Where there is no such parameter, waiters spin. */
static bool claims_to_spin(const json_t *params)
{
    const char *wait = json_string_value(json_object_get(params, "wait"));
    return !wait || strcmp(wait, "spin") == 0;
}

static uint32_t claimed_backoff(const json_t *params)
{
    const json_t *backoff = json_object_get(params, "backoff");
    if (json_is_string(backoff))
        return SY_BACKOFF_AUTO;
    return json_integer_value(backoff) > 0 ? (uint32_t)json_integer_value(backoff)
                                           : SY_BACKOFF_NONE;
}

static void check_server(const sy_server_executor *server, const json_t *params)
{
    assert_int_equal(server->config.backoff_ns, claimed_backoff(params));
    assert_int_equal(server->config.stream, json_is_true(json_object_get(params, "stream")));
    assert_int_equal(server->prefetchw, json_is_true(json_object_get(params, "prefetchw")));
    assert_int_equal(server->config.shuffle, json_is_true(json_object_get(params, "shuffle")));
    assert_int_equal(server->config.slot_stride,
                     json_integer_value(json_object_get(params, "stride")));
    assert_int_equal(server->service.never_sleep, claims_to_spin(params));
}

static void check_chore(const struct point *point)
{
    check_server(server_of(&((const struct delegation_fixture *)point->state)->executors),
                 point->params);
}

static void check_traffic(const struct point *point)
{
    check_server(server_of(&((const struct container_fixture *)point->state)->executors),
                 point->params);
}

TEST(the_switches_reach_the_server_in_every_test_that_has_them)
{
    need_server();
    const char *const *settings = SETTINGS(SWITCHES, "threads", "2", "wait", "spin,yield");
    const size_t points = 2 * (size_t)SWITCH_COMBINATIONS;
    assert_int_equal(inspect(&mp_delegation, settings, check_chore), points);
    assert_int_equal(inspect(&mp_latency, settings, check_chore), points);
    assert_int_equal(inspect(&apps_counter, settings, check_traffic), points);
    assert_int_equal(inspect(&apps_stack, settings, check_traffic), points);
    assert_int_equal(inspect(&apps_pqueue, settings, check_traffic), points);
    assert_int_equal(
        inspect(&apps_queue, SETTINGS(SWITCHES, "threads", "2", "locks", "1"), check_traffic),
        SWITCH_COMBINATIONS);
    assert_int_equal(inspect(&mp_roundtrip, SETTINGS(SWITCHES), check_chore), SWITCH_COMBINATIONS);
}

static void check_rcl(const struct point *point)
{
    const struct rcl_fixture *field = point->state;
    assert_int_equal(field->servers[0].config.never_sleep, claims_to_spin(point->params));
    sy_rcl_server_destroy(&field->servers[0]); /* its threads must not outlive the arena */
}

TEST(an_rcl_server_stays_awake_while_waiters_spin)
{
    assert_int_equal(inspect(&mp_rcl, SETTINGS("threads", "2", "wait", "spin,yield"), check_rcl),
                     2);
}

static void plan_idle_server(struct plan *plan)
{
    struct subject subject = {.executor = idle_server_load.executor, .varied = true};
    tuning_open(&subject.values);
    struct group *group = group_with_servers(plan, 2, 1);
    load_add_point(group, &idle_server_load, &subject, json_object());
    group_submit(group);
    tuning_free(&subject.values);
}

static void check_may_sleep(const struct point *point)
{
    assert_false(server_of(&((const struct delegation_fixture *)point->state)->executors)
                     ->service.never_sleep);
}

TEST(the_server_on_which_tune_tries_the_spin_before_sleep_may_sleep)
{
    need_server();
    const struct test experiment = {
        .options = (const struct option_spec *const[]){&threads_option, &placement_option, NULL},
        .plan = plan_idle_server};
    assert_int_equal(inspect(&experiment, SETTINGS("threads", "2"), check_may_sleep), 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_switches_reach_the_server_in_every_test_that_has_them),
        cmocka_unit_test(an_rcl_server_stays_awake_while_waiters_spin),
        cmocka_unit_test(the_server_on_which_tune_tries_the_spin_before_sleep_may_sleep),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
