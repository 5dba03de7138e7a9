#include "stage.h"

#include "support/fail.h"
#include "support/json_fields.h"

/* A different algorithm may wait in a different way, such as by sleeping. A constant may not. */
static const double algorithm_tail_slack_ns = 50000;
static const double constant_tail_slack_ns = 500;

struct stage stage_of(const struct experiment *experiment, const struct tuning *tuning,
                      size_t threads, uint64_t duration_ns)
{
    struct stage stage = {experiment, tuning, .threads = threads, .duration_ns = duration_ns};
    stage.count = experiment_candidates(experiment, tuning, stage.candidates);
    return stage;
}

struct stage stage_to_confirm(const struct stage *search, size_t candidate)
{
    struct stage stage = *search;
    stage.candidates[BASELINE + 1] = search->candidates[candidate];
    stage.count = 2;
    stage.confirming = true;
    return stage;
}

const char *value_text(const struct tunable *value, struct short_text *room)
{
    snprintf(room->text, sizeof room->text, "%ld", value->number);
    return value->text ? value->text : room->text;
}

/* The size of the load's team, or 0 if the load is left out. */
static size_t threads_under(const struct stage *stage, size_t index)
{
    const struct load *load = stage->experiment->loads[index];
    if (!load || (load->team == TEAM_CROWD && !stage->confirming))
        return 0;
    bool repeats =
        load == &pair_load && stage->threads == 2 && stage->experiment->loads[0] == &heavy_load;
    return repeats ? 0 : load_threads(load, stage->threads);
}

static bool has_server(const struct stage *stage)
{
    for (size_t i = 0; i < stage->count; i++) {
        struct subject subject =
            experiment_subject(stage->experiment, stage->tuning, &stage->candidates[i]);
        if (subject_mechanism(&subject) && subject_mechanism(&subject)->serve)
            return true;
    }
    return false;
}

static void add_load(struct group *group, const struct stage *stage, const struct load *load)
{
    for (size_t i = 0; i < stage->count; i++) {
        struct short_text room;
        struct subject subject =
            experiment_subject(stage->experiment, stage->tuning, &stage->candidates[i]);
        if (load->executor)
            subject.executor = load->executor;
        load_add_point(group, load, &subject,
                       json_pack("{ss so ss sI ss}", "constant",
                                 stage->tuning->at[stage->experiment->constant].name, "value",
                                 json_any_string(value_text(&stage->candidates[i], &room)), "load",
                                 load->name, "threads", (json_int_t)group->threads, "stage",
                                 stage->confirming ? "confirm" : "search"));
    }
}

struct stage_test {
    struct test test; /* first, so that the plan leads to the stage */
    const struct stage *stage;
};

/* Loads for the same number of threads share a group, and so its regimes. */
static void plan_stage(struct plan *plan)
{
    const struct stage *stage = ((const struct stage_test *)plan->test)->stage;
    bool added[MOST_LOADS] = {0};
    for (size_t first = 0; first < MOST_LOADS; first++) {
        size_t threads = threads_under(stage, first);
        if (threads == 0 || added[first])
            continue;
        struct group *group = group_with_servers(plan, threads, has_server(stage));
        for (size_t load = first; load < MOST_LOADS; load++) {
            if (threads_under(stage, load) == threads) {
                add_load(group, stage, stage->experiment->loads[load]);
                added[load] = true;
            }
        }
        group_submit(group);
    }
}

static void open_job(struct job *job, struct stage_test *test, const struct stage *stage)
{
    static const struct option_spec *const options[] = {&threads_option, &placement_option, NULL};
    *test =
        (struct stage_test){{"tune", "trial", "", options, stage->duration_ns, plan_stage}, stage};
    job_open(job, &test->test);
}

struct job_cost stage_outline(const struct stage *stage, struct run *run)
{
    struct stage_test test;
    struct job job;
    open_job(&job, &test, stage);
    struct job_cost cost = job_outline(&job, run);
    options_free(&job.options);
    return cost;
}

static bool is_sound(const json_t *row)
{
    return !record_has_flag(row, "thin") && !record_has_flag(row, "unstable");
}

static bool says(const json_t *object, const char *field, const char *text)
{
    return strcmp(text_in(object, field), text) == 0;
}

static struct reading reading_of(const struct stage *stage, const json_t *row)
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
    while (!says(params, "value", value_text(&stage->candidates[reading.candidate], &room)))
        reading.candidate++;
    while (!says(params, "load", stage->experiment->loads[reading.load]->name))
        reading.load++;
    return reading;
}

struct evidence stage_perform(const struct stage *stage, struct run *run)
{
    struct stage_test test;
    struct job job;
    open_job(&job, &test, stage);
    json_t *points = must_exist(json_array());
    run->listener = listener_keeping(points);
    job_perform(&job, run);
    run->seed++;

    struct evidence evidence = {.tail_slack_ns = experiment_compares_algorithms(stage->experiment)
                                                     ? algorithm_tail_slack_ns
                                                     : constant_tail_slack_ns};
    for (size_t load = 0; load < MOST_LOADS; load++)
        evidence.loads |= threads_under(stage, load) > 0 ? 1u << load : 0;
    for (size_t i = 0; i < json_array_size(points); i++)
        if (is_sound(json_array_get(points, i)))
            LIST_ADD(evidence.readings, reading_of(stage, json_array_get(points, i)));
    json_decref(points);
    run->listener = (struct listener){0};
    options_free(&job.options);
    return evidence;
}
