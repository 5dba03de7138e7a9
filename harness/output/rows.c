#include "rows.h"

#include <math.h>
#include <stdlib.h>

#include "harness/sampling/regimes.h"
#include "harness/sampling/schedule.h"
#include "platforms/machine/placement.h"
#include "store.h"
#include "support/fail.h"
#include "support/stats.h"

/* Some of one point's samples. */
struct selection {
    const struct group *group;
    uint64_t sample_ns;
    const struct counter_list *counters;
    const struct point *point;
    const struct sample **samples;
    size_t count;
    size_t taken; /* these two count all of the point's samples */
    size_t set_aside;
    bool unstable;
};

json_t *record_new(const char *type, const struct test *test, json_t *params)
{
    return must_exist(json_pack("{ss ss ss sO}", "type", type, "bench", test->bench, "test",
                                test->name, "params", params));
}

json_t *skip_record(const struct test *test, json_t *params, const char *reason)
{
    json_t *record = record_new("skip", test, params);
    json_object_set_new(record, "reason", json_any_string(reason));
    return record;
}

json_t *group_cpus_json(const struct group *group)
{
    json_t *cpus = json_array();
    for (size_t i = 0; i < group->threads && group->cpus[i] != SY_UNPINNED; i++)
        json_array_append_new(cpus, json_integer(group->cpus[i]));
    return cpus;
}

static size_t weight_of(const struct sample *sample)
{
    return max_u64(sample->merged, 1);
}

static size_t samples_in(const struct selection *chosen)
{
    size_t count = 0;
    for (size_t i = 0; i < chosen->count; i++)
        count += weight_of(chosen->samples[i]);
    return count;
}

static size_t passes_in(const struct selection *chosen)
{
    size_t count = 1;
    for (size_t i = 1; i < chosen->count; i++)
        count += chosen->samples[i]->pass != chosen->samples[i - 1]->pass;
    return count;
}

static json_t *flags_of(const struct selection *chosen)
{
    bool oversubscribed = chosen->group->oversubscribed;
    const char *flags[] = {
        chosen->group->plan->is_simulated ? "simulated" : NULL,
        chosen->point->flag,
        oversubscribed ? "oversubscribed" : NULL,
        oversubscribed && chosen->sample_ns < OVERSUBSCRIBED_SAMPLE_NS ? "short" : NULL,
        chosen->unstable ? "unstable" : NULL,
        samples_in(chosen) < ENOUGH_SAMPLES && !chosen->group->plan->is_simulated ? "thin" : NULL,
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

static void add_transfers(json_t *metrics, const struct selection *chosen, double *spare)
{
    for (size_t i = 0; i < chosen->count; i++)
        spare[i] = chosen->samples[i]->transfers;
    json_object_set_new(metrics, "transfers", json_real(stats_median(spare, chosen->count)));
    for (size_t i = 0; i < chosen->count; i++)
        spare[i] = chosen->samples[i]->remote_transfers;
    json_object_set_new(metrics, "remote_transfers", json_real(stats_median(spare, chosen->count)));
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
    if (chosen->group->plan->is_simulated)
        add_transfers(metrics, chosen, spare);
    if (chosen->counters->energy)
        json_object_set_new(metrics, "energy_nj", nanojoules_per_operation(chosen));
    if (chosen->counters->count > 0)
        json_object_set_new(metrics, "counters", counters_of(chosen, operations, all_operations));
    free(operations);
    return metrics;
}

/* Passes show the drift within a run, and what is slower than that moves them all alike. Some of it
 * goes with the drift that is seen, and some, as from the clock's frequency, does not. */
static double with_slower_drift(double half_width, double median)
{
    static const double unseen_for_seen = 1.5, unseen_anyway = 0.025;
    return hypot(unseen_for_seen * half_width, unseen_anyway * median);
}

/* Samples that follow each other share whatever drifts slowly, and those of two passes do not. */
static struct interval interval_of(const struct selection *chosen, const double *values,
                                   double median)
{
    if (passes_in(chosen) > 1) {
        struct interval seen = stats_independent_interval(values, chosen->count);
        double low = median - with_slower_drift(median - seen.low, median);
        return (struct interval){fmax(low, fmin(seen.low, 0)),
                                 median + with_slower_drift(seen.high - median, median)};
    }
    if (chosen->count == 1 && chosen->samples[0]->merged > 0)
        return chosen->samples[0]->ci95;
    return stats_median_interval(values, chosen->count, chosen->count);
}

static json_t *row_of(const struct selection *chosen, double probe_ns)
{
    size_t idle = 0;
    for (size_t i = 0; i < chosen->count; i++)
        idle += chosen->samples[i]->idle;
    if (2 * idle >= chosen->count)
        return skip_record(chosen->group->plan->test, chosen->point->params,
                           "no operation ended in most samples; needs a longer --duration");
    double *values = zeroed_array(chosen->count, sizeof *values);
    for (size_t i = 0; i < chosen->count; i++)
        values[i] = chosen->samples[i]->value;
    double median = stats_median(values, chosen->count);
    struct interval ci95 = interval_of(chosen, values, median);
    bool is_rate = chosen->point->workload->measure == MEASURE_THROUGHPUT;

    json_t *row = record_new("point", chosen->group->plan->test, chosen->point->params);
    json_object_update_new(
        row, must_exist(json_pack(
                 "{so so sf ss sf s[ff] sI sI sI so so}", "cpus", group_cpus_json(chosen->group),
                 "probe_ns", probe_ns > 0 ? json_real(probe_ns) : json_null(), "share",
                 (double)samples_in(chosen) / (double)chosen->taken, "unit",
                 is_rate ? "Mops/s" : "ns", "median", median, "ci95", ci95.low, ci95.high,
                 "samples", (json_int_t)samples_in(chosen), "passes", (json_int_t)passes_in(chosen),
                 "set_aside", (json_int_t)chosen->set_aside, "flags", flags_of(chosen), "metrics",
                 metrics_of(chosen, values))));
    for (size_t i = 0; i < chosen->count; i++)
        values[i] = chosen->samples[i]->pace_ns;
    double pace_ns = stats_median(values, chosen->count);
    if (pace_ns > 0)
        json_object_set_new(row, "pace_ns", json_real(pace_ns));
    free(values);
    return row;
}

static void add_unstable_row(json_t *rows, struct selection *chosen, struct sample_list samples)
{
    double *probes = zeroed_array(samples.count, sizeof *probes);
    for (chosen->count = 0; chosen->count < samples.count; chosen->count++) {
        chosen->samples[chosen->count] = &samples.at[chosen->count];
        probes[chosen->count] = samples.at[chosen->count].probe_ns;
    }
    json_array_append_new(rows, row_of(chosen, stats_median(probes, chosen->count)));
    free(probes);
}

static void add_regime_rows(json_t *rows, struct selection *chosen, struct sample_list samples,
                            const struct regimes *found)
{
    for (size_t regime = 0; regime < max_u64(found->count, 1); regime++) {
        chosen->count = 0;
        for (const struct sample *at = samples.at; at < samples.at + samples.count; at++)
            if (is_steady(at) && regime_of(found, at->probe_ns) == regime)
                chosen->samples[chosen->count++] = at;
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

json_t *rows_of_lists(const struct group *group, const struct sample_list *lists,
                      uint64_t sample_ns, const struct counter_list *counters)
{
    json_t *rows = must_exist(json_array());
    struct regimes found = regimes_of_samples(lists, group->point_count);
    for (size_t i = 0; i < group->point_count; i++) {
        struct selection chosen = {group, sample_ns, counters, &group->points[i],
                                   .samples =
                                       zeroed_array(lists[i].count, sizeof(struct sample *))};
        for (const struct sample *at = lists[i].at; at < lists[i].at + lists[i].count; at++) {
            chosen.taken += weight_of(at);
            chosen.set_aside += is_steady(at) ? 0 : weight_of(at);
        }
        chosen.unstable = 2 * chosen.set_aside > chosen.taken;
        if (chosen.unstable)
            add_unstable_row(rows, &chosen, lists[i]);
        else
            add_regime_rows(rows, &chosen, lists[i], &found);
        free(chosen.samples);
    }
    return rows;
}

json_t *rows_of(const struct group *group, const struct sample_set *set,
                const struct counter_list *counters)
{
    struct sample_list *lists = sample_set_lists(set, group->point_count);
    json_t *rows = rows_of_lists(group, lists, set->sample_ns, counters);
    free(lists);
    return rows;
}
