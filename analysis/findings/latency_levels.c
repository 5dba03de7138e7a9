#include "analysis/findings/latency_levels.h"

#include <stdlib.h>
#include <string.h>

/* Levels lie this far apart. The absolute gap keeps a coarse clock's steps from counting. */
static const double gap_ratio = 1.3, gap_ns = 8;

/* The smallest true level, of SMT siblings on a hybrid, has a cell for every few CPUs. */
enum { CPUS_PER_STRAY = 8 };

static int by_latency(const void *a, const void *b)
{
    double left = ((const matrix_cell *)a)->ns, right = ((const matrix_cell *)b)->ns;
    return (left > right) - (left < right);
}

static int by_number(const void *a, const void *b)
{
    return (*(const int *)a > *(const int *)b) - (*(const int *)a < *(const int *)b);
}

/* A union-find forest over the CPUs that occur in the cells. */
typedef struct {
    size_t count;
    int *cpus; /* ascending */
    size_t *parents, *sizes;
} forest;

static forest forest_of(cell_list cells)
{
    forest made = {.cpus = must_exist(calloc(2 * cells.count, sizeof(int)))};
    for (size_t i = 0; i < cells.count; i++) {
        made.cpus[2 * i] = cells.at[i].from;
        made.cpus[2 * i + 1] = cells.at[i].to;
    }
    qsort(made.cpus, 2 * cells.count, sizeof(int), by_number);
    made.count = 1;
    for (size_t i = 1; i < 2 * cells.count; i++)
        if (made.cpus[i] != made.cpus[made.count - 1])
            made.cpus[made.count++] = made.cpus[i];
    made.parents = must_exist(calloc(made.count, sizeof(size_t)));
    made.sizes = must_exist(calloc(made.count, sizeof(size_t)));
    for (size_t i = 0; i < made.count; i++) {
        made.parents[i] = i;
        made.sizes[i] = 1;
    }
    return made;
}

static size_t root_of(const forest *groups, int cpu)
{
    const int *found = bsearch(&cpu, groups->cpus, groups->count, sizeof cpu, by_number);
    size_t at = (size_t)(found - groups->cpus);
    while (groups->parents[at] != at)
        at = groups->parents[at] = groups->parents[groups->parents[at]];
    return at;
}

static latency_level join_level(forest *groups, const matrix_cell *first, const matrix_cell *end)
{
    for (const matrix_cell *cell = first; cell < end; cell++) {
        size_t one = root_of(groups, cell->from), other = root_of(groups, cell->to);
        if (one != other) {
            groups->parents[other] = one;
            groups->sizes[one] += groups->sizes[other];
        }
    }
    latency_level joined = {first->ns, end[-1].ns, .smallest_group = groups->count};
    for (size_t i = 0; i < groups->count; i++) {
        if (groups->parents[i] != i)
            continue;
        joined.groups++;
        if (groups->sizes[i] < joined.smallest_group)
            joined.smallest_group = groups->sizes[i];
        if (groups->sizes[i] > joined.largest_group)
            joined.largest_group = groups->sizes[i];
    }
    return joined;
}

/* Where the next level starts. Up to `strays` cells neither make a level nor bridge a gap; they go
 * to their side of the gap's widest step. */
static size_t end_of_level(cell_list sorted, size_t start, size_t strays)
{
    const matrix_cell *at = sorted.at;
    for (size_t i = start + strays; i + 1 + strays < sorted.count; i++) {
        double beyond = at[i + 1 + strays].ns;
        if (beyond < at[i].ns * gap_ratio || beyond < at[i].ns + gap_ns)
            continue;
        size_t end = i + 1;
        for (size_t next = end + 1; next <= i + 1 + 2 * strays && next < sorted.count; next++)
            if (at[next].ns * at[end - 1].ns > at[end].ns * at[next - 1].ns)
                end = next;
        return end + strays < sorted.count ? end : sorted.count;
    }
    return sorted.count;
}

latency_level_list latency_levels_find(cell_list cells)
{
    latency_level_list levels = {0};
    if (cells.count == 0)
        return levels;
    qsort(cells.at, cells.count, sizeof *cells.at, by_latency);
    forest groups = forest_of(cells);
    for (size_t start = 0, end; start < cells.count; start = end) {
        end = end_of_level(cells, start, groups.count / CPUS_PER_STRAY);
        LIST_ADD(levels, join_level(&groups, cells.at + start, cells.at + end));
    }
    free(groups.cpus);
    free(groups.parents);
    free(groups.sizes);
    return levels;
}

void latency_levels_describe(FILE *out, latency_level_list levels)
{
    for (size_t i = 0; i < levels.count; i++) {
        const latency_level *at = &levels.at[i];
        fprintf(out, "%s%s", i ? "; " : "", rounded(at->low_ns).text);
        if (strcmp(rounded(at->low_ns).text, rounded(at->high_ns).text) != 0)
            fprintf(out, "-%s", rounded(at->high_ns).text);
        if (at->groups == 1)
            fprintf(out, " ns among all %zu CPUs", at->largest_group);
        else if (at->smallest_group == at->largest_group)
            fprintf(out, " ns in %zu groups of %zu", at->groups, at->largest_group);
        else
            fprintf(out, " ns in %zu groups of %zu to %zu", at->groups, at->smallest_group,
                    at->largest_group);
    }
    if (levels.count > 0)
        fputc('.', out);
}
