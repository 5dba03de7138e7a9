#include "histogram.h"

#include <math.h>

#include "support/units.h"

const struct quantile shown_quantiles[QUANTILES] = {
    {"p50", 0.5}, {"p99", 0.99}, {"p999", 0.999}, {"max", 1}};

void histogram_merge(struct histogram *into, const struct histogram *from)
{
    into->max_ns = max_u64(into->max_ns, from->max_ns);
    /* Each line that is read may come from another CPU, and most lie above the maximum. */
    size_t last = histogram_bucket(from->max_ns);
    for (size_t i = 0; i <= last; i++)
        into->counts[i] += from->counts[i];
}

static double middle_of(uint64_t bucket)
{
    uint64_t shift = max_u64(bucket >> HISTOGRAM_FINE_BITS, 1) - 1;
    uint64_t lowest = (bucket - (shift << HISTOGRAM_FINE_BITS)) << shift;
    return (double)lowest + (double)((UINT64_C(1) << shift) - 1) / 2;
}

uint64_t histogram_count(const struct histogram *histogram)
{
    uint64_t total = 0;
    for (size_t i = 0; i < HISTOGRAM_BUCKETS; i++)
        total += histogram->counts[i];
    return total;
}

double histogram_quantile(const struct histogram *histogram, double part)
{
    uint64_t total = histogram_count(histogram);
    uint64_t rank = (uint64_t)ceil(part * (double)total);
    uint64_t seen = 0;
    for (size_t i = 0; i < HISTOGRAM_BUCKETS && rank < total; i++)
        if ((seen += histogram->counts[i]) >= rank)
            return fmin(middle_of(i), (double)histogram->max_ns);
    return (double)histogram->max_ns;
}
