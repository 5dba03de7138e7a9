#include "rows.h"

#include <stdlib.h>

#include "harness/sampling/regimes.h"
#include "harness/sampling/schedule.h"
#include "platforms/machine/placement.h"
#include "support/fail.h"
#include "support/stats.h"

/* Some of one point's samples. */
struct selection {
    const struct group *group;
    const struct sample_set *set;
    const struct counter_list *counters;
    const struct point *point;
    const struct sample **samples;
    size_t count;
    size_t set_aside;
    bool unstable;
};

json_t *record_new(const char *type, const struct test *test, json_t *params)
{
    return must_exist(json_pack("{ss ss ss sO}", "type", type, "bench", test->bench, "test",
                                test->name, "params", params));
}

json_t *group_cpus_json(const struct group *group)
{
    json_t *cpus = json_array();
    for (size_t i = 0; i < group->threads && group->cpus[i] != SY_UNPINNED; i++)
        json_array_append_new(cpus, json_integer(group->cpus[i]));
    return cpus;
}

static bool is_steady(const struct sample *sample)
{
    return !sample->moved && !sample->preempted && !sample->idle;
}

static json_t *flags_of(const struct selection *chosen)
{
    bool oversubscribed = chosen->group->oversubscribed;
    const char *flags[] = {
        chosen->point->flag,
        oversubscribed ? "oversubscribed" : NULL,
        oversubscribed && chosen->set->sample_ns < OVERSUBSCRIBED_SAMPLE_NS ? "short" : NULL,
        chosen->unstable ? "unstable" : NULL,
        chosen->count < ENOUGH_SAMPLES ? "thin" : NULL,
    };
    json_t *array = json_array();
    for (size_t i = 0; i < SY_COUNT(flags); i++)
        if (flags[i])
            json_array_append_new(array, json_string(flags[i]));
    return array;
}

/* Sums one kind of tally for each thread, and returns the sum of those. */
static uint64_t sum_tallies(const struct selection *chosen, size_t kind, uint64_t *totals)
{
    size_t threads = chosen->group->threads;
    uint64_t sum = 0;
    for (size_t thread = 0; thread < threads; thread++) {
        totals[thread] = 0;
        for (size_t i = 0; i < chosen->count; i++)
            totals[thread] += chosen->samples[i]->tallies[kind * threads + thread];
        sum += totals[thread];
    }
    return sum;
}

static json_t *per_operation(uint64_t count, uint64_t operations)
{
    return operations > 0 ? json_real((double)count / (double)operations) : json_null();
}

static json_t *counters_of(const struct selection *chosen, const uint64_t *operations,
                           uint64_t all_operations)
{
    json_t *counters = json_object();
    uint64_t *counts = zeroed_array(chosen->group->threads, sizeof *counts);
    for (size_t i = 0; i < chosen->counters->count; i++) {
        uint64_t all_counts = sum_tallies(chosen, i + 1, counts);
        json_t *totals = json_array();
        json_t *rates = json_array();
        for (size_t thread = 0; thread < chosen->group->threads; thread++) {
            json_array_append_new(totals, json_integer((json_int_t)counts[thread]));
            json_array_append_new(rates, per_operation(counts[thread], operations[thread]));
        }
        json_object_set_new(counters, chosen->counters->names[i],
                            json_pack("{so so so}", "per_op",
                                      per_operation(all_counts, all_operations), "per_thread",
                                      totals, "per_thread_op", rates));
    }
    free(counts);
    return counters;
}

static void add_metric(json_t *metrics, const char *histogram, const char *suffix, double value)
{
    char *name = format_text("%s_%s", histogram, suffix);
    json_object_set_new(metrics, name, json_real(value));
    free(name);
}

/* The usual sample's longest is a maximum that no single interrupt can raise. */
static void add_quantiles(json_t *metrics, const struct selection *chosen, size_t which,
                          double *spare)
{
    const char *name = chosen->point->workload->histograms[which];
    struct histogram all = {0};
    for (size_t i = 0; i < chosen->count; i++) {
        histogram_merge(&all, &chosen->samples[i]->histograms[which]);
        spare[i] = chosen->samples[i]->longest_ns[which];
    }
    if (histogram_count(&all) == 0)
        return;
    for (size_t i = 0; i < QUANTILES; i++)
        add_metric(metrics, name, shown_quantiles[i].suffix,
                   histogram_quantile(&all, shown_quantiles[i].part));
    add_metric(metrics, name, "usual_max", stats_median(spare, chosen->count));
}

/* From the sums: the counters advance only about once a millisecond. */
static json_t *nanojoules_per_operation(const struct selection *chosen)
{
    uint64_t microjoules = 0;
    uint64_t operations = 0;
    for (size_t i = 0; i < chosen->count; i++) {
        microjoules += chosen->samples[i]->microjoules;
        operations += chosen->samples[i]->all_operations;
    }
    return microjoules > 0 ? per_operation(1000 * microjoules, operations) : json_null();
}

static json_t *metrics_of(const struct selection *chosen, double *spare)
{
    const struct workload *workload = chosen->point->workload;
    size_t threads = chosen->group->threads;
    json_t *metrics = json_object();
    uint64_t *operations = zeroed_array(threads, sizeof *operations);
    uint64_t all_operations = sum_tallies(chosen, 0, operations);
    if (has_fairness(workload)) {
        size_t servers = chosen->point->servers;
        json_object_set_new(metrics, "spread",
                            json_real(stats_spread(operations + servers, threads - servers)));
        json_object_set_new(metrics, "jain",
                            json_real(stats_jain(operations + servers, threads - servers)));
    }
    for (size_t metric = 0; metric < MAX_METRICS && workload->metrics[metric]; metric++) {
        for (size_t i = 0; i < chosen->count; i++)
            spare[i] = chosen->samples[i]->metrics[metric];
        json_object_set_new(metrics, workload->metrics[metric],
                            json_real(stats_median(spare, chosen->count)));
    }
    for (size_t i = 0; i < MAX_HISTOGRAMS && workload->histograms[i]; i++)
        add_quantiles(metrics, chosen, i, spare);
    if (workload->measure == MEASURE_THROUGHPUT) {
        uint64_t cpu_ns = 0;
        for (size_t i = 0; i < chosen->count; i++)
            cpu_ns += chosen->samples[i]->cpu_ns;
        json_object_set_new(metrics, "cpu_ns", per_operation(cpu_ns, all_operations));
    }
    if (chosen->counters->energy)
        json_object_set_new(metrics, "energy_nj", nanojoules_per_operation(chosen));
    if (chosen->counters->count > 0)
        json_object_set_new(metrics, "counters", counters_of(chosen, operations, all_operations));
    free(operations);
    return metrics;
}

static json_t *skip_for_no_progress(const struct selection *chosen)
{
    json_t *skip = record_new("skip", chosen->group->plan->test, chosen->point->params);
    json_object_set_new(
        skip, "reason",
        json_string("no operation ended in most samples; needs a longer --duration"));
    return skip;
}

static json_t *row_of(const struct selection *chosen, double probe_ns)
{
    size_t idle = 0;
    for (size_t i = 0; i < chosen->count; i++)
        idle += chosen->samples[i]->idle;
    if (2 * idle >= chosen->count)
        return skip_for_no_progress(chosen);
    double *values = zeroed_array(chosen->count, sizeof *values);
    for (size_t i = 0; i < chosen->count; i++)
        values[i] = chosen->samples[i]->value;
    double median = stats_median(values, chosen->count);
    struct interval ci95 = stats_median_interval(values, chosen->count, chosen->count);
    bool is_rate = chosen->point->workload->measure == MEASURE_THROUGHPUT;

    json_t *row = record_new("point", chosen->group->plan->test, chosen->point->params);
    json_object_update_new(
        row, must_exist(json_pack(
                 "{so so sf ss sf s[ff] sI sI so so}", "cpus", group_cpus_json(chosen->group),
                 "probe_ns", probe_ns > 0 ? json_real(probe_ns) : json_null(), "share",
                 (double)chosen->count / (double)chosen->set->rounds, "unit",
                 is_rate ? "Mops/s" : "ns", "median", median, "ci95", ci95.low, ci95.high,
                 "samples", (json_int_t)chosen->count, "set_aside", (json_int_t)chosen->set_aside,
                 "flags", flags_of(chosen), "metrics", metrics_of(chosen, values))));
    for (size_t i = 0; i < chosen->count; i++)
        values[i] = chosen->samples[i]->pace_ns;
    double pace_ns = stats_median(values, chosen->count);
    if (pace_ns > 0)
        json_object_set_new(row, "pace_ns", json_real(pace_ns));
    free(values);
    return row;
}

/* From all the points' samples, so that contenders' rows have the same regimes. */
static struct regimes regimes_of_group(const struct group *group, const struct sample_set *set)
{
    double *probes = zeroed_array(group->point_count * set->rounds, sizeof *probes);
    size_t count = 0;
    for (size_t point = 0; point < group->point_count; point++)
        for (const struct sample *at = &set->samples[point * set->stride], *end = at + set->rounds;
             at < end; at++)
            if (at->probe_ns > 0 && is_steady(at))
                probes[count++] = at->probe_ns;
    struct regimes found = regimes_find(probes, count);
    free(probes);
    return found;
}

static void add_unstable_row(json_t *rows, struct selection *chosen, const struct sample *samples)
{
    double *probes = zeroed_array(chosen->set->rounds, sizeof *probes);
    for (chosen->count = 0; chosen->count < chosen->set->rounds; chosen->count++) {
        chosen->samples[chosen->count] = &samples[chosen->count];
        probes[chosen->count] = samples[chosen->count].probe_ns;
    }
    json_array_append_new(rows, row_of(chosen, stats_median(probes, chosen->count)));
    free(probes);
}

static void add_regime_rows(json_t *rows, struct selection *chosen, const struct sample *samples,
                            const struct regimes *found)
{
    for (size_t regime = 0; regime < max_u64(found->count, 1); regime++) {
        chosen->count = 0;
        for (size_t i = 0; i < chosen->set->rounds; i++)
            if (is_steady(&samples[i]) &&
                (found->count == 0 || regime_of(found, samples[i].probe_ns) == regime))
                chosen->samples[chosen->count++] = &samples[i];
        if (chosen->count > 0)
            json_array_append_new(rows, row_of(chosen, found->level_ns[regime]));
    }
}

json_t *plan_record(const struct group *group, json_t *params)
{
    json_t *record = record_new("plan", group->plan->test, params);
    json_object_set_new(record, "cpus", group_cpus_json(group));
    json_object_set_new(record, "duration_ns", json_integer((json_int_t)group->duration_ns));
    return record;
}

json_t *rows_of(const struct group *group, const struct sample_set *set,
                const struct counter_list *counters)
{
    json_t *rows = must_exist(json_array());
    struct regimes found = regimes_of_group(group, set);
    const struct sample **room = zeroed_array(set->rounds, sizeof *room);
    for (size_t i = 0; i < group->point_count; i++) {
        const struct sample *samples = &set->samples[i * set->stride];
        struct selection chosen = {group, set, counters, &group->points[i], .samples = room};
        for (size_t round = 0; round < set->rounds; round++)
            chosen.set_aside += !is_steady(&samples[round]);
        chosen.unstable = 2 * chosen.set_aside > set->rounds;
        if (chosen.unstable)
            add_unstable_row(rows, &chosen, samples);
        else
            add_regime_rows(rows, &chosen, samples, &found);
    }
    free(room);
    return rows;
}
