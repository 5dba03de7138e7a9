#include "platforms/machine/energy.h"

#include "harness/job.h"
#include "harness/output/rows.h"
#include "harness/sampling/sampler.h"
#include "tests/fixtures/made_up_files.h"

static void put_energy(const char *zone, uint64_t microjoules)
{
    char text[32];
    snprintf(text, sizeof text, "%llu", (unsigned long long)microjoules);
    put_file(text, "sys/class/powercap/%s/energy_uj", zone);
}

static void put_zone(const char *zone, const char *name, uint64_t microjoules)
{
    put_file(name, "sys/class/powercap/%s/name", zone);
    put_file("1000000", "sys/class/powercap/%s/max_energy_range_uj", zone);
    put_energy(zone, microjoules);
}

TEST(packages_add_up_across_a_wrap_and_nothing_counts_twice)
{
    const char *const others[][2] = {
        {"intel-rapl:0:0", "core"}, {"intel-rapl:2", "psys"}, {"intel-rapl-mmio:0", "package-0"}};
    put_zone("intel-rapl:0", "package-0", 100);
    put_zone("intel-rapl:1", "package-1", 999990);
    for (size_t i = 0; i < SY_COUNT(others); i++)
        put_zone(others[i][0], others[i][1], 0);
    sy_error error;
    sy_energy_meter *meter = sy_energy_open(made_up_root, &error);
    assert_non_null(meter);
    put_energy("intel-rapl:0", 400);
    put_energy("intel-rapl:1", 5);
    for (size_t i = 0; i < SY_COUNT(others); i++)
        put_energy(others[i][0], 7000);
    uint64_t used;
    assert_true(sy_energy_read(meter, &used, &error));
    assert_int_equal(used, 300 + 15);
    assert_true(sy_energy_read(meter, &used, &error));
    assert_int_equal(used, 0);
    sy_energy_close(meter);
}

TEST(what_cannot_be_read_gives_its_reason)
{
    sy_error error;
    assert_null(sy_energy_open(made_up_root, &error));
    assert_non_null(strstr(error.message, "no powercap"));
    put_zone("intel-rapl:0", "package-0", 1);
    put_file("package-1", "sys/class/powercap/intel-rapl:1/name");
    assert_null(sy_energy_open(made_up_root, &error));
    assert_non_null(strstr(error.message, "intel-rapl:1/max_energy_range_uj"));
}

static uint64_t counter;

static void burn_between_samples(void *state, const struct setup *setup)
{
    (void)state, (void)setup;
    put_energy("intel-rapl:0", (counter += 77777) % 1000000);
}

static uint64_t burn_3_microjoules_an_operation(void *state, struct worker *self)
{
    (void)state, (void)self;
    put_energy("intel-rapl:0", (counter += 30000) % 1000000);
    return 10000;
}

static void check_row(struct plan *plan, const struct group *group)
{
    struct sample_set set;
    assert_true(sample_group(group, plan->context, 1, UINT64_MAX, &set));
    json_t *rows = rows_of(group, &set, plan->context);
    json_t *metrics = json_object_get(json_array_get(rows, 0), "metrics");
    assert_float_equal(json_number_value(json_object_get(metrics, "energy_nj")), 3000, 0);
    json_decref(rows);
    sample_set_free(&set);
}

TEST(a_row_has_the_energy_of_its_samples_alone)
{
    static const struct workload workload = {MEASURE_THROUGHPUT, .prepare = burn_between_samples,
                                             .run = burn_3_microjoules_an_operation};
    const struct test test = {"b", "t", .options = (const struct option_spec *const[]){NULL}};
    struct job job;
    sy_error error;
    put_zone("intel-rapl:0", "package-0", 0);
    struct counter_list counters = {.energy = sy_energy_open(made_up_root, &error)};
    sy_topology *topology = sy_topology_load(NULL, NULL, 0, &error);
    assert_non_null(topology);
    job_open(&job, &test);
    struct plan plan = {.test = &test,
                        .options = &job.options,
                        .topology = topology,
                        .duration_ns = 20 * MILLISECOND,
                        .take_group = check_row,
                        .context = &counters};
    struct group *group = group_on_cpus(&plan, &topology->cpus[0].os, 1);
    group_add(group, &workload, json_object(), "", 0);
    group_submit(group);
    options_free(&job.options);
    sy_topology_free(topology);
    sy_energy_close(counters.energy);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST_WITH_FILES(packages_add_up_across_a_wrap_and_nothing_counts_twice),
        TEST_WITH_FILES(what_cannot_be_read_gives_its_reason),
        TEST_WITH_FILES(a_row_has_the_energy_of_its_samples_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
