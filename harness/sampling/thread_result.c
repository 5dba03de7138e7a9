#include "thread_result.h"

#include "support/fail.h"

static double mean_latency_ns(struct thread_results results)
{
    double sum_ns = 0;
    double operations = 0;
    for (const struct thread_result *result = results.each; result < results.each + results.threads;
         result++) {
        sum_ns += result->latency_ns * (double)result->operations;
        operations += result->latency_ns != 0 ? (double)result->operations : 0;
    }
    return operations > 0 ? sum_ns / operations : 0;
}

static struct histogram *merge_histograms(struct thread_results results)
{
    struct histogram *merged = zeroed_array(MAX_HISTOGRAMS, sizeof *merged);
    for (size_t thread = 0; thread < results.threads; thread++)
        for (size_t i = 0; i < MAX_HISTOGRAMS; i++)
            histogram_merge(&merged[i], &results.each[thread].histograms[i]);
    return merged;
}

static uint64_t elapsed_ns(struct thread_results results)
{
    uint64_t start_ns = UINT64_MAX;
    uint64_t end_ns = 0;
    for (size_t thread = results.servers; thread < results.threads; thread++) {
        start_ns = min_u64(start_ns, results.each[thread].start_ns);
        end_ns = max_u64(end_ns, results.each[thread].end_ns);
    }
    if (results.warm_since_ns > 0 && results.warm_since_ns < end_ns)
        start_ns = results.warm_since_ns;
    return max_u64(end_ns - start_ns, 1);
}

static double value_of(struct thread_results results, enum measure measure, uint64_t operations)
{
    if (measure == MEASURE_LATENCY)
        return mean_latency_ns(results);
    /* The window opens while each thread is still at its warm-up's last operation. */
    for (size_t thread = 0; thread < results.threads && results.warm_since_ns > 0; thread++)
        operations += results.each[thread].warm_up_operations > 0;
    if (measure == MEASURE_PERIOD)
        return (double)elapsed_ns(results) / (double)max_u64(operations, 1);
    return 1000 * (double)operations / (double)elapsed_ns(results);
}

void thread_results_add_up(struct thread_results results, const struct workload *workload,
                           struct sample *sample)
{
    uint64_t operations = 0;
    uint64_t window_ns = elapsed_ns(results);
    for (size_t thread = 0; thread < results.threads; thread++) {
        const struct thread_result *result = &results.each[thread];
        operations += result->operations;
        sample->all_operations += result->operations + result->warm_up_operations;
        sample->cpu_ns += min_u64(result->cpu_ns, window_ns);
        sample->preempted |= result->preempted;
        sample->tallies[thread] = result->operations;
        for (size_t i = 0; i < results.counters; i++)
            sample->tallies[(i + 1) * results.threads + thread] = result->counts[i];
    }
    sample->idle = operations == 0;
    sample->value = value_of(results, workload->measure, operations);
    if (!workload->histograms[0])
        return;
    sample->histograms = merge_histograms(results);
    for (size_t i = 0; i < MAX_HISTOGRAMS; i++)
        sample->longest_ns[i] = (double)sample->histograms[i].max_ns;
}
