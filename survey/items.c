#include "items.h"

#include <stdlib.h>
#include <string.h>

#include "apps/bench/tests.h"
#include "atomics/atomics.h"
#include "ccbench/ccbench.h"
#include "locks/bench/registry.h"
#include "locks/bench/tests.h"
#include "mp/bench/registry.h"
#include "mp/bench/tests.h"
#include "support/fail.h"
#include "survey.h"

/* Every mechanism, a lock of each kind for it to beat, and the user's own locks. */
#define COMMA_NAME(id, name, origin) "," name
#define RIVAL_EXECUTORS                                                                            \
    "ttas,ticket,mcs,hticket,adaptive" EXTRA_LOCK_NAMES EACH_MECHANISM(COMMA_NAME)

/* What the main findings and the prediction need comes before the apps. A value that starts with
 * '@' depends on the machine: see value_of. */
static const struct {
    const struct test *test;
    uint64_t least_ns; /* 0 leaves it to the harness, and spare time does not stretch it */
    const char *options[4][2];
    const char *sole_algo; /* of a test that measures one, and so has no --algo */
} table[] = {
    {&ccbench_latency, 8 * MILLISECOND, .options = {{"pairs", "1"}}},
    {&ccbench_matrix, .least_ns = 2 * MILLISECOND},
    {&ccbench_memory, .least_ns = 4 * MILLISECOND},
    {&atomics_throughput, .least_ns = 12 * MILLISECOND},
    {&locks_throughput, 16 * MILLISECOND, .options = {{"algo", "@locks"}, {"locks", "1"}}},
    {&locks_throughput, 16 * MILLISECOND, .options = {{"algo", "@locks"}, {"locks", "512"}}},
    {&locks_throughput, 0, .options = {{"algo", "ttas,mcs,mutex,adaptive"}, {"threads", "@crowd"}}},
    {&mp_delegation, 12 * MILLISECOND, .options = {{"algo", RIVAL_EXECUTORS}}},
    {&locks_uncontended, 6 * MILLISECOND, .options = {{"algo", "@locks"}}},
    {&mp_roundtrip, .least_ns = 8 * MILLISECOND},
    {&mp_oneway, .least_ns = 8 * MILLISECOND},
    {&apps_counter, .least_ns = 8 * MILLISECOND},
    {&apps_stack, .least_ns = 8 * MILLISECOND},
    {&apps_queue, .least_ns = 8 * MILLISECOND},
    {&apps_pqueue, .least_ns = 8 * MILLISECOND},
    {&apps_hash, 8 * MILLISECOND, .options = {{"preset", "high-short"}}},
    {&apps_list, 8 * MILLISECOND, .options = {{"preset", "small"}}},
    {&apps_stm, 8 * MILLISECOND, .options = {{"workload", "bank"}}},
    {&ccbench_sharers, .least_ns = 12 * MILLISECOND},
    {&ccbench_instructions, .least_ns = 4 * MILLISECOND},
    {&ccbench_latency, 8 * MILLISECOND,
     .options = {{"first-pair", "2"}, {"pairs", "3"}, {"op", "load,cas"}}},
    {&mp_stream, .least_ns = 8 * MILLISECOND},
    {&mp_server, .least_ns = 8 * MILLISECOND},
    {&locks_rw, .least_ns = 8 * MILLISECOND},
    {&locks_latency, 8 * MILLISECOND, .options = {{"algo", "@locks"}}},
    {&mp_latency, .least_ns = 8 * MILLISECOND},
    {&locks_throughput, 12 * MILLISECOND, .options = {{"algo", "@locks"}, {"locks", "4,32"}}},
    {&locks_throughput, 12 * MILLISECOND, .options = {{"algo", "@locks"}, {"cs-lines", "5"}}},
    {&mp_rcl, 8 * MILLISECOND, .options = {{"locks", "4"}}, .sole_algo = "rcl"},
};

static const struct option_spec algo_option = {
    "algo", OPTION_TEXT, .placeholder = "LIST",
    .help = "only these algorithms, each in the tests that have it"};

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

static bool has_choice(const struct option_spec *option, const char *name)
{
    return option && find_choice(option->choice, name) != SIZE_MAX;
}

/* Those of a comma-separated list that the option knows. */
static char *known_names(const struct option_spec *option, const char *list)
{
    char *known = zeroed_array(strlen(list) + 2, 1);
    char *end = known;
    char *copy = format_text("%s", list);
    for (char *rest = copy, *name; (name = strsep(&rest, ", "));)
        if (has_choice(option, name))
            end += sprintf(end, "%s%s", end > known ? "," : "", name);
    free(copy);
    return known;
}

/* Every algorithm that some item has, once. */
static const char *any_algo_name(size_t wanted)
{
    for (size_t row = 0; row < SY_COUNT(table); row++) {
        const struct option_spec *option = algo_option_of(table[row].test);
        for (size_t i = 0; option && option->choice(i); i++) {
            const char *name = option->choice(i);
            bool repeated = false;
            for (size_t earlier = 0; earlier < row && !repeated; earlier++)
                repeated = has_choice(algo_option_of(table[earlier].test), name);
            if (!repeated && wanted-- == 0)
                return name;
        }
    }
    return NULL;
}

static void check_algos(const char *list)
{
    const struct option_spec any = {"algo", OPTION_CHOICE, .is_list = true,
                                    .choice = any_algo_name};
    struct option_set set = {0};
    sy_error error;
    options_declare(&set, OPTION_TABLE(&any));
    if (!options_assign(&set, "algo", list, &error))
        fail_usage("%s", error.message);
    options_free(&set);
}

static bool sets_option(size_t row, const char *name)
{
    for (size_t i = 0; i < SY_COUNT(table[row].options) && table[row].options[i][0]; i++)
        if (strcmp(table[row].options[i][0], name) == 0)
            return true;
    return false;
}

/* An item drops out if it has none of the user's algorithms, would repeat the user's threads, or
 * is for further pairs where there is only one. */
static bool open_item(struct survey_item *item, size_t row, const struct option_set *options,
                      const sy_topology *topology)
{
    bool one_pair = topology->cpu_count <= 2;
    if ((sets_option(row, "threads") && option_get(options, &threads_option)->given) ||
        (sets_option(row, "first-pair") && one_pair))
        return false;
    const char *algos = option_get(options, &algo_option)->text;
    if (algos && table[row].sole_algo && !list_has(algos, table[row].sole_algo))
        return false;
    const struct option_spec *own_algos = algo_option_of(table[row].test);
    item->algos = algos && own_algos ? known_names(own_algos, algos) : NULL;
    if (item->algos && !*item->algos) {
        free(item->algos);
        return false;
    }
    job_open(&item->job, table[row].test);
    item->job.duration_ns = table[row].least_ns;
    item->stretches = table[row].least_ns > 0;
    item->params = json_object();
    for (size_t i = 0; i < SY_COUNT(table[row].options) && table[row].options[i][0]; i++) {
        const char *name = table[row].options[i][0];
        item->texts[i] = value_of(table[row].options[i][1], topology);
        if (strcmp(name, "algo") == 0) { /* a trimmed build may lack some */
            char *known = known_names(own_algos, item->texts[i]);
            free(item->texts[i]);
            item->texts[i] = known;
            if (!*known)
                continue;
        }
        assign(item, name, item->texts[i]);
        const struct option_value *value = options_find(&item->job.options, name);
        if (value->option->type != OPTION_COUNT || (one_pair && strcmp(name, "pairs") == 0))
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
            assign(item, (*passed)->name,
                   *passed == &algo_option ? item->algos : option_get(options, *passed)->text);
    return true;
}

struct survey_item *survey_items(const struct option_set *options, const sy_topology *topology,
                                 size_t *count)
{
    struct survey_item *items = zeroed_array(SY_COUNT(table), sizeof *items);
    *count = 0;
    if (option_get(options, &algo_option)->given)
        check_algos(option_get(options, &algo_option)->text);
    for (size_t row = 0; row < SY_COUNT(table); row++)
        *count += open_item(&items[*count], row, options, topology);
    return items;
}

void survey_items_free(struct survey_item *items, size_t count)
{
    for (struct survey_item *item = items; item < items + count; item++) {
        options_free(&item->job.options);
        json_decref(item->params);
        free(item->algos);
        for (size_t i = 0; i < SY_COUNT(item->texts); i++)
            free(item->texts[i]);
    }
    free(items);
}
