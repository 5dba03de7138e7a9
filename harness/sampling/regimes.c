#include "regimes.h"

#include <stdlib.h>
#include <string.h>

#include "support/fail.h"
#include "support/stats.h"

/* Readings of one level scatter by less than this ratio; distance classes lie further apart. */
static const double same_level = 1.3;

static double ratio_between(double a, double b)
{
    return a > b ? a / b : b / a;
}

bool probes_agree(double a_ns, double b_ns)
{
    return ratio_between(a_ns, b_ns) <= same_level;
}

static double middle_of_densest_window(const double *sorted, size_t count)
{
    size_t best_start = 0;
    size_t best_size = 1;
    for (size_t start = 0, end = 0; start < count; start++) {
        while (end < count && sorted[end] <= sorted[start] * same_level)
            end++;
        if (end > start && end - start > best_size) {
            best_start = start;
            best_size = end - start;
        }
    }
    return stats_median(sorted + best_start, best_size);
}

/* Takes peaks, where cutting at gaps would let a few stray readings join two levels into one. */
struct regimes regimes_find(const double *probes_ns, size_t count)
{
    struct regimes found = {0};
    double *left = memcpy(zeroed_array(count, sizeof *left), probes_ns, count * sizeof *left);
    sort_ascending(left, count);
    while (count > 0 && found.count < MAX_REGIMES) {
        double level = middle_of_densest_window(left, count);
        found.level_ns[found.count++] = level;
        size_t kept = 0;
        for (size_t i = 0; i < count; i++)
            if (!probes_agree(left[i], level))
                left[kept++] = left[i];
        count = kept;
    }
    free(left);
    return found;
}

struct regimes regimes_of_samples(const struct sample_list *lists, size_t points)
{
    LIST_OF(double) probes = {0};
    for (size_t point = 0; point < points; point++)
        for (size_t i = 0; i < lists[point].count; i++)
            if (lists[point].at[i].probe_ns > 0 && is_steady(&lists[point].at[i]))
                LIST_ADD(probes, lists[point].at[i].probe_ns);
    struct regimes found =
        probes.count > 0 ? regimes_find(probes.at, probes.count) : (struct regimes){0};
    free(probes.at);
    return found;
}

size_t regime_of(const struct regimes *found, double probe_ns)
{
    size_t nearest = 0;
    for (size_t i = 1; i < found->count; i++)
        if (ratio_between(found->level_ns[i], probe_ns) <
            ratio_between(found->level_ns[nearest], probe_ns))
            nearest = i;
    return nearest;
}
