#include "thread_result.h"

#include "support/fail.h"

static double mean_latency_ns(struct efforts efforts)
{
    double sum_ns = 0;
    double operations = 0;
    for (const struct effort *effort = efforts.each; effort < efforts.each + efforts.threads;
         effort++) {
        sum_ns += effort->latency_ns * (double)effort->operations;
        operations += effort->latency_ns != 0 ? (double)effort->operations : 0;
    }
    return operations > 0 ? sum_ns / operations : 0;
}

static struct histogram *merge_histograms(struct efforts efforts)
{
    struct histogram *merged = zeroed_array(MAX_HISTOGRAMS, sizeof *merged);
    for (size_t thread = 0; thread < efforts.threads; thread++)
        for (size_t i = 0; i < MAX_HISTOGRAMS; i++)
            histogram_merge(&merged[i], &efforts.each[thread].histograms[i]);
    return merged;
}

static uint64_t elapsed_ns(struct efforts efforts)
{
    uint64_t start_ns = UINT64_MAX;
    uint64_t end_ns = 0;
    for (size_t thread = 0; thread < efforts.threads; thread++) {
        start_ns = min_u64(start_ns, efforts.each[thread].start_ns);
        end_ns = max_u64(end_ns, efforts.each[thread].end_ns);
    }
    if (efforts.warm_since_ns > 0 && efforts.warm_since_ns < end_ns)
        start_ns = efforts.warm_since_ns;
    return max_u64(end_ns - start_ns, 1);
}

static double value_of(struct efforts efforts, enum measure measure, uint64_t operations)
{
    if (measure == MEASURE_LATENCY)
        return mean_latency_ns(efforts);
    if (measure == MEASURE_PERIOD)
        return (double)elapsed_ns(efforts) / (double)max_u64(operations, 1);
    return 1000 * (double)operations / (double)elapsed_ns(efforts);
}

void efforts_add_up(struct efforts efforts, const struct workload *workload, struct sample *sample)
{
    uint64_t operations = 0;
    for (size_t thread = 0; thread < efforts.threads; thread++) {
        const struct effort *effort = &efforts.each[thread];
        operations += effort->operations;
        sample->all_operations += effort->operations + effort->warm_up_operations;
        sample->preempted |= effort->preempted;
        sample->tallies[thread] = effort->operations;
        for (size_t i = 0; i < efforts.counters; i++)
            sample->tallies[(i + 1) * efforts.threads + thread] = effort->counts[i];
    }
    sample->idle = operations == 0;
    sample->value = value_of(efforts, workload->measure, operations);
    if (workload->histograms[0])
        sample->histograms = merge_histograms(efforts);
}
