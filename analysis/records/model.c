#include "analysis/records/model.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

const field *field_find(field_list fields, const char *name)
{
    for (size_t i = 0; i < fields.count; i++)
        if (strcmp(fields.at[i].name, name) == 0)
            return &fields.at[i];
    return NULL;
}

const char *field_text(field_list fields, const char *name)
{
    const field *found = field_find(fields, name);
    return found ? found->text : "";
}

double field_number(field_list fields, const char *name)
{
    const field *found = field_find(fields, name);
    return found ? found->number : NAN;
}

bool name_listed(const char *const *names, const char *name)
{
    for (; *names; names++)
        if (strcmp(*names, name) == 0)
            return true;
    return false;
}

double row_section_ns(const result_row *row)
{
    return fmax(field_number(row->params, "section_ns"), 0);
}

bool row_is_simulated(const result_row *row)
{
    return row->flags & ROW_SIMULATED;
}

bool machine_is_virtual(const result_machine *machine)
{
    return !machine->simulated && *field_text(machine->runs.at[0].machine, "hypervisor");
}

row_list rows_of_test(const result_test *test)
{
    row_list rows = {0};
    for (size_t i = 0; i < test->rows.count; i++)
        LIST_ADD(rows, &test->rows.at[i]);
    return rows;
}

row_list rows_of_machine(const result_machine *machine)
{
    row_list rows = {0};
    for (size_t t = 0; t < machine->tests.count; t++)
        for (size_t i = 0; i < machine->tests.at[t].rows.count; i++)
            LIST_ADD(rows, &machine->tests.at[t].rows.at[i]);
    return rows;
}

const result_test *test_named(const result_machine *machine, const char *bench, const char *name)
{
    for (size_t i = 0; i < machine->tests.count; i++) {
        const result_test *test = &machine->tests.at[i];
        if (strcmp(test->bench, bench) == 0 && strcmp(test->name, name) == 0)
            return test;
    }
    return NULL;
}

row_list rows_named(const result_machine *machine, const char *bench, const char *test)
{
    const result_test *found = test_named(machine, bench, test);
    return found ? rows_of_test(found) : (row_list){0};
}

bool all_rows_have(const result_test *test, const field *param)
{
    for (size_t i = 0; i < test->rows.count; i++)
        if (strcmp(field_text(test->rows.at[i].params, param->name), param->text) != 0)
            return false;
    return true;
}

void rows_keep(row_list *rows, const char *param, const char *text)
{
    LIST_KEEP_IF(*rows, i, strcmp(field_text(rows->at[i]->params, param), text) == 0);
}

void rows_drop_flagged(row_list *rows, unsigned flags)
{
    LIST_KEEP_IF(*rows, i, !(rows->at[i]->flags & flags));
}

size_t rows_count_values(row_list rows, const char *param)
{
    row_groups groups = rows_group_by(rows, NAMES(param));
    size_t count = groups.count;
    row_groups_free(groups);
    return count;
}

void rows_keep_if(row_list *rows, bool (*is_wanted)(const result_row *row))
{
    LIST_KEEP_IF(*rows, i, is_wanted(rows->at[i]));
}

static bool is_preferred(const result_row *row, const result_row *other)
{
    unsigned doubts = row->flags & (ROW_THIN | ROW_UNSTABLE);
    unsigned other_doubts = other->flags & (ROW_THIN | ROW_UNSTABLE);
    if (doubts != other_doubts)
        return doubts < other_doubts;
    return row->run != other->run ? row->run > other->run : row->samples > other->samples;
}

const result_row *rows_pick(row_list rows)
{
    const result_row *picked = NULL;
    for (size_t i = 0; i < rows.count; i++)
        if (!picked || is_preferred(rows.at[i], picked))
            picked = rows.at[i];
    return picked;
}

size_t key_number(json_t *seen, const char *key)
{
    json_t *number = json_object_get(seen, key);
    if (number)
        return (size_t)json_integer_value(number);
    size_t next = json_object_size(seen);
    if (json_object_set_new_nocheck(seen, key, json_integer((json_int_t)next)) != 0)
        must_exist(NULL);
    return next;
}

row_groups rows_group(row_list rows, row_key_writer *write_key, const void *context)
{
    row_groups groups = {0};
    json_t *seen = must_exist(json_object());
    string_stream key;
    FILE *out = string_open(&key);
    for (size_t i = 0; i < rows.count; i++) {
        rewind(out);
        write_key(out, rows.at[i], context);
        fputc('\0', out);
        fflush(out);
        size_t group = key_number(seen, key.text);
        while (groups.count <= group)
            LIST_ADD(groups, (row_list){0});
        LIST_ADD(groups.at[group], rows.at[i]);
    }
    free(string_close(&key));
    json_decref(seen);
    return groups;
}

static void write_listed_params(FILE *key, const result_row *row, const void *context)
{
    for (const char *const *name = context; *name; name++)
        fprintf(key, "%s\n", field_text(row->params, *name));
}

row_groups rows_group_by(row_list rows, const char *const *params)
{
    return rows_group(rows, write_listed_params, params);
}

static int by_name(const void *a, const void *b)
{
    return strcmp(((const field *)a)->name, ((const field *)b)->name);
}

/* Sorted, because the order of a JSON object's members means nothing. */
static void write_other_params(FILE *key, const result_row *row, const void *context)
{
    field_list others = {0};
    for (size_t i = 0; i < row->params.count; i++)
        if (!name_listed(context, row->params.at[i].name))
            LIST_ADD(others, row->params.at[i]);
    if (others.count > 1)
        qsort(others.at, others.count, sizeof *others.at, by_name);
    for (size_t i = 0; i < others.count; i++)
        fprintf(key, "%s\t%s\n", others.at[i].name, others.at[i].text);
    fputs(row->unit, key);
    free(others.at);
}

row_groups rows_group_by_all_but(row_list rows, const char *const *params)
{
    return rows_group(rows, write_other_params, params);
}

static int by_section(const void *a, const void *b)
{
    double left = row_section_ns(((const row_list *)a)->at[0]);
    double right = row_section_ns(((const row_list *)b)->at[0]);
    return (left > right) - (left < right);
}

row_groups rows_by_section(row_list rows, size_t most)
{
    row_groups groups = rows_group_by(rows, NAMES("section_ns"));
    if (groups.count > 1)
        qsort(groups.at, groups.count, sizeof *groups.at, by_section);
    size_t kept = 0;
    for (size_t i = 0; i < groups.count; i++) {
        if (groups.count <= most || i == kept * (groups.count - 1) / (most - 1))
            groups.at[kept++] = groups.at[i];
        else
            free(groups.at[i].at);
    }
    groups.count = kept;
    return groups;
}

void row_write_point(FILE *key, const result_row *row)
{
    write_other_params(key, row, (const char *const[]){NULL});
}

void row_groups_free(row_groups groups)
{
    for (size_t i = 0; i < groups.count; i++)
        free(groups.at[i].at);
    free(groups.at);
}

static void free_test(result_test *test)
{
    for (size_t i = 0; i < test->rows.count; i++) {
        free(test->rows.at[i].params.at);
        free(test->rows.at[i].metrics.at);
    }
    for (size_t i = 0; i < test->skips.count; i++)
        free(test->skips.at[i].params.at);
    free(test->rows.at);
    free(test->skips.at);
}

void results_free(results *all)
{
    if (!all)
        return;
    for (size_t m = 0; m < all->machines.count; m++) {
        result_machine *machine = &all->machines.at[m];
        for (size_t i = 0; i < machine->tests.count; i++)
            free_test(&machine->tests.at[i]);
        for (size_t i = 0; i < machine->runs.count; i++)
            free(machine->runs.at[i].machine.at);
        free(machine->tests.at);
        free(machine->runs.at);
        free(machine->cpu_order.at);
    }
    free(all->machines.at);
    json_decref(all->strings);
    free(all);
}
