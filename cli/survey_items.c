#include "survey_items.h"

#include <stdlib.h>
#include <string.h>

#include "atomics/atomics.h"
#include "ccbench/ccbench.h"
#include "harness/fail.h"
#include "locks/bench/registry.h"
#include "locks/bench/tests.h"

/* A value that starts with '@' depends on the machine: see value_of. */
static const struct {
    const struct test *test;
    uint64_t least_ns; /* 0 leaves it to the harness, and spare time does not stretch it */
    const char *options[4][2];
} table[] = {
    {&ccbench_latency, 8 * MILLISECOND, {{0}}},
    {&ccbench_matrix, 2 * MILLISECOND, {{0}}},
    {&ccbench_memory, 4 * MILLISECOND, {{0}}},
    {&atomics_throughput, 12 * MILLISECOND, {{0}}},
    {&locks_throughput, 16 * MILLISECOND, {{"algo", "@locks"}, {"locks", "1"}}},
    {&locks_throughput, 16 * MILLISECOND, {{"algo", "@locks"}, {"locks", "512"}}},
    {&ccbench_sharers, 12 * MILLISECOND, {{0}}},
    {&ccbench_instructions, 4 * MILLISECOND, {{0}}},
    {&locks_uncontended, 6 * MILLISECOND, {{"algo", "@locks"}}},
    {&locks_throughput, 0, {{"algo", "ttas,mcs,mutex,adaptive"}, {"threads", "@crowd"}}},
    {&locks_latency, 8 * MILLISECOND, {{"algo", "@locks"}}},
    {&locks_throughput, 12 * MILLISECOND, {{"algo", "@locks"}, {"locks", "4,32"}}},
    {&locks_throughput, 12 * MILLISECOND, {{"algo", "@locks"}, {"cs-lines", "5"}}},
};

static const struct option_spec algo_option = {"algo", OPTION_CHOICE, .is_list = true,
                                               .choice = lock_name, .help = "only these locks"};

const struct option_spec *const survey_passed_options[] = {&algo_option, &threads_option,
                                                           &placement_option, NULL};

static char *value_of(const char *text, const sy_topology *topology)
{
    if (strcmp(text, "@locks") == 0)
        return join_choices(own_lock_name);
    if (strcmp(text, "@crowd") == 0)
        return format_text("%zu", topology->cpu_count * (topology->cpu_count <= 16 ? 4 : 2));
    return format_text("%s", text);
}

static void assign(struct survey_item *item, const char *name, const char *text)
{
    sy_error error;
    if (!options_assign(&item->job.options, name, text, &error))
        fail_usage("%s", error.message);
}

/* An item that sets its own thread count gives way to the user's counts: it would repeat them. */
static bool open_item(struct survey_item *item, size_t row, const struct option_set *options,
                      const sy_topology *topology)
{
    for (size_t i = 0; i < SY_COUNT(table[row].options) && table[row].options[i][0]; i++)
        if (strcmp(table[row].options[i][0], "threads") == 0 &&
            option_get(options, &threads_option)->given)
            return false;
    job_open(&item->job, table[row].test);
    item->job.duration_ns = table[row].least_ns;
    item->stretches = table[row].least_ns > 0;
    item->params = json_object();
    for (size_t i = 0; i < SY_COUNT(table[row].options) && table[row].options[i][0]; i++) {
        const char *name = table[row].options[i][0];
        item->texts[i] = value_of(table[row].options[i][1], topology);
        assign(item, name, item->texts[i]);
        const struct option_value *value = options_find(&item->job.options, name);
        if (value->option->type != OPTION_COUNT)
            continue;
        char *param = format_text("%s", name);
        for (char *dash = param; (dash = strchr(dash, '-'));)
            *dash = '_';
        json_object_set_new(item->params, param,
                            value->count == 1 ? json_integer((json_int_t)value->items[0])
                                              : json_string(item->texts[i]));
        free(param);
    }
    for (const struct option_spec *const *passed = survey_passed_options; *passed; passed++)
        if (option_get(options, *passed)->given &&
            options_find(&item->job.options, (*passed)->name))
            assign(item, (*passed)->name, option_get(options, *passed)->text);
    return true;
}

struct survey_item *survey_items(const struct option_set *options, const sy_topology *topology,
                                 size_t *count)
{
    struct survey_item *items = zeroed_array(SY_COUNT(table), sizeof *items);
    *count = 0;
    for (size_t row = 0; row < SY_COUNT(table); row++)
        *count += open_item(&items[*count], row, options, topology);
    return items;
}

void survey_items_free(struct survey_item *items, size_t count)
{
    for (struct survey_item *item = items; item < items + count; item++) {
        options_free(&item->job.options);
        json_decref(item->params);
        for (size_t i = 0; i < SY_COUNT(item->texts); i++)
            free(item->texts[i]);
    }
    free(items);
}
