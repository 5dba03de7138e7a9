#include "survey.h"

#include <inttypes.h>
#include <stdlib.h>

#include "analysis/findings/findings.h"
#include "analysis/results.h"
#include "harness/output/rows.h"
#include "harness/sampling/timer.h"
#include "measure.h"
#include "plot/report/report.h"
#include "support/fail.h"
#include "tune/from_survey.h"

static const struct option_spec budget_option = {
    "budget",         OPTION_TIME,     .min = SECOND,
    .max = 24 * HOUR, .preset = "60s", .help = "the time for everything, plots included"};
const struct option_spec *const survey_options[] = {&budget_option, NULL};

/* An item may have samples without being chosen, from before --resume. */
static void skip_unchosen(struct survey *survey)
{
    for (size_t i = 0; i < survey->count; i++) {
        const struct survey_item *item = &survey->items[i];
        if (item->chosen || pass_job_has_samples(item->passes))
            continue;
        char *reason = format_text("needs --budget %" PRIu64 "s", budget_needed_s(survey, i));
        run_emit(&survey->run, skip_record(item->job.test, item->params, reason));
        free(reason);
    }
}

/* A simulated survey has no budget, or its results would depend on the host's speed. */
static void choose_all_items(struct survey *survey, const struct option_set *options)
{
    if (option_get(options, &budget_option)->given)
        warn_user(
            "--budget has no effect with --simulate; --threads and --algo shorten the survey");
    for (struct survey_item *item = survey->items; item < survey->items + survey->count; item++) {
        item->job.duration_ns = 0;
        item->passes = passes_add(&survey->passes, &item->job);
        item->chosen = true;
        survey->run.expected_ns += pass_expected_ns(item->passes, (struct pass){1, .stretch = 1});
    }
}

static void simulate_items(struct survey *survey)
{
    for (size_t i = 0; i < survey->count; i++)
        pass_measure(survey->items[i].passes, (struct pass){1, .stretch = 1});
}

static void print_item(const struct survey_item *item, double stretch)
{
    uint64_t each_ns = 0;
    for (size_t i = 0; i < item->passes->groups.count; i++)
        each_ns = max_u64(each_ns, share_of(&item->passes->groups.at[i].group,
                                            (struct pass){1, .stretch = stretch}, SURVEY_PASSES)
                                       .duration_ns);
    struct short_text room = format_quantity(QUANTITY_TIME, each_ns);
    int width = printf("%s %s", item->job.test->bench, item->job.test->name);
    printf("%*s %7zu %9s %5s ", 22 - width, "", item->passes->points,
           item->chosen ? room.text : "skipped",
           item->is_main  ? "first"
           : item->chosen ? "later"
                          : "");
    const char *name;
    json_t *value;
    json_object_foreach (item->params, name, value)
        printf(" %s=%s", name, param_text(value, &room));
    putchar('\n');
}

static void show_plan(struct survey *survey, bool summarize)
{
    double stretch = survey->run.simulated ? 1 : budget_plan(survey, &survey->run.expected_ns);
    if (summarize)
        printf("%-22s %7s %9s %5s  %s\n", "test", "points", "each", "pass", "settings");
    for (const struct survey_item *item = survey->items; item < survey->items + survey->count;
         item++) {
        if (item->chosen)
            passes_emit_plan(item->passes, stretch, item->is_main ? 1 : 2);
        if (summarize && item->passes->points > 0)
            print_item(item, stretch);
    }
}

static void write_report(const struct run *run, test_options_lookup *options_of, FILE *summary)
{
    sy_error error;
    const char *path = run->store.path;
    char *header = format_text("%s/tuning.h", run->store.folder);
    results *all = results_load(&path, 1, &error);
    if (all)
        all->options_of = options_of;
    if (!all || (!run->simulated && !tuning_header_write(all, header, &error)) ||
        !report_write(all, run->store.folder, &error))
        fail_run("%s; the measurements are in %s", error.message, path);
    char *last_line = format_text("Report: %s/report.html", run->store.folder);
    if (summary == stdout)
        findings_print_survey(summary, all, last_line);
    else
        fprintf(summary, "%s\n", last_line);
    free(last_line);
    results_free(all);
    free(header);
}

int survey_run(struct command_line *line, test_options_lookup *options_of)
{
    struct survey survey = {.budget_ns = option_number(&line->options, &budget_option)};
    struct run *run = &survey.run;
    run_open(run, &line->options);
    bool summarize = run->style == PRINT_TABLE;
    if (summarize)
        run->style = PRINT_NOTHING;
    passes_open(&survey.passes, run, run->simulated ? 1 : SURVEY_PASSES);
    survey.items = survey_items(&line->options, run->topology, &survey.count);
    if (run->simulated)
        choose_all_items(&survey, &line->options);
    else
        budget_choose_items(&survey);

    run_begin(run, line->argc, line->argv, true);
    passes_begin(&survey.passes);
    if (run->dry)
        show_plan(&survey, summarize);
    else if (run->simulated)
        simulate_items(&survey);
    else
        survey_measure(&survey);
    passes_finish(&survey.passes);
    if (!timer_interrupted())
        skip_unchosen(&survey);
    if (run->dry && summarize)
        run->style = PRINT_TABLE;
    int status = run_end(run);
    passes_close(&survey.passes);

    if (!run->dry && status == EXIT_SUCCESS)
        write_report(run, options_of, summarize ? stdout : stderr);
    if (status == EXIT_SUCCESS && timer_interrupted()) {
        warn_user("interrupted; the measurements are complete, and `syncscope report` draws any "
                  "plots that are missing");
        status = EXIT_INTERRUPTED;
    }
    survey_items_free(survey.items, survey.count);
    run_free(run);
    return status;
}
