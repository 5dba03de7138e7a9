#include "ranking.h"

#include <math.h>
#include <stdlib.h>

#include "support/fail.h"

static const double overall_risk = 0.05;

static struct estimate log_ratio(const struct score_table *table, size_t one, size_t other)
{
    double *logs = zeroed_array(table->rounds, sizeof *logs);
    for (size_t round = 0; round < table->rounds; round++)
        logs[round] = log(table->scores[one][round]) - log(table->scores[other][round]);
    struct estimate found = trimmed_mean(logs, table->rounds);
    free(logs);
    return found;
}

/* How many standard errors make a difference. The risk is shared among all pairs (Bonferroni),
 * because which pairs matter is only seen afterwards. */
static double critical_errors(const struct score_table *table)
{
    if (table->rounds < FEWEST_DECISIVE_ROUNDS)
        return NAN;
    double pairs = fmax(1, (double)table->contenders * (double)(table->contenders - 1) / 2);
    /* The usual degrees of freedom, with 2 for this 3, give 7% false alarms so far in the tail. */
    return student_critical(overall_risk / pairs,
                            table->rounds - 3 * trimmed_from_each_end(table->rounds) - 1);
}

static enum difference judge(const struct score_table *table, struct estimate difference,
                             double critical)
{
    if (isnan(critical) || fabs(difference.mean) <= critical * difference.error)
        return NO_DIFFERENCE;
    return (difference.mean > 0) == table->higher_is_better ? BETTER : WORSE;
}

static struct standing standing_of(const struct score_table *table, size_t one, double critical)
{
    struct estimate difference = log_ratio(table, one, 0);
    double margin = critical * difference.error;
    struct standing standing = {
        .contender = one,
        .rank = table->rounds >= FEWEST_DECISIVE_ROUNDS,
        .median = stats_median(table->scores[one], table->rounds),
        .ratio = exp(difference.mean),
        .ratio_interval = {exp(difference.mean - margin), exp(difference.mean + margin)},
        .to_baseline = judge(table, difference, critical),
    };
    for (size_t other = 0; other < table->contenders; other++)
        standing.rank += judge(table, log_ratio(table, one, other), critical) == WORSE;
    return standing;
}

static int by_merit(const void *left, const void *right, void *higher_is_better)
{
    const struct standing *a = left;
    const struct standing *b = right;
    if (a->rank != b->rank)
        return a->rank < b->rank ? -1 : 1;
    int ascending = (a->ratio > b->ratio) - (a->ratio < b->ratio);
    return *(bool *)higher_is_better ? -ascending : ascending;
}

struct standing *rank_contenders(const struct score_table *table)
{
    double critical = critical_errors(table);
    struct standing *standings = zeroed_array(table->contenders, sizeof *standings);
    for (size_t i = 0; i < table->contenders; i++)
        standings[i] = standing_of(table, i, critical);
    bool higher_is_better = table->higher_is_better;
    qsort_r(standings, table->contenders, sizeof *standings, by_merit, &higher_is_better);
    return standings;
}
