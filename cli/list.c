#include <stdlib.h>
#include <string.h>

#include "catalog.h"
#include "commands.h"
#include "harness/run.h"
#include "locks/bench/registry.h"
#include "mp/bench/registry.h"
#include "support/fail.h"

static json_t *lock_names(enum lock_origin origin)
{
    json_t *names = json_array();
    for (size_t i = 0; lock_at(i); i++)
        if (lock_at(i)->origin == origin)
            json_array_append_new(names, json_string(lock_name(i)));
    return names;
}

static void print_json(void)
{
    json_t *benchmarks = json_array();
    for (size_t i = 0; catalog_at(i); i++)
        json_array_append_new(benchmarks, json_pack("{ss ss}", "bench", catalog_at(i)->bench,
                                                    "test", catalog_at(i)->name));
    json_t *mechanisms = json_array();
    for (size_t i = 0; mechanism_name(i); i++)
        json_array_append_new(mechanisms, json_string(mechanism_name(i)));
    json_t *all = json_pack("{so so so so so}", "locks", lock_names(LOCK_OWN), "peers",
                            lock_names(LOCK_PEER), "delegation", mechanisms, "controls",
                            lock_names(LOCK_CONTROL), "benchmarks", benchmarks);
    char *line = record_line(all);
    fputs(line, stdout);
    free(line);
    json_decref(all);
}

static void print_locks(const char *title, enum lock_origin origin)
{
    for (size_t i = 0; lock_at(i); i++) {
        if (lock_at(i)->origin != origin)
            continue;
        printf("%s  %-22s %s\n", title, lock_name(i), lock_at(i)->driver->summary);
        title = "";
    }
}

static void print_text(void)
{
    puts("Benchmarks:");
    for (size_t i = 0; catalog_at(i); i++) {
        char name[64];
        snprintf(name, sizeof name, "%s %s", catalog_at(i)->bench, catalog_at(i)->name);
        printf("  %-22s %s\n", name, catalog_at(i)->summary);
    }
    print_locks("\nLocks:\n", LOCK_OWN);
    puts("\nDelegation:");
    for (size_t i = 0; executor_name(i); i++)
        if (!lock_at(i))
            printf("  %-22s %s\n", executor_name(i), executor_mechanism(i)->summary);
    print_locks("\nPeers:\n", LOCK_PEER);
    print_locks("\nControls:\n", LOCK_CONTROL);
}

/* What --algo takes in one test, or with `name` NULL in any of the command's; as an object's keys.
 */
static json_t *algos_of(const char *bench, const char *name)
{
    if (!catalog_find(bench, name))
        fail_usage("there is no benchmark '%s%s%s'; `syncscope list` names them", bench,
                   name ? " " : "", name ? name : "");
    json_t *algos = json_object();
    const struct test *test;
    for (size_t t = 0; (test = catalog_at(t)); t++) {
        if (strcmp(test->bench, bench) != 0 || (name && strcmp(test->name, name) != 0))
            continue;
        const struct option_spec *option = algo_option_of(test);
        for (size_t i = 0; option && option->choice(i); i++)
            json_object_set_new(algos, option->choice(i), json_null());
    }
    return algos;
}

static void print_algos(const struct option_set *options)
{
    if (options->operand_count > 2 || option_get(options, &json_option)->given)
        fail_usage("`list COMMAND [TEST]` takes nothing more, and prints one name a line");
    json_t *algos =
        algos_of(options->operands[0], options->operand_count > 1 ? options->operands[1] : NULL);
    for (void *at = json_object_iter(algos); at; at = json_object_iter_next(algos, at))
        puts(json_object_iter_key(at));
    json_decref(algos);
}

int command_list(struct command_line *line)
{
    struct option_set *options = &line->options;
    if (options->operand_count > 0)
        print_algos(options);
    else if (option_get(options, &json_option)->given)
        print_json();
    else
        print_text();
    return EXIT_SUCCESS;
}
