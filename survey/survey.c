#include "survey.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#include "analysis/findings/findings.h"
#include "analysis/results.h"
#include "harness/output/rows.h"
#include "harness/sampling/timer.h"
#include "items.h"
#include "platforms/clock.h"
#include "plot/report/report.h"
#include "support/fail.h"
#include "tune/from_survey.h"

enum {
    MOST_STRETCH = 200,
    MATRIX_PARTS = 6, /* the matrix may need one such part of the budget */
    FEWEST_MATRIX_CPUS = 16,
    PLOTTING_NS = 700 * MILLISECOND,
    PLOTTING_NS_PER_POINT = 100 * MICROSECOND
};

/* Of the time for measuring, this much is planned; the rest covers what the estimates miss. */
static const double planned_share = 0.96;

static const struct option_spec budget_option = {
    "budget",         OPTION_TIME,     .min = SECOND,
    .max = 24 * HOUR, .preset = "60s", .help = "the time for everything, plots included"};
const struct option_spec *const survey_options[] = {&budget_option, NULL};

static uint64_t least_ns(const struct survey_item *item)
{
    return item->cost.fixed_ns + item->cost.scaled_ns;
}

static uint64_t plotting_ns(size_t points)
{
    return PLOTTING_NS + points * PLOTTING_NS_PER_POINT;
}

/* The whole matrix where it fits, and otherwise that of a half of the CPUs, a quarter, ... */
static void fit_matrix(struct survey_item *item, struct run *run, uint64_t budget_ns)
{
    for (size_t cpus = run->topology->cpu_count / 2;
         cpus >= FEWEST_MATRIX_CPUS &&
         least_ns(item) + item->cost.points * PLOTTING_NS_PER_POINT > budget_ns / MATRIX_PARTS;
         cpus /= 2) {
        sy_error error;
        free(item->texts[0]);
        item->texts[0] = format_text("%zu", cpus);
        if (!options_assign(&item->job.options, "max-cpus", item->texts[0], &error))
            fail_run("%s", error.message);
        json_object_set_new(item->params, "max_cpus", json_integer((json_int_t)cpus));
        item->cost = job_outline(&item->job, run);
    }
}

/* In order of priority, every item that still fits. Returns the time that plotting will take. */
static uint64_t choose_items(struct survey_item *items, size_t count, uint64_t budget_ns)
{
    uint64_t spent_ns = 0;
    size_t points = 0;
    for (struct survey_item *item = items; item < items + count; item++) {
        uint64_t measuring_ns = (uint64_t)((double)(spent_ns + least_ns(item)) / planned_share);
        item->chosen = measuring_ns + plotting_ns(points + item->cost.points) <= budget_ns;
        if (item->chosen) {
            spent_ns += least_ns(item);
            points += item->cost.points;
        }
    }
    return plotting_ns(points);
}

/* How many times their least duration the chosen items can have; and how long they then take. */
static double stretch_of(const struct survey_item *items, size_t count, uint64_t available_ns,
                         uint64_t *expected_ns)
{
    double fixed = 0;
    double scaled = 0;
    for (const struct survey_item *item = items; item < items + count; item++) {
        if (item->chosen) {
            fixed += (double)(item->stretches ? item->cost.fixed_ns : least_ns(item));
            scaled += (double)(item->stretches ? item->cost.scaled_ns : 0);
        }
    }
    double stretch = fmin(fmax((planned_share * (double)available_ns - fixed) / fmax(scaled, 1), 1),
                          MOST_STRETCH);
    *expected_ns = (uint64_t)(fixed + stretch * scaled);
    return stretch;
}

/* Names the budget at which this item fits with all those before it. */
static void skip_item(struct run *run, const struct survey_item *items, size_t index)
{
    uint64_t measuring_ns = 0;
    size_t points = 0;
    bool matrix_may_grow = false;
    for (size_t i = 0; i <= index; i++) {
        matrix_may_grow |= json_object_get(items[i].params, "max_cpus") != NULL;
        measuring_ns += least_ns(&items[i]);
        points += items[i].cost.points;
    }
    double needed_ns = (double)measuring_ns / planned_share + (double)plotting_ns(points);
    if (matrix_may_grow) /* into its part of the larger budget */
        needed_ns /= 1 - 1 / (planned_share * MATRIX_PARTS);
    uint64_t needed_s = (uint64_t)needed_ns / SECOND + 1;
    json_t *record = record_new("skip", items[index].job.test, items[index].params);
    json_object_set_new(record, "reason", json_sprintf("needs --budget %" PRIu64 "s", needed_s));
    run_emit(run, record);
}

/* The stretch is worked out anew before each item, so that a slow one is made up for. */
static void perform_items(struct run *run, struct survey_item *items, size_t count, uint64_t end_ns)
{
    uint64_t planned_now_ns = sy_now_ns();
    run->deadline_ns = end_ns;
    for (size_t i = 0; i < count && !timer_interrupted(); i++) {
        struct survey_item *item = &items[i];
        if (!item->chosen) {
            skip_item(run, items, i);
            continue;
        }
        uint64_t now = run->dry ? planned_now_ns : sy_now_ns();
        double stretch =
            stretch_of(item, count - i, end_ns - min_u64(now, end_ns), &run->expected_ns);
        item->job.duration_ns = (uint64_t)((double)item->job.duration_ns * stretch);
        planned_now_ns += item->cost.fixed_ns + (uint64_t)((double)item->cost.scaled_ns *
                                                           (item->stretches ? stretch : 1));
        job_perform(&item->job, run);
    }
}

static void print_dry_summary(const struct survey_item *items, size_t count)
{
    printf("%-22s %7s %9s  %s\n", "test", "points", "each", "settings");
    for (const struct survey_item *item = items; item < items + count; item++) {
        const char *each = !item->chosen ? "skipped" : "default";
        struct short_text duration = format_quantity(QUANTITY_TIME, item->job.duration_ns);
        int width = printf("%s %s", item->job.test->bench, item->job.test->name);
        printf("%*s %7zu %9s ", 22 - width, "", item->cost.points,
               item->chosen && item->stretches ? duration.text : each);
        const char *name;
        json_t *value;
        json_object_foreach (item->params, name, value)
            printf(" %s=%s", name, param_text(value, &duration));
        putchar('\n');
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
    if (!all || !tuning_header_write(all, header, &error) ||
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
    uint64_t start_ns = sy_now_ns();
    struct option_set *options = &line->options;
    struct run run;
    run_open(&run, options);
    bool summarize = run.style == PRINT_TABLE;
    if (summarize)
        run.style = PRINT_NOTHING;

    uint64_t budget_ns = option_number(options, &budget_option);
    size_t count;
    struct survey_item *items = survey_items(options, run.topology, &count);
    for (size_t i = 0; i < count; i++) {
        items[i].cost = job_outline(&items[i].job, &run);
        if (options_find(&items[i].job.options, "max-cpus"))
            fit_matrix(&items[i], &run, budget_ns);
        table_expect_skip(&run.table, items[i].params);
    }
    uint64_t measuring_ns = budget_ns - choose_items(items, count, budget_ns);
    uint64_t expected_ns;
    stretch_of(items, count, measuring_ns, &expected_ns);

    run_begin(&run, line->argc, line->argv, true);
    perform_items(&run, items, count, (run.dry ? sy_now_ns() : start_ns) + measuring_ns);
    run.expected_ns = expected_ns + budget_ns - measuring_ns;
    if (run.dry && summarize) {
        print_dry_summary(items, count);
        run.style = PRINT_TABLE;
    }
    int status = run_end(&run);
    if (!run.dry && status == EXIT_SUCCESS)
        write_report(&run, options_of, summarize ? stdout : stderr);
    if (status == EXIT_SUCCESS && timer_interrupted()) {
        warn_user("interrupted; the measurements are complete, and `syncscope report` draws any "
                  "plots that are missing");
        status = EXIT_INTERRUPTED;
    }
    survey_items_free(items, count);
    run_free(&run);
    return status;
}
