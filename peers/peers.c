#include "peers.h"

#include <stdlib.h>
#include <string.h>

#include "harness/job.h"
#include "harness/output/rows.h"
#include "harness/sampling/timer.h"
#include "locks/bench/registry.h"
#include "ratios.h"
#include "support/fail.h"
#include "support/progress.h"

enum { DEFAULT_DURATION_NS = 600 * MILLISECOND };

struct bout {
    const struct contest *contest;
    struct job job;
    char *options;
    char *algos;
    bool playable; /* its rivals are in this build */
};

static bool is_chosen(const struct contest *contest, const struct option_set *options)
{
    for (size_t i = 0; i < options->operand_count; i++)
        if (contest_enters(contest, options->operands[i]) ||
            strcmp(options->operands[i], contest->test->bench) == 0)
            return true;
    return options->operand_count == 0;
}

static void open_bout(struct bout *bout, const struct contest *contest, uint64_t duration_ns)
{
    sy_error error;
    bout->contest = contest;
    job_open(&bout->job, contest->test);
    /* The twins' tolerance is as small as the noise of a usual bout. */
    uint64_t usual_ns = (contest->target == TWINS ? 4 : 1) * (uint64_t)DEFAULT_DURATION_NS;
    bout->job.duration_ns = duration_ns > 0 ? duration_ns : usual_ns;
    if (duration_ns > 0)
        options_find(&bout->job.options, "duration")->given = true;
    bout->options = format_text("%s", contest->options);
    for (char *rest = bout->options; rest && *rest;) {
        const char *name = strsep(&rest, "=") + strlen("--");
        if (!options_assign(&bout->job.options, name, strsep(&rest, " "), &error))
            fail_run("a contest is wrong: %s", error.message);
    }
    bout->algos = contest->rivals ? format_text("%s,%s", contest->ours, contest->rivals)
                                  : join_choices(own_lock_name);
    bout->playable = options_assign(&bout->job.options, "algo", bout->algos, &error);
}

/* The parameters that the contest sets, so that its cells can be told apart. */
static void print_setting(const struct contest *contest, json_t *params)
{
    int width = printf("%s", contest->test->name);
    const char *name;
    json_t *value;
    json_object_foreach (params, name, value) {
        struct short_text room;
        char *option = format_text("--%.*s", (int)strcspn(name, "_"), name);
        if (strstr(contest->options, option) || strcmp(name, "distance") == 0)
            width += printf(" %s=%s", name, param_text(value, &room));
        free(option);
    }
    printf("%*s", width < 56 ? 56 - width : 0, "");
}

static void print_verdict(const struct contest *contest, json_t *verdict)
{
    const char *unit;
    const char *rival;
    const char *outcome;
    json_t *params;
    json_t *probe;
    double ours, theirs, ratio, low, high;
    json_unpack(verdict, "{so so ss sF ss sF sF s[FF] ss}", "params", &params, "probe_ns", &probe,
                "unit", &unit, "median", &ours, "rival", &rival, "rival_median", &theirs, "ratio",
                &ratio, "ci95", &low, &high, "verdict", &outcome);
    char regime[16] = "-";
    if (json_is_number(probe))
        snprintf(regime, sizeof regime, "%.0f", json_number_value(probe));
    char target[16];
    if (contest->target == TWINS)
        snprintf(target, sizeof target, "+- %g%%", 100 * TWIN_TOLERANCE);
    else
        snprintf(target, sizeof target, "%s %.3g",
                 strcmp(unit, "ns") == 0 ? "<=" : ">=", contest->target);
    print_setting(contest, params);
    printf(" %-9s %7.4g  %-18s %7.4g %-6s %5.2f %5.2f-%-5.2f %6s  %-8s %s\n",
           json_string_value(json_object_get(params, "algo")), ours, rival, theirs, unit, ratio,
           low, high, regime, target, outcome);
    fflush(stdout);
}

static void play(struct bout *bout, struct run *run, bool as_table)
{
    const struct contest *contest = bout->contest;
    json_t *points = must_exist(json_array());
    run->listener = listener_keeping(points);
    if (bout->playable)
        job_perform(&bout->job, run);
    json_t *verdicts = verdicts_of(contest, points);
    progress_clear();
    for (size_t i = 0; i < json_array_size(verdicts); i++) {
        if (as_table)
            print_verdict(contest, json_array_get(verdicts, i));
        run_emit(run, json_incref(json_array_get(verdicts, i)));
    }
    if (json_array_size(verdicts) == 0 && !run->dry && !timer_interrupted())
        warn_user(
            "no verdict for %s (%s %s): %s", contest->ours, contest->test->name, contest->options,
            bout->playable ? "too few CPUs or usable samples" : "its rival is not in this build");
    json_decref(verdicts);
    json_decref(points);
    run->listener = (struct listener){0};
}

static struct bout *open_bouts(const struct option_set *options, size_t *count)
{
    struct bout *bouts = NULL;
    *count = 0;
    for (size_t i = 0; contest_at(i); i++) {
        if (!is_chosen(contest_at(i), options))
            continue;
        bouts = must_exist(reallocarray(bouts, *count + 1, sizeof *bouts));
        open_bout(&bouts[(*count)++], contest_at(i), option_number(options, &duration_option));
    }
    if (*count == 0)
        fail_usage(
            "no contest is about '%s'; name a command, such as locks, or one of our algorithms",
            options->operands[0]);
    return bouts;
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
    struct bout *bouts = open_bouts(options, &count);
    for (struct bout *bout = bouts; bout < bouts + count; bout++) {
        struct job_cost cost =
            bout->playable ? job_outline(&bout->job, &run) : (struct job_cost){0};
        run.expected_ns += cost.fixed_ns + cost.scaled_ns;
    }

    run_begin(&run, line->argc, line->argv, false);
    if (as_table)
        printf("%-56s %-17s  %-33s %5s %-11s %6s  target\n", "setting", "ours", "best rival",
               "ratio", "95%", "regime");
    for (struct bout *bout = bouts; bout < bouts + count; bout++) {
        play(bout, &run, as_table);
        options_free(&bout->job.options);
        free(bout->options);
        free(bout->algos);
    }
    int status = run_end(&run);
    free(bouts);
    run_free(&run);
    return status;
}
