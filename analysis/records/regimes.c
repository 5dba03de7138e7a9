#include "analysis/records/regimes.h"

#include <math.h>
#include <stdlib.h>

/* One regime's probe differs by some percent between groups; regimes differ by far more. */
static const double same_level_ratio = 1.3;
/* Below this share of the samples, other levels are stray readings on a steady machine. */
static const double moving_share = 0.02;

bool level_known(const result_row *row)
{
    return row->probe_ns > 0 && !(row->flags & ROW_UNSTABLE);
}

bool levels_match(double probe_ns, double other_ns)
{
    return probe_ns <= other_ns * same_level_ratio && other_ns <= probe_ns * same_level_ratio;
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
        while (first < last && !levels_match(sorted.at[first]->probe_ns, sorted.at[last]->probe_ns))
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

level_list levels_find(row_list rows)
{
    row_list left = {0};
    for (size_t i = 0; i < rows.count; i++)
        if (level_known(rows.at[i]))
            LIST_ADD(left, rows.at[i]);
    if (left.count > 1)
        qsort(left.at, left.count, sizeof *left.at, by_probe);

    level_list levels = {0};
    while (left.count > 0) {
        probe_level level = {.probe_ns = commonest_probe(left)};
        size_t kept = 0;
        for (size_t i = 0; i < left.count; i++) {
            if (levels_match(left.at[i]->probe_ns, level.probe_ns)) {
                LIST_ADD(level.rows, left.at[i]);
                level.samples += weight(left.at[i]);
            } else {
                left.at[kept++] = left.at[i];
            }
        }
        left.count = kept;
        LIST_ADD(levels, level);
    }
    free(left.at);
    return levels;
}

void levels_free(level_list levels)
{
    for (size_t i = 0; i < levels.count; i++)
        free(levels.at[i].rows.at);
    free(levels.at);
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

static double samples_from(level_list levels, size_t first)
{
    double samples = 0;
    for (size_t i = first; i < levels.count; i++)
        samples += levels.at[i].samples;
    return samples;
}

level_list levels_of_most_restless(const result_machine *machine)
{
    row_groups sets = all_rows_by_cpus(machine);
    level_list most = {0};
    for (size_t i = 0; i < sets.count; i++) {
        level_list levels = levels_find(sets.at[i]);
        bool more = samples_from(levels, 1) > samples_from(most, 1);
        levels_free(more ? most : levels);
        if (more)
            most = levels;
    }
    row_groups_free(sets);
    return most;
}

bool levels_often_change(const result_machine *machine)
{
    row_groups sets = all_rows_by_cpus(machine);
    double all = 0, away = 0;
    for (size_t i = 0; i < sets.count; i++) {
        level_list levels = levels_find(sets.at[i]);
        all += samples_from(levels, 0);
        away += samples_from(levels, 1);
        levels_free(levels);
    }
    row_groups_free(sets);
    return away > moving_share * all;
}

/* The wanted level if these CPUs were well measured at it, or else their most frequent one. */
static double level_to_show(row_list same_cpus, double wanted_ns)
{
    for (size_t i = 0; i < same_cpus.count; i++) {
        const result_row *row = same_cpus.at[i];
        if (level_known(row) && !(row->flags & ROW_THIN) && levels_match(row->probe_ns, wanted_ns))
            return wanted_ns;
    }
    level_list levels = levels_find(same_cpus);
    double own_ns = levels.count ? levels.at[0].probe_ns : NAN;
    levels_free(levels);
    return own_ns;
}

level_split levels_split(const result_machine *machine, row_list rows)
{
    level_split split = {.probe_ns = machine->moving ? level_to_show(rows, NAN) : NAN};
    row_list others = {0};
    row_groups sets = rows_group(rows, write_cpus, NULL);
    for (size_t s = 0; s < sets.count; s++) {
        double shown_ns = level_to_show(sets.at[s], split.probe_ns);
        for (size_t i = 0; i < sets.at[s].count; i++) {
            const result_row *row = sets.at[s].at[i];
            if (!level_known(row) || levels_match(row->probe_ns, shown_ns))
                LIST_ADD(split.usual, row);
            else
                LIST_ADD(others, row);
        }
    }
    split.others = levels_find(others);
    free(others.at);
    row_groups_free(sets);
    return split;
}

void level_split_free(level_split split)
{
    free(split.usual.at);
    levels_free(split.others);
}
