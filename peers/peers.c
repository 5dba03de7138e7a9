#include "peers.h"

#include <stdlib.h>
#include <string.h>

#include "harness/job.h"
#include "harness/output/rows.h"
#include "harness/sampling/timer.h"
#include "locks/bench/registry.h"
#include "own_benchmark.h"
#include "support/fail.h"
#include "support/progress.h"
#include "targets.h"

enum { DEFAULT_DURATION_NS = 600 * MILLISECOND };

/* The measurement that checks one target. */
struct check {
    const struct target *target;
    struct job job;
    struct paired_test *paired; /* the job's test, for OWN_BENCHMARK */
    char *options;
    char *algos;
    bool can_run; /* its baselines are in this build */
};

static bool is_chosen(const struct target *target, const struct option_set *options)
{
    for (size_t i = 0; i < options->operand_count; i++)
        if (list_has(target->ours, options->operands[i]) ||
            strcmp(options->operands[i], target->test->bench) == 0)
            return true;
    return options->operand_count == 0;
}

static void open_check(struct check *check, const struct target *target, uint64_t duration_ns)
{
    sy_error error;
    check->target = target;
    check->paired = NULL;
    if (target->baselines && strcmp(target->baselines, OWN_BENCHMARK) == 0) {
        check->paired = zeroed_array(1, sizeof *check->paired);
        *check->paired = with_own_benchmark(target->test);
    }
    job_open(&check->job, check->paired ? &check->paired->test : target->test);
    /* The twins' tolerance is as small as the noise of a usual check. */
    uint64_t usual_ns = (target->ratio == TWINS ? 4 : 1) * (uint64_t)DEFAULT_DURATION_NS;
    check->job.duration_ns = duration_ns > 0 ? duration_ns : usual_ns;
    if (duration_ns > 0)
        options_find(&check->job.options, "duration")->given = true;
    check->options = format_text("%s", target->options);
    for (char *rest = check->options; rest && *rest;) {
        const char *name = strsep(&rest, "=") + strlen("--");
        if (!options_assign(&check->job.options, name, strsep(&rest, " "), &error))
            fail_run("a contest is wrong: %s", error.message);
    }
    if (check->paired)
        check->algos = format_text("%s", target->ours);
    else
        check->algos = target->baselines ? format_text("%s,%s", target->ours, target->baselines)
                                         : join_choices(own_lock_name);
    check->can_run = options_assign(&check->job.options, "algo", check->algos, &error);
}

/* The parameters that the target sets, so that its cells can be told apart. */
static void print_setting(const struct target *target, json_t *params)
{
    int width = printf("%s", target->test->name);
    const char *name;
    json_t *value;
    json_object_foreach (params, name, value) {
        struct short_text room;
        char *option = format_text("--%.*s", (int)strcspn(name, "_"), name);
        if (strstr(target->options, option) || strcmp(name, "distance") == 0)
            width += printf(" %s=%s", name, param_text(value, &room));
        free(option);
    }
    printf("%*s", width < 56 ? 56 - width : 0, "");
}

static void print_ratio(const struct target *target, json_t *record)
{
    const char *unit;
    const char *baseline;
    const char *outcome;
    json_t *params;
    json_t *probe;
    double ours, theirs, ratio, low, high;
    json_unpack(record, "{so so ss sF ss sF sF s[FF] ss}", "params", &params, "probe_ns", &probe,
                "unit", &unit, "median", &ours, "rival", &baseline, "rival_median", &theirs,
                "ratio", &ratio, "ci95", &low, &high, "verdict", &outcome);
    char regime[16] = "-";
    if (json_is_number(probe))
        snprintf(regime, sizeof regime, "%.0f", json_number_value(probe));
    char wanted[16];
    if (target->ratio == TWINS)
        snprintf(wanted, sizeof wanted, "+- %g%%", 100 * TWIN_TOLERANCE);
    else
        snprintf(wanted, sizeof wanted, "%s %.3g",
                 strcmp(unit, "ns") == 0 ? "<=" : ">=", target->ratio);
    print_setting(target, params);
    printf(" %-9s %7.4g  %-18s %7.4g %-6s %5.2f %5.2f-%-5.2f %6s  %-8s %s\n",
           json_string_value(json_object_get(params, "algo")), ours, baseline, theirs, unit, ratio,
           low, high, regime, wanted, outcome);
    fflush(stdout);
}

static void run_check(struct check *check, struct run *run, bool as_table)
{
    const struct target *target = check->target;
    json_t *points = must_exist(json_array());
    run->listener = listener_keeping(points);
    if (check->can_run)
        job_perform(&check->job, run);
    json_t *records = ratio_records(target, points);
    progress_clear();
    for (size_t i = 0; i < json_array_size(records); i++) {
        if (as_table)
            print_ratio(target, json_array_get(records, i));
        run_emit(run, json_incref(json_array_get(records, i)));
    }
    if (json_array_size(records) == 0 && !run->dry && !timer_interrupted())
        warn_user("no verdict for %s (%s %s): %s", target->ours, target->test->name,
                  target->options,
                  check->can_run ? "too few CPUs or usable samples"
                                 : "its baseline is not in this build");
    json_decref(records);
    json_decref(points);
    run->listener = (struct listener){0};
}

static struct check *open_checks(const struct option_set *options, size_t *count)
{
    struct check *checks = NULL;
    *count = 0;
    for (size_t i = 0; target_at(i); i++) {
        if (!is_chosen(target_at(i), options))
            continue;
        checks = must_exist(reallocarray(checks, *count + 1, sizeof *checks));
        open_check(&checks[(*count)++], target_at(i), option_number(options, &duration_option));
    }
    if (*count == 0)
        fail_usage(
            "no contest is about '%s'; name a command, such as locks, or one of our algorithms",
            options->operands[0]);
    return checks;
}

int peers_run(struct command_line *line)
{
    struct option_set *options = &line->options;
    struct run run;
    run_open(&run, options);
    bool as_table = run.style == PRINT_TABLE && !run.dry;
    if (as_table)
        run.style = PRINT_NOTHING;
    size_t count;
    struct check *checks = open_checks(options, &count);
    for (struct check *check = checks; check < checks + count; check++) {
        struct job_cost cost =
            check->can_run ? job_outline(&check->job, &run) : (struct job_cost){0};
        run.expected_ns += cost.fixed_ns + cost.scaled_ns;
    }

    run_begin(&run, line->argc, line->argv, false);
    if (as_table)
        printf("%-56s %-17s  %-33s %5s %-11s %6s  target\n", "setting", "ours", "best baseline",
               "ratio", "95%", "regime");
    for (struct check *check = checks; check < checks + count; check++) {
        run_check(check, &run, as_table);
        options_free(&check->job.options);
        free(check->options);
        free(check->algos);
        free(check->paired);
    }
    int status = run_end(&run);
    free(checks);
    run_free(&run);
    return status;
}
