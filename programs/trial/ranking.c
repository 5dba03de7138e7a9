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

static struct estimate log_ratio(const struct score_sheet *sheet, size_t one, size_t other)
{
    double *logs = zeroed_array(sheet->rounds, sizeof *logs);
    for (size_t round = 0; round < sheet->rounds; round++)
        logs[round] = log(sheet->scores[one][round]) - log(sheet->scores[other][round]);
    struct estimate found = trimmed_mean(logs, sheet->rounds);
    free(logs);
    return found;
}

/* How many standard errors make a difference. The risk is shared among all pairs (Bonferroni),
 * because which pairs matter is only seen afterwards. */
static double critical_errors(const struct score_sheet *sheet)
{
    if (sheet->rounds < FEWEST_DECISIVE_ROUNDS)
        return NAN;
    double pairs = fmax(1, (double)sheet->contenders * (double)(sheet->contenders - 1) / 2);
    /* The usual degrees of freedom, with 2 for this 3, give 7% false alarms so far in the tail. */
    return student_critical(overall_risk / pairs,
                            sheet->rounds - 3 * trimmed_from_each_end(sheet->rounds) - 1);
}

static enum difference judge(const struct score_sheet *sheet, struct estimate gap, double critical)
{
    if (isnan(critical) || fabs(gap.mean) <= critical * gap.error)
        return NO_DIFFERENCE;
    return (gap.mean > 0) == sheet->higher_is_better ? BETTER : WORSE;
}

static struct standing standing_of(const struct score_sheet *sheet, size_t one, double critical)
{
    struct estimate gap = log_ratio(sheet, one, 0);
    double margin = critical * gap.error;
    struct standing standing = {
        .contender = one,
        .rank = sheet->rounds >= FEWEST_DECISIVE_ROUNDS,
        .median = stats_median(sheet->scores[one], sheet->rounds),
        .ratio = exp(gap.mean),
        .ratio_interval = {exp(gap.mean - margin), exp(gap.mean + margin)},
        .to_baseline = judge(sheet, gap, critical),
    };
    for (size_t other = 0; other < sheet->contenders; other++)
        standing.rank += judge(sheet, log_ratio(sheet, one, other), critical) == WORSE;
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

struct standing *rank_contenders(const struct score_sheet *sheet)
{
    double critical = critical_errors(sheet);
    struct standing *standings = zeroed_array(sheet->contenders, sizeof *standings);
    for (size_t i = 0; i < sheet->contenders; i++)
        standings[i] = standing_of(sheet, i, critical);
    bool higher_is_better = sheet->higher_is_better;
    qsort_r(standings, sheet->contenders, sizeof *standings, by_merit, &higher_is_better);
    return standings;
}
