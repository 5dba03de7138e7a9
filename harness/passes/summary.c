#include "summary.h"

#include <stdlib.h>
#include <string.h>

enum { DISTURBED = MAX_REGIMES, IDLE, CLASSES };

static size_t class_of(const struct sample *sample, const struct regimes *regimes)
{
    if (is_steady(sample))
        return regime_of(regimes, sample->probe_ns);
    return sample->idle ? IDLE : DISTURBED;
}

/* `field` is a number in the first sample. Leaves every sample's in `values`. */
static double median_of(struct sample_list samples, const double *field, double *values)
{
    for (size_t i = 0; i < samples.count; i++)
        memcpy(&values[i], (const char *)field + i * sizeof *samples.at, sizeof *values);
    return stats_median(values, samples.count);
}

static void take_medians(struct sample *summary, struct sample_list samples)
{
    const struct sample *first = samples.at;
    double *values = zeroed_array(samples.count, sizeof *values);
    summary->probe_ns = median_of(samples, &first->probe_ns, values);
    summary->transfers = median_of(samples, &first->transfers, values);
    summary->remote_transfers = median_of(samples, &first->remote_transfers, values);
    summary->pace_ns = median_of(samples, &first->pace_ns, values);
    for (size_t i = 0; i < MAX_METRICS; i++)
        summary->metrics[i] = median_of(samples, &first->metrics[i], values);
    for (size_t i = 0; i < MAX_HISTOGRAMS; i++)
        summary->longest_ns[i] = median_of(samples, &first->longest_ns[i], values);
    summary->value = median_of(samples, &first->value, values);
    summary->ci95 = stats_median_interval(values, samples.count, samples.count);
    free(values);
}

static void add_sums(struct sample *summary, const struct sample *sample, size_t tallies)
{
    summary->moved |= sample->moved;
    summary->preempted |= sample->preempted;
    summary->idle |= sample->idle;
    summary->cpu_ns += sample->cpu_ns;
    summary->microjoules += sample->microjoules;
    summary->all_operations += sample->all_operations;
    for (size_t i = 0; i < tallies; i++)
        summary->tallies[i] += sample->tallies[i];
    for (size_t i = 0; i < MAX_HISTOGRAMS && sample->histograms; i++)
        histogram_merge(&summary->histograms[i], &sample->histograms[i]);
}

void summaries_add(struct sample_list *summaries, struct sample_list samples,
                   const struct regimes *regimes, size_t tallies, uint32_t pass)
{
    struct sample_list alike = {zeroed_array(samples.count, sizeof *alike.at), 0};
    for (size_t class = 0; class < CLASSES; class ++) {
        alike.count = 0;
        for (size_t i = 0; i < samples.count; i++)
            if (class_of(&samples.at[i], regimes) == class)
                alike.at[alike.count++] = samples.at[i];
        if (alike.count == 0)
            continue;
        struct sample summary = {.tallies = zeroed_array(tallies, sizeof *summary.tallies),
                                 .merged = (uint32_t)alike.count,
                                 .pass = pass};
        if (alike.at->histograms)
            summary.histograms = zeroed_array(MAX_HISTOGRAMS, sizeof *summary.histograms);
        take_medians(&summary, alike);
        for (size_t i = 0; i < alike.count; i++)
            add_sums(&summary, &alike.at[i], tallies);
        LIST_ADD(*summaries, summary);
    }
    free(alike.at);
}

void summaries_free(struct sample_list *summaries)
{
    for (size_t i = 0; i < summaries->count; i++) {
        free(summaries->at[i].tallies);
        free(summaries->at[i].histograms);
    }
    free(summaries->at);
}
