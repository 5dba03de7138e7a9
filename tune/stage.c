#include "stage.h"

#include "support/fail.h"
#include "support/json_fields.h"

/* A different algorithm may wait in a different way, such as by sleeping. A constant may not. */
static const double algorithm_tail_slack_ns = 50000;
static const double constant_tail_slack_ns = 500;

struct bout bout_of(const struct trial *trial, const struct tuning_sheet *sheet, size_t threads,
                    uint64_t duration_ns)
{
    struct bout bout = {trial, sheet, .threads = threads, .duration_ns = duration_ns};
    bout.count = trial_candidates(trial, sheet, bout.candidates);
    return bout;
}

struct bout bout_to_confirm(const struct bout *search, size_t candidate)
{
    struct bout bout = *search;
    bout.candidates[INCUMBENT + 1] = search->candidates[candidate];
    bout.count = 2;
    bout.confirming = true;
    return bout;
}

const char *value_text(const struct tunable *value, struct short_text *room)
{
    snprintf(room->text, sizeof room->text, "%ld", value->number);
    return value->text ? value->text : room->text;
}

/* The size of the load's team, or 0 if the load is left out. */
static size_t threads_under(const struct bout *bout, size_t index)
{
    const struct load *load = bout->trial->loads[index];
    if (!load || (load->team == TEAM_CROWD && !bout->confirming))
        return 0;
    bool repeats = load == &pair_load && bout->threads == 2 && bout->trial->loads[0] == &heavy_load;
    return repeats ? 0 : load_threads(load, bout->threads);
}

static bool has_server(const struct bout *bout)
{
    for (size_t i = 0; i < bout->count; i++) {
        struct subject subject = trial_subject(bout->trial, bout->sheet, &bout->candidates[i]);
        if (subject_mechanism(&subject) && subject_mechanism(&subject)->serve)
            return true;
    }
    return false;
}

static void add_load(struct group *group, const struct bout *bout, const struct load *load)
{
    for (size_t i = 0; i < bout->count; i++) {
        struct short_text room;
        struct subject subject = trial_subject(bout->trial, bout->sheet, &bout->candidates[i]);
        if (load->executor)
            subject.executor = load->executor;
        load_add_point(group, load, &subject,
                       json_pack("{ss so ss sI ss}", "constant",
                                 bout->sheet->at[bout->trial->constant].name, "value",
                                 json_any_string(value_text(&bout->candidates[i], &room)), "load",
                                 load->name, "threads", (json_int_t)group->threads, "stage",
                                 bout->confirming ? "confirm" : "search"));
    }
}

struct bout_test {
    struct test test; /* first, so that the plan leads to the bout */
    const struct bout *bout;
};

/* Loads for the same number of threads share a group, and so its regimes. */
static void plan_bout(struct plan *plan)
{
    const struct bout *bout = ((const struct bout_test *)plan->test)->bout;
    bool added[MOST_LOADS] = {0};
    for (size_t first = 0; first < MOST_LOADS; first++) {
        size_t threads = threads_under(bout, first);
        if (threads == 0 || added[first])
            continue;
        struct group *group = group_with_servers(plan, threads, has_server(bout));
        for (size_t load = first; load < MOST_LOADS; load++) {
            if (threads_under(bout, load) == threads) {
                add_load(group, bout, bout->trial->loads[load]);
                added[load] = true;
            }
        }
        group_submit(group);
    }
}

static void open_job(struct job *job, struct bout_test *test, const struct bout *bout)
{
    static const struct option_spec *const options[] = {&threads_option, &placement_option, NULL};
    *test = (struct bout_test){{"tune", "trial", "", options, bout->duration_ns, plan_bout}, bout};
    job_open(job, &test->test);
}

struct job_cost bout_outline(const struct bout *bout, struct run *run)
{
    struct bout_test test;
    struct job job;
    open_job(&job, &test, bout);
    struct job_cost cost = job_outline(&job, run);
    options_free(&job.options);
    return cost;
}

static bool is_sound(const json_t *row)
{
    const json_t *flags = json_object_get(row, "flags");
    for (size_t i = 0; i < json_array_size(flags); i++) {
        const char *flag = json_string_value(json_array_get(flags, i));
        if (strcmp(flag, "thin") == 0 || strcmp(flag, "unstable") == 0)
            return false;
    }
    return true;
}

static bool says(const json_t *object, const char *field, const char *text)
{
    return strcmp(json_string_value(json_object_get(object, field)), text) == 0;
}

static struct reading reading_of(const struct bout *bout, const json_t *row)
{
    const json_t *params = json_object_get(row, "params");
    const json_t *metrics = json_object_get(row, "metrics");
    const json_t *interval = json_object_get(row, "ci95");
    struct reading reading = {.threads = (size_t)number_in(params, "threads"),
                              .samples = (size_t)number_in(row, "samples"),
                              .probe_ns = number_in(row, "probe_ns"),
                              .is_time = says(row, "unit", "ns"),
                              .median = number_in(row, "median"),
                              .low = json_number_value(json_array_get(interval, 0)),
                              .high = json_number_value(json_array_get(interval, 1)),
                              .spread = number_in(metrics, "spread"),
                              .tail_ns = number_in(metrics, "call_p999")};
    struct short_text room;
    while (!says(params, "value", value_text(&bout->candidates[reading.candidate], &room)))
        reading.candidate++;
    while (!says(params, "load", bout->trial->loads[reading.load]->name))
        reading.load++;
    return reading;
}

struct evidence bout_perform(const struct bout *bout, struct run *run)
{
    struct bout_test test;
    struct job job;
    open_job(&job, &test, bout);
    json_t *points = must_exist(json_array());
    run->listener = listener_keeping(points);
    job_perform(&job, run);
    run->seed++;

    struct evidence evidence = {.tail_slack_ns = trial_compares_algorithms(bout->trial)
                                                     ? algorithm_tail_slack_ns
                                                     : constant_tail_slack_ns};
    for (size_t load = 0; load < MOST_LOADS; load++)
        evidence.loads |= threads_under(bout, load) > 0 ? 1u << load : 0;
    for (size_t i = 0; i < json_array_size(points); i++)
        if (is_sound(json_array_get(points, i)))
            LIST_ADD(evidence.readings, reading_of(bout, json_array_get(points, i)));
    json_decref(points);
    run->listener = (struct listener){0};
    options_free(&job.options);
    return evidence;
}
