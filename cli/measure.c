/* `syncscope BENCH [TEST]`: one test of the catalog. */
#include <stdlib.h>
#include <string.h>

#include "catalog.h"
#include "ccbench/ccbench.h"
#include "commands.h"
#include "harness/passes/passes.h"
#include "matrix_summary.h"
#include "support/fail.h"

/* Each of the command's tests in turn, as "name" or as a line of help. */
static char *describe_tests(const char *bench, bool as_help)
{
    char *text = format_text("%s", "");
    const struct test *test;
    for (size_t i = 0; (test = catalog_at(i)); i++) {
        if (strcmp(test->bench, bench) != 0)
            continue;
        char *longer = as_help ? format_text("%s\n  %-13s %s", text, test->name, test->summary)
                               : format_text("%s%s%s", text, *text ? ", " : "", test->name);
        free(text);
        text = longer;
    }
    return text;
}

static int measure_once(struct job *job, struct run *run, const struct command_line *line)
{
    struct job_cost cost = job_outline(job, run);
    run->expected_ns = cost.fixed_ns + cost.scaled_ns;
    run_begin(run, line->argc, line->argv, false);
    struct matrix matrix;
    if (job->test == &ccbench_matrix)
        run->listener = matrix_listen(&matrix);
    job_perform(job, run);
    bool has_table = run->style == PRINT_TABLE;
    if (job->test == &ccbench_matrix)
        matrix_summarize(&matrix, has_table ? stdout : NULL);
    if (has_table && run->table.started && !run->dry && !run->simulated)
        printf("These intervals cannot see drift: each point was measured in one stretch.%s\n",
               job->test == &ccbench_matrix ? "" : " Try --passes 10.");
    return run_end(run);
}

int command_measure(struct command_line *line)
{
    char **argv = line->argv;
    const char *bench = argv[0];
    int named = line->argc > 1 && argv[1][0] != '-';
    const struct test *test = catalog_find(bench, named ? argv[1] : NULL);
    if (!test)
        fail_usage("%s has no test '%s'; the valid ones are %s", bench, argv[1],
                   describe_tests(bench, false));

    struct job job;
    job_open(&job, test);
    char *tests = describe_tests(bench, true);
    char *usage = format_text("%s [TEST] [OPTIONS]\n\nTests (the options below are those of %s, "
                              "where a point takes %s):%s",
                              bench, test->name,
                              format_quantity(QUANTITY_TIME, test->duration_ns).text, tests);
    struct command_line rest = {line->argc - named, argv + named, .options = job.options};
    read_command_line(&rest,
                      &(struct command_syntax){
                          usage,
                          {run_options, OPTION_TABLE(&resume_option, &passes_option,
                                                     can_simulate(test) ? &simulate_option : NULL)},
                          .takes_common_options = true});
    job.options = rest.options;
    free(usage);
    free(tests);
    job.duration_ns = option_number(&job.options, &duration_option);

    struct run run;
    run_open(&run, &job.options);
    uint32_t pass_count = (uint32_t)option_number(&job.options, &passes_option);
    if (test == &ccbench_matrix && pass_count > 1)
        fail_usage("--passes: the matrix has too many points to keep, and is measured in one");
    int status = pass_count > 1 ? passes_perform(&job, &run, pass_count, line->argc, argv)
                                : measure_once(&job, &run, line);
    run_free(&run);
    options_free(&job.options);
    return status;
}
