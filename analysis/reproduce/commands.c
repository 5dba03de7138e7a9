#include "analysis/reproduce/commands.h"

#include <stdlib.h>
#include <string.h>

#include "analysis/reproduce/options.h"

static command_set joined_commands(row_option_list options, const result_test *test, row_list rows)
{
    command_set set = {.options = options};
    /* The many cells of one run's matrix all have the same options. */
    bool is_matrix = is_test(test, "ccbench", NAMES("matrix"));
    for (size_t i = 0; i < rows.count; i++) {
        field_list params = rows.at[i]->params;
        if (!is_matrix || i == 0 || rows.at[i]->run != rows.at[i - 1]->run)
            command_set_add(&set, test, params, true);
    }
    /* What the machine cannot measure is skipped again, and need not break up a product. */
    for (const result_skip *skip = test->skips.at; skip < test->skips.at + test->skips.count;
         skip++)
        if (field_find(skip->params, "wait") && !strstr(skip->reason, "--budget"))
            command_set_add(&set, test, skip->params, false);
    command_set_join(&set);
    return set;
}

static char *command_line(const command *joined, row_option_list options,
                          const result_machine *machine, const result_test *test, row_list rows)
{
    string_stream line;
    FILE *out = string_open(&line);
    fprintf(out, "syncscope %s", test->bench);
    word_write(out, test->name);
    for (size_t i = 0; i < options.count; i++)
        if (joined->values[i])
            row_option_write(out, &options.at[i], joined->values[i]);
    row_options_write_extent(out, machine, test, rows);
    words_write_unseen(out, &machine->runs.at[rows.at[0]->run], test);
    /* Without the option it would measure the host. */
    if (machine->simulated && !strstr(machine->runs.at[rows.at[0]->run].command, "--simulate"))
        fputs(" --simulate MACHINE", out);
    return string_close(&line);
}

static void add_commands(text_list *lines, row_option_list options, const result_machine *machine,
                         const result_test *test, row_list rows)
{
    command_set set = joined_commands(options, test, rows);
    for (size_t i = 0; i < set.commands.count; i++)
        if (set.commands.at[i].measures)
            LIST_ADD(*lines, command_line(&set.commands.at[i], options, machine, test, rows));
    command_set_free(&set);
}

static void write_run_key(FILE *key, const result_row *row, const void *numbers)
{
    fprintf(key, "%zu", ((const size_t *)numbers)[row->run]);
}

/* Rows go together where their runs add the same words to a command. */
static row_groups rows_by_run(const result_machine *machine, const result_test *test)
{
    size_t *numbers = must_exist(calloc(machine->runs.count, sizeof *numbers));
    json_t *seen = must_exist(json_object());
    for (size_t i = 0; i < machine->runs.count; i++) {
        string_stream stream;
        FILE *out = string_open(&stream);
        if (strcmp(test->bench, "trial") == 0)
            fputs(machine->runs.at[i].command, out);
        else
            words_write_unseen(out, &machine->runs.at[i], test);
        char *words = string_close(&stream);
        numbers[i] = key_number(seen, words);
        free(words);
    }
    row_list rows = rows_of_test(test);
    row_groups groups = rows_group(rows, write_run_key, numbers);
    free(rows.at);
    json_decref(seen);
    free(numbers);
    return groups;
}

text_list commands_to_reproduce(const results *all, const result_machine *machine,
                                const result_test *test)
{
    text_list commands = {0};
    if (machine->simulated && strcmp(test->bench, "ccbench") == 0)
        return commands; /* the simulator was given these rows */
    row_option_list options = row_options_of(all, test);
    row_groups alike = rows_by_run(machine, test);
    for (size_t i = 0; i < alike.count; i++) {
        const result_run *run = &machine->runs.at[alike.at[i].at[0]->run];
        char *trial = strcmp(test->bench, "trial") == 0 ? words_of_trial(run) : NULL;
        if (trial)
            LIST_ADD(commands, trial);
        else if (options.count > 0)
            add_commands(&commands, options, machine, test, alike.at[i]);
    }
    row_groups_free(alike);
    row_options_free(options);
    return commands;
}
