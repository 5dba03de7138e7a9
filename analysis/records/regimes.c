#include "analysis/records/regimes.h"

#include <math.h>
#include <stdlib.h>

/* One regime's probe differs by some percent between groups; regimes differ by far more. */
static const double same_regime_ratio = 1.3;
/* Below this share of the samples, other regimes are stray readings on a steady machine. */
static const double moving_share = 0.02;

bool regime_known(const result_row *row)
{
    return row->probe_ns > 0 && !(row->flags & ROW_UNSTABLE);
}

bool regimes_match(double probe_ns, double other_ns)
{
    return probe_ns <= other_ns * same_regime_ratio && other_ns <= probe_ns * same_regime_ratio;
}

static double weight(const result_row *row)
{
    return fmin(fmax(row->samples, 1), 1e9);
}

static int by_probe(const void *a, const void *b)
{
    double left = (*(const result_row *const *)a)->probe_ns;
    double right = (*(const result_row *const *)b)->probe_ns;
    return (left > right) - (left < right);
}

/* The weighted median of the heaviest stretch of probes that all match each other. */
static double commonest_probe(row_list sorted)
{
    size_t best = 0, first = 0;
    double best_weight = 0, stretch_weight = 0;
    for (size_t last = 0; last < sorted.count; last++) {
        stretch_weight += weight(sorted.at[last]);
        while (first < last &&
               !regimes_match(sorted.at[first]->probe_ns, sorted.at[last]->probe_ns))
            stretch_weight -= weight(sorted.at[first++]);
        if (stretch_weight > best_weight) {
            best_weight = stretch_weight;
            best = first;
        }
    }
    double below = weight(sorted.at[best]);
    while (below < best_weight / 2 && best + 1 < sorted.count)
        below += weight(sorted.at[++best]);
    return sorted.at[best]->probe_ns;
}

regime_list regimes_of_rows(row_list rows)
{
    row_list left = {0};
    for (size_t i = 0; i < rows.count; i++)
        if (regime_known(rows.at[i]))
            LIST_ADD(left, rows.at[i]);
    if (left.count > 1)
        qsort(left.at, left.count, sizeof *left.at, by_probe);

    regime_list regimes = {0};
    while (left.count > 0) {
        regime_rows regime = {.probe_ns = commonest_probe(left)};
        size_t kept = 0;
        for (size_t i = 0; i < left.count; i++) {
            if (regimes_match(left.at[i]->probe_ns, regime.probe_ns)) {
                LIST_ADD(regime.rows, left.at[i]);
                regime.samples += weight(left.at[i]);
            } else {
                left.at[kept++] = left.at[i];
            }
        }
        left.count = kept;
        LIST_ADD(regimes, regime);
    }
    free(left.at);
    return regimes;
}

void regimes_free(regime_list regimes)
{
    for (size_t i = 0; i < regimes.count; i++)
        free(regimes.at[i].rows.at);
    free(regimes.at);
}

static void write_cpus(FILE *key, const result_row *row, const void *context)
{
    (void)context;
    fputs(row->cpus, key);
}

static row_groups all_rows_by_cpus(const result_machine *machine)
{
    row_list rows = rows_of_machine(machine);
    row_groups groups = rows_group(rows, write_cpus, NULL);
    free(rows.at);
    return groups;
}

static double samples_from(regime_list regimes, size_t first)
{
    double samples = 0;
    for (size_t i = first; i < regimes.count; i++)
        samples += regimes.at[i].samples;
    return samples;
}

regime_list regimes_of_most_restless(const result_machine *machine)
{
    row_groups sets = all_rows_by_cpus(machine);
    regime_list most = {0};
    for (size_t i = 0; i < sets.count; i++) {
        regime_list regimes = regimes_of_rows(sets.at[i]);
        bool more = samples_from(regimes, 1) > samples_from(most, 1);
        regimes_free(more ? most : regimes);
        if (more)
            most = regimes;
    }
    row_groups_free(sets);
    return most;
}

bool regimes_often_change(const result_machine *machine)
{
    row_groups sets = all_rows_by_cpus(machine);
    double all = 0, away = 0;
    for (size_t i = 0; i < sets.count; i++) {
        regime_list regimes = regimes_of_rows(sets.at[i]);
        all += samples_from(regimes, 0);
        away += samples_from(regimes, 1);
        regimes_free(regimes);
    }
    row_groups_free(sets);
    return away > moving_share * all;
}

/* The wanted regime if these CPUs were well measured at it, or else their most frequent one. */
static double regime_to_show(row_list same_cpus, double wanted_ns)
{
    for (size_t i = 0; i < same_cpus.count; i++) {
        const result_row *row = same_cpus.at[i];
        if (regime_known(row) && !(row->flags & ROW_THIN) &&
            regimes_match(row->probe_ns, wanted_ns))
            return wanted_ns;
    }
    regime_list regimes = regimes_of_rows(same_cpus);
    double own_ns = regimes.count ? regimes.at[0].probe_ns : NAN;
    regimes_free(regimes);
    return own_ns;
}

regime_split regimes_split(const result_machine *machine, row_list rows)
{
    regime_split split = {.probe_ns = machine->moving ? regime_to_show(rows, NAN) : NAN};
    row_list others = {0};
    row_groups sets = rows_group(rows, write_cpus, NULL);
    for (size_t s = 0; s < sets.count; s++) {
        double shown_ns = regime_to_show(sets.at[s], split.probe_ns);
        for (size_t i = 0; i < sets.at[s].count; i++) {
            const result_row *row = sets.at[s].at[i];
            if (!regime_known(row) || regimes_match(row->probe_ns, shown_ns))
                LIST_ADD(split.usual, row);
            else
                LIST_ADD(others, row);
        }
    }
    split.others = regimes_of_rows(others);
    free(others.at);
    row_groups_free(sets);
    return split;
}

void regime_split_free(regime_split split)
{
    free(split.usual.at);
    regimes_free(split.others);
}
