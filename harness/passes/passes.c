/* The jobs' groups, and what is known of their points. */
#include "passes.h"

#include <stdlib.h>
#include <string.h>

#include "harness/output/rows.h"
#include "harness/sampling/pairs.h"
#include "harness/sampling/schedule.h"
#include "harness/sampling/timer.h"
#include "platforms/clock.h"
#include "summary.h"
#include "support/fail.h"

void passes_open(struct passes *passes, struct run *run, uint32_t count)
{
    *passes = (struct passes){run, count, .owners = must_exist(json_object())};
    if (run->earlier.header && !run->earlier.ended)
        journal_read(&passes->journal, run_resumed_folder(run));
    passes->start_ns = sy_now_ns() - passes->journal.elapsed_ns;
}

/* False if somebody has it already. */
static bool claim(struct passes *passes, const char *key)
{
    return !json_object_get(passes->owners, key) &&
           json_object_set_new(passes->owners, key, json_true()) == 0;
}

static struct sample_list restore(struct passes *passes, struct pass_group *group,
                                  const struct point *point, const char *key)
{
    struct journal_entry entry = {key, .sample_ns = group->sample_ns,
                                  .tallies = tallies_of(&group->group, &passes->run->counters),
                                  .has_histograms = point->workload->histograms[0] != NULL};
    struct sample_list summaries = {0};
    journal_restore(&passes->journal, &entry, &summaries);
    group->sample_ns = entry.sample_ns;
    size_t rounds = 0;
    for (const struct sample *at = summaries.at; at < summaries.at + summaries.count; at++) {
        rounds += at->merged;
        passes->latest = (uint32_t)max_u64(passes->latest, at->pass);
        if (at->pass <= passes->count)
            passes->latest_regular = (uint32_t)max_u64(passes->latest_regular, at->pass);
    }
    group->rounds_taken = max_u64(group->rounds_taken, rounds);
    return summaries;
}

/* A row that the journal knows nothing of stays as it is. */
static void keep_point(struct pass_job *job, struct pass_group *group, struct point point,
                       size_t place)
{
    const struct test *test = job->job->test;
    struct passes *passes = job->passes;
    char *key = point_key(test->bench, test->name, point.params);
    bool is_settled =
        !json_object_get(passes->journal.entries, key) &&
        earlier_run_settled(&passes->run->earlier, test->bench, test->name, point.params);
    if (is_settled || !claim(passes, key)) {
        free(key);
        return;
    }
    size_t index = group->group.point_count++;
    point.state = NULL;
    json_incref(point.params);
    group->group.points[index] = point;
    group->points[index] = (struct pass_point){key, place};
    group->summaries[index] = restore(passes, group, &point, key);
}

static void keep_group(struct plan *plan, const struct group *whole)
{
    struct pass_job *job = plan->context;
    size_t count = whole->point_count;
    struct pass_group kept = {*whole, zeroed_array(count, sizeof *kept.points),
                              .summaries = zeroed_array(count, sizeof *kept.summaries)};
    job->plan = *plan;
    kept.group.plan = &job->plan;
    kept.group.cpus = memcpy(zeroed_array(whole->threads, sizeof(int)), whole->cpus,
                             whole->threads * sizeof(int));
    kept.group.points = zeroed_array(count, sizeof *whole->points);
    kept.group.point_count = 0;
    for (size_t i = 0; i < count; i++)
        keep_point(job, &kept, whole->points[i], i);
    LIST_ADD(job->groups, kept);
    if (kept.group.point_count == 0)
        return;
    struct table *table = &job->passes->run->table;
    if (whole->pair_params)
        pairs_expect(whole, table);
    else
        table_expect_group(table, &kept.group);
    job->points += whole->pair_params ? pairs_cost(whole).points : kept.group.point_count;
}

static void keep_skip(struct plan *plan, json_t *params, const char *reason)
{
    struct pass_job *job = plan->context;
    json_t *record = skip_record(plan->test, params, reason);
    char *key = record_key(record);
    char *key_with_reason = format_text("%s %s", key, reason);
    table_expect_skip(&job->passes->run->table, params);
    if (claim(job->passes, key_with_reason))
        json_array_append(job->skips, record);
    json_decref(record);
    free(key_with_reason);
    free(key);
}

struct pass_job *passes_add(struct passes *passes, struct job *job)
{
    struct pass_job *added = zeroed_array(1, sizeof *added);
    *added = (struct pass_job){job, passes, .skips = must_exist(json_array())};
    job->has_passes = true;
    job_walk(job, passes->run,
             (struct plan){.take_group = keep_group, .take_skip = keep_skip, .context = added});
    LIST_ADD(passes->jobs, added);
    return added;
}

void passes_begin(struct passes *passes)
{
    if (passes->run->store.path)
        journal_open(&passes->journal, passes->run->store.folder);
}

bool pass_job_has_samples(const struct pass_job *job)
{
    for (size_t i = 0; i < job->groups.count; i++)
        if (job->groups.at[i].rounds_taken > 0)
            return true;
    return false;
}

json_t *pass_group_rows(const struct pass_job *job, const struct pass_group *group)
{
    return rows_of_lists(&group->group, group->summaries, group->sample_ns,
                         &job->passes->run->counters);
}

/* Also gives the set of their keys. */
static json_t *all_rows(const struct passes *passes, json_t *keys)
{
    json_t *rows = must_exist(json_array());
    for (size_t j = 0; j < passes->jobs.count; j++) {
        const struct pass_job *job = passes->jobs.at[j];
        for (size_t g = 0; g < job->groups.count; g++) {
            const struct pass_group *group = &job->groups.at[g];
            json_t *own = pass_group_rows(job, group);
            json_array_extend(rows, own);
            json_decref(own);
            for (size_t i = 0; i < group->group.point_count; i++)
                if (group->summaries[i].count > 0)
                    json_object_set_new(keys, group->points[i].key, json_true());
        }
    }
    return rows;
}

static bool is_outdated(const json_t *record, void *keys)
{
    char *key = record_key(record);
    bool outdated = json_object_get(keys, key) != NULL;
    free(key);
    return outdated;
}

static json_t *save_rows(struct passes *passes)
{
    json_t *keys = must_exist(json_object());
    json_t *rows = all_rows(passes, keys);
    if (passes->run->store.path && json_array_size(rows) > 0)
        store_replace(&passes->run->store, is_outdated, keys, rows);
    json_decref(keys);
    return rows;
}

void passes_save(struct passes *passes)
{
    json_decref(save_rows(passes));
}

static void skip_unmeasured(const struct pass_job *job, const struct pass_group *group)
{
    for (size_t i = 0; i < group->group.point_count && !group->group.pair_params; i++)
        if (group->summaries[i].count == 0)
            run_emit(job->passes->run,
                     skip_record(job->job->test, group->group.points[i].params, OUT_OF_TIME));
}

void passes_finish(struct passes *passes)
{
    json_t *rows = save_rows(passes);
    for (size_t i = 0; i < json_array_size(rows); i++)
        run_show(passes->run, json_array_get(rows, i));
    json_decref(rows);
    for (size_t j = 0; j < passes->jobs.count && !timer_interrupted() && !passes->run->dry; j++)
        for (size_t g = 0; g < passes->jobs.at[j]->groups.count && passes->jobs.at[j]->has_begun;
             g++)
            skip_unmeasured(passes->jobs.at[j], &passes->jobs.at[j]->groups.at[g]);
}

static void free_group(struct pass_group *group)
{
    for (size_t i = 0; i < group->group.point_count; i++) {
        json_decref(group->group.points[i].params);
        free(group->points[i].key);
        summaries_free(&group->summaries[i]);
    }
    free(group->group.cpus);
    free(group->group.points);
    free(group->points);
    free(group->summaries);
}

void passes_close(struct passes *passes)
{
    journal_close(&passes->journal, passes->run->has_ended);
    for (size_t j = 0; j < passes->jobs.count; j++) {
        struct pass_job *job = passes->jobs.at[j];
        for (size_t g = 0; g < job->groups.count; g++)
            free_group(&job->groups.at[g]);
        free(job->groups.at);
        json_decref(job->skips);
        free(job);
    }
    free(passes->jobs.at);
    json_decref(passes->owners);
}
