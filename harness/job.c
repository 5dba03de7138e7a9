#include "job.h"

#include <stdlib.h>

#include "harness/output/rows.h"
#include "harness/sampling/pairs.h"
#include "harness/sampling/sampler.h"
#include "harness/sampling/schedule.h"
#include "harness/sampling/timer.h"
#include "support/fail.h"
#include "support/progress.h"

struct visit {
    struct run *run;
    struct job_cost cost;
    void (*take_group)(struct plan *plan, const struct group *group);
};

void job_open(struct job *job, const struct test *test)
{
    job->test = test;
    job->options = (struct option_set){0};
    job->duration_ns = 0;
    options_declare(&job->options, test->options);
    options_declare(&job->options,
                    (const struct option_spec *const[]){&duration_option, &home_option, NULL});
}

static void outline_group(struct plan *plan, const struct group *group)
{
    struct visit *visit = plan->context;
    if (group->pair_params) {
        struct job_cost cost = pairs_cost(group);
        visit->cost.fixed_ns += cost.fixed_ns;
        visit->cost.scaled_ns += cost.scaled_ns;
        visit->cost.points += cost.points;
        pairs_expect(group, &visit->run->table);
        return;
    }
    struct schedule schedule = schedule_of(group);
    visit->cost.fixed_ns += schedule.fixed_ns;
    visit->cost.scaled_ns += schedule.scaled_ns;
    visit->cost.points += group->point_count;
    table_expect_group(&visit->run->table, group);
}

static void outline_skip(struct plan *plan, json_t *params, const char *reason)
{
    (void)reason;
    table_expect_skip(&((struct visit *)plan->context)->run->table, params);
}

static void emit_skip(struct plan *plan, json_t *params, const char *reason)
{
    if (timer_interrupted())
        return;
    run_emit(((struct visit *)plan->context)->run, skip_record(plan->test, params, reason));
}

static void emit_plan(struct plan *plan, const struct group *group)
{
    if (group->pair_params) {
        pairs_emit_plan(group, ((struct visit *)plan->context)->run);
        return;
    }
    for (size_t i = 0; i < group->point_count; i++)
        run_emit(((struct visit *)plan->context)->run, plan_record(group, group->points[i].params));
}

static void measure_group(struct plan *plan, const struct group *group)
{
    struct run *run = ((struct visit *)plan->context)->run;
    if (timer_interrupted())
        return;
    if (group->pair_params) {
        pairs_measure(group, run);
        return;
    }
    struct schedule schedule = schedule_of(group);
    uint64_t expected_ns = schedule.fixed_ns + schedule.scaled_ns;
    progress_set_time_left(run->expected_ns);
    run->expected_ns -= min_u64(run->expected_ns, expected_ns);

    uint64_t deadline_ns = run->deadline_ns > 0 ? run->deadline_ns : UINT64_MAX;
    if (!fits_a_round(schedule, deadline_ns)) {
        for (size_t i = 0; i < group->point_count; i++)
            emit_skip(plan, group->points[i].params, OUT_OF_TIME);
        return;
    }

    struct sample_set set;
    if (!sample_group(group, &run->counters, run->seed, deadline_ns, &set))
        return;
    json_t *rows = rows_of(group, &set, &run->counters);
    for (size_t i = 0; i < json_array_size(rows); i++)
        run_emit(run, json_incref(json_array_get(rows, i)));
    json_decref(rows);
    sample_set_free(&set);
}

static void take_unsettled_points(struct plan *plan, const struct group *whole)
{
    const struct visit *visit = plan->context;
    struct group rest = *whole;
    rest.points = zeroed_array(whole->point_count, sizeof *rest.points);
    rest.point_count = 0;
    for (size_t i = 0; i < whole->point_count; i++)
        if (!earlier_run_settled(&visit->run->earlier, plan->test->bench, plan->test->name,
                                 whole->points[i].params))
            rest.points[rest.point_count++] = whole->points[i];
    if (rest.point_count > 0)
        visit->take_group(plan, &rest);
    free(rest.points);
}

void job_walk(const struct job *job, const struct run *run, struct plan plan)
{
    plan.test = job->test;
    plan.options = &job->options;
    plan.topology = run->topology;
    plan.duration_ns = job->duration_ns;
    plan.has_passes = job->has_passes;
    plan.is_simulated = run->simulated;
    const char *name;
    json_t *why_not;
    json_object_foreach (run->missing_counters, name, why_not)
        plan_skip(&plan, json_pack("{ss}", "counter", name), "%s", json_string_value(why_not));
    job->test->plan(&plan);
}

static void walk_plan(const struct job *job, struct visit *visit, struct plan plan)
{
    plan.context = visit;
    if (visit->run->earlier.header) {
        visit->take_group = plan.take_group;
        plan.take_group = take_unsettled_points;
    }
    job_walk(job, visit->run, plan);
}

struct job_cost job_outline(const struct job *job, struct run *run)
{
    struct visit visit = {.run = run};
    walk_plan(job, &visit, (struct plan){.take_group = outline_group, .take_skip = outline_skip});
    return visit.cost;
}

void job_perform(const struct job *job, struct run *run)
{
    progress_set_task(job->test->bench, job->test->name);
    walk_plan(
        job, &(struct visit){.run = run},
        (struct plan){.take_group = run->dry ? emit_plan : measure_group, .take_skip = emit_skip});
}
