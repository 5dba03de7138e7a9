/* Decides whether one machine's runs under several paths are parts of a whole or repeats. */
#include "analysis/records/results_builder.h"

#include <stdlib.h>
#include <string.h>

#include "analysis/records/json_values.h"

static void add_points(json_t *points, const result_machine *machine)
{
    for (size_t t = 0; t < machine->tests.count; t++) {
        const result_test *test = &machine->tests.at[t];
        for (size_t i = 0; i < test->rows.count; i++) {
            string_stream key;
            fprintf(string_open(&key), "%s\n%s\n", test->bench, test->name);
            row_write_point(key.out, &test->rows.at[i]);
            char *text = string_close(&key);
            key_number(points, text);
            free(text);
        }
    }
}

static bool repeat_each_other(json_t *points, json_t *later)
{
    size_t shared = 0;
    for (void *at = json_object_iter(later); at; at = json_object_iter_next(later, at))
        shared += json_object_get(points, json_object_iter_key(at)) != NULL;
    return 2 * shared > json_object_size(points) || 2 * shared > json_object_size(later);
}

static result_test *same_test(result_machine *machine, const result_test *test)
{
    for (result_test *at = machine->tests.at; at < machine->tests.at + machine->tests.count; at++)
        if (strcmp(at->bench, test->bench) == 0 && strcmp(at->name, test->name) == 0)
            return at;
    LIST_ADD(machine->tests, (result_test){.bench = test->bench, .name = test->name});
    return &machine->tests.at[machine->tests.count - 1];
}

/* Nothing is left of `part` afterwards. */
static void join(result_machine *whole, result_machine part)
{
    for (size_t t = 0; t < part.tests.count; t++) {
        result_test *from = &part.tests.at[t], *to = same_test(whole, from);
        for (size_t i = 0; i < from->rows.count; i++) {
            from->rows.at[i].run += whole->runs.count;
            LIST_ADD(to->rows, from->rows.at[i]);
        }
        for (size_t i = 0; i < from->skips.count; i++)
            LIST_ADD(to->skips, from->skips.at[i]);
        free(from->rows.at);
        free(from->skips.at);
    }
    for (size_t i = 0; i < part.runs.count; i++)
        LIST_ADD(whole->runs, part.runs.at[i]);
    free(part.tests.at);
    free(part.runs.at);
    free(part.cpu_order.at);
}

/* Worked out on first use, as most machines come under one path only. */
static json_t *points_of(json_t **known, const result_machine *machine)
{
    if (!*known)
        add_points(*known = must_exist(json_object()), machine);
    return *known;
}

static bool is_same_machine(const result_machine *a, const result_machine *b)
{
    return a->simulated == b->simulated && a->identity && b->identity &&
           strcmp(a->identity, b->identity) == 0;
}

static bool is_namesake(const result_machine *a, const result_machine *b)
{
    return a->simulated == b->simulated && a->path && b->path && strcmp(a->name, b->name) == 0 &&
           strcmp(a->path, b->path) != 0;
}

static void join_parts(results *all)
{
    result_machine *machines = all->machines.at;
    json_t **points = must_exist(calloc(all->machines.count + 1, sizeof(json_t *)));
    size_t kept = 0;
    for (size_t m = 0; m < all->machines.count; m++) {
        json_t *own = NULL;
        size_t home = 0;
        while (home < kept && (!is_same_machine(&machines[home], &machines[m]) ||
                               repeat_each_other(points_of(&points[home], &machines[home]),
                                                 points_of(&own, &machines[m]))))
            home++;
        if (home == kept) {
            points[kept] = own;
            machines[kept++] = machines[m];
        } else {
            json_object_update(points[home], own);
            json_decref(own);
            join(&machines[home], machines[m]);
        }
    }
    all->machines.count = kept;
    for (size_t m = 0; m < kept; m++)
        json_decref(points[m]);
    free(points);
}

/* Without a last "/results.jsonl" or "/", which tell nothing. */
static size_t telling_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    bool idle = slash && slash > path && name_listed(NAMES("", "results.jsonl"), slash + 1);
    return idle ? (size_t)(slash - path) : strlen(path);
}

/* The length of the folders that both start with, short of the first one's last name. */
static size_t shared_folders(const char *path, const char *other)
{
    size_t length = 0, end = telling_length(path);
    for (size_t i = 0; i + 1 < end && path[i] == other[i]; i++)
        if (path[i] == '/')
            length = i + 1;
    return length;
}

static const char *name_among_namesakes(results *all, const result_machine *machine)
{
    size_t start = SIZE_MAX;
    for (size_t m = 0; m < all->machines.count; m++) {
        const result_machine *other = &all->machines.at[m];
        if (is_namesake(machine, other) && shared_folders(machine->path, other->path) < start)
            start = shared_folders(machine->path, other->path);
    }
    if (start == SIZE_MAX)
        return machine->name;
    char *both = format_text("%.*s (%s)", (int)(telling_length(machine->path) - start),
                             machine->path + start, machine->name);
    const char *name = stored_string(all, both);
    free(both);
    return name;
}

void same_machine_sort_out(results *all)
{
    join_parts(all);
    const char **names = must_exist(calloc(all->machines.count + 1, sizeof *names));
    for (size_t m = 0; m < all->machines.count; m++)
        names[m] = name_among_namesakes(all, &all->machines.at[m]);
    for (size_t m = 0; m < all->machines.count; m++)
        all->machines.at[m].name = names[m];
    free(names);
}
