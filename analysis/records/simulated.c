/* Keeps simulated rows apart from measured ones, and names their machines so. */
#include "analysis/records/results_builder.h"

#include <stdlib.h>
#include <string.h>

#include "analysis/records/json_values.h"

static size_t count_simulated(const result_machine *machine, bool simulated)
{
    size_t count = 0;
    for (size_t t = 0; t < machine->tests.count; t++)
        for (size_t i = 0; i < machine->tests.at[t].rows.count; i++)
            count += row_is_simulated(&machine->tests.at[t].rows.at[i]) == simulated;
    return count;
}

static result_run copy_of_run(const result_run *run)
{
    result_run copy = *run;
    copy.machine = (field_list){0};
    for (size_t i = 0; i < run->machine.count; i++)
        LIST_ADD(copy.machine, run->machine.at[i]);
    return copy;
}

/* Moves the simulated rows to a machine of their own. */
static result_machine split_off(result_machine *measured)
{
    result_machine twin = {.name = measured->name,
                           .identity = measured->identity,
                           .path = measured->path,
                           .simulated = true};
    for (size_t i = 0; i < measured->cpu_order.count; i++)
        LIST_ADD(twin.cpu_order, measured->cpu_order.at[i]);
    for (size_t i = 0; i < measured->runs.count; i++)
        LIST_ADD(twin.runs, copy_of_run(&measured->runs.at[i]));
    for (size_t t = 0; t < measured->tests.count; t++) {
        result_test *test = &measured->tests.at[t];
        result_test moved = {.bench = test->bench, .name = test->name};
        for (size_t i = 0; i < test->rows.count; i++)
            if (row_is_simulated(&test->rows.at[i]))
                LIST_ADD(moved.rows, test->rows.at[i]);
        LIST_KEEP_IF(test->rows, i, !row_is_simulated(&test->rows.at[i]));
        if (moved.rows.count > 0)
            LIST_ADD(twin.tests, moved);
    }
    return twin;
}

void simulated_set_apart(results *all)
{
    for (size_t m = 0, count = all->machines.count; m < count; m++) {
        result_machine *machine = &all->machines.at[m];
        if (machine->simulated || count_simulated(machine, true) == 0)
            continue;
        if (count_simulated(machine, false) == 0) {
            machine->simulated = true;
        } else {
            result_machine twin = split_off(machine);
            LIST_ADD(all->machines, twin);
        }
    }
}

/* The word comes first, since long names are cut at the end. */
void simulated_name_machines(results *all)
{
    for (size_t m = 0; m < all->machines.count; m++) {
        result_machine *machine = &all->machines.at[m];
        if (!machine->simulated ||
            strncmp(machine->name, SIMULATED_PREFIX, strlen(SIMULATED_PREFIX)) == 0)
            continue;
        char *name = format_text(SIMULATED_PREFIX "%s", machine->name);
        machine->name = stored_string(all, name);
        free(name);
    }
}
