/* `syncscope compare A B`. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "analysis/compare/changes.h"
#include "analysis/results.h"
#include "commands.h"
#include "harness/run.h"
#include "support/fail.h"

static const struct option_spec gate_option = {
    "fail-above", OPTION_TEXT, .placeholder = "PCT",
    .help = "exit with 1 if B is surely slower than A by more than this, such as 5%"};
static const struct option_spec mix_option = {
    "allow-simulated", OPTION_FLAG, .help = "compare simulated results with measured ones"};
const struct option_spec *const compare_options[] = {&gate_option, &mix_option, &json_option, NULL};

static double parse_tolerance(const char *text)
{
    size_t digits = strspn(text, "0123456789.");
    char *end;
    double percent = strtod(text, &end);
    if (digits == 0 || end != text + digits || (*end && strcmp(end, "%") != 0))
        fail_usage("--fail-above: '%s' is not a percentage, such as 5%% or 2.5%%", text);
    return percent / 100;
}

static results *load_one_machine(const char *path)
{
    if (access(path, R_OK) != 0)
        fail_usage("cannot read '%s': %s", path, strerror(errno));
    sy_error error;
    results *all = results_load(&path, 1, &error);
    if (!all)
        fail_run("%s", error.message);
    if (all->machines.count > 1)
        fail_usage("'%s' holds the results of %zu machines; name the folder of one", path,
                   all->machines.count);
    const result_machine *machine = &all->machines.at[0];
    if (!machine->runs.at[machine->runs.count - 1].finished)
        warn_user("the run in '%s' did not finish", path);
    return all;
}

static int gate(const comparison *compared, double tolerance)
{
    size_t slower = comparison_count(compared, CHANGE_SLOWER);
    if (compared->changes.count == 0)
        warn_user("the gate fails: no point is in both runs with the same parameters, in the same "
                  "regime and with sound samples, so nothing was checked");
    else if (slower > 0)
        warn_user("the gate fails: %zu of %zu points are slower by more than %g%%", slower,
                  compared->changes.count, 100 * tolerance);
    return compared->changes.count > 0 && slower == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

int command_compare(struct command_line *line)
{
    struct option_set *options = &line->options;
    if (options->operand_count != 2)
        fail_usage("give two runs; usage: syncscope compare A B [--fail-above PCT]");
    const char *limit = option_get(options, &gate_option)->text;
    double tolerance = limit ? parse_tolerance(limit) : 0;

    results *a = load_one_machine(options->operands[0]);
    results *b = load_one_machine(options->operands[1]);
    const result_machine *before = &a->machines.at[0], *after = &b->machines.at[0];
    if (before->simulated != after->simulated && !option_get(options, &mix_option)->given)
        fail_usage("'%s' is simulated and '%s' is measured, so a difference may be the model's "
                   "error; --allow-simulated compares them all the same",
                   options->operands[after->simulated], options->operands[before->simulated]);
    if (strcmp(before->name, after->name) != 0)
        warn_user("the machines differ: A is %s, and B is %s", before->name, after->name);
    comparison compared = comparison_of(before, after);
    comparison_judge(&compared, tolerance, machine_is_virtual(before) || machine_is_virtual(after));
    if (option_get(options, &json_option)->given) {
        comparison_print_json(&compared);
    } else {
        printf("A: %s%s\nB: %s%s\n", options->operands[0], before->simulated ? " (simulated)" : "",
               options->operands[1], after->simulated ? " (simulated)" : "");
        comparison_print_table(&compared);
    }
    fflush(stdout);
    int status = limit ? gate(&compared, tolerance) : EXIT_SUCCESS;
    comparison_free(&compared);
    results_free(a);
    results_free(b);
    return status;
}
