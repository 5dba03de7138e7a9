#include "ranking.h"

#include <math.h>
#include <stdlib.h>

#include "support/fail.h"

static const double overall_risk = 0.05;

/* P(|t| < sqrt(freedom) * tan(angle)), which is a finite series for whole degrees of freedom. */
static double student_within(double angle, size_t freedom)
{
    bool odd = freedom % 2;
    double cosine = cos(angle);
    double term = odd ? cosine : 1;
    double sum = 0;
    for (size_t power = odd; power + 2 <= freedom; power += 2) {
        sum += term;
        term *= cosine * cosine * (double)(power + 1) / (double)(power + 2);
    }
    return odd ? (angle + sin(angle) * sum) / M_PI_2 : sin(angle) * sum;
}

double student_critical(double risk, size_t freedom)
{
    struct interval angle = {0, M_PI_2};
    for (int step = 0; step < 50; step++) {
        double middle = (angle.low + angle.high) / 2;
        if (student_within(middle, freedom) < 1 - risk)
            angle.low = middle;
        else
            angle.high = middle;
    }
    return sqrt((double)freedom) * tan(angle.high);
}

/* A tenth is trimmed from each end, so that one disturbed run does not hide a real difference. */
static size_t trimmed_from_each_end(size_t count)
{
    return count / 10;
}

struct estimate {
    double mean;
    double error;
};

/* The trimmed mean, and its standard error from the winsorized values. Overwrites the values. */
static struct estimate trimmed_mean(double *values, size_t count)
{
    sort_ascending(values, count);
    size_t cut = trimmed_from_each_end(count);
    double kept = (double)(count - 2 * cut);
    double kept_sum = 0;
    double winsorized_sum = 0;
    for (size_t i = 0; i < count; i++) {
        values[i] = fmin(fmax(values[i], values[cut]), values[count - 1 - cut]);
        winsorized_sum += values[i];
        kept_sum += i >= cut && i < count - cut ? values[i] : 0;
    }
    double squares = 0;
    for (size_t i = 0; i < count; i++)
        squares += pow(values[i] - winsorized_sum / (double)count, 2);
    return (struct estimate){kept_sum / kept, kept > 1 ? sqrt(squares / (kept * (kept - 1))) : NAN};
}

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
