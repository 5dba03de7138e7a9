#include "stats.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "fail.h"
#include "support/random.h"
#include "support/units.h"

enum { RESAMPLES = 400 };

struct interval stats_median_interval(const double *values, size_t count, uint64_t seed)
{
    /* Blocks of about sqrt(n): longer than the usual cube root, since drift here is slow. */
    size_t block = count < 8 ? 1 : (size_t)sqrt((double)count);
    double *resample = zeroed_array(count, sizeof *resample);
    double medians[RESAMPLES];
    for (int round = 0; round < RESAMPLES; round++) {
        size_t from = 0;
        for (size_t i = 0; i < count; i++) {
            from = i % block == 0 ? random_below(&seed, (uint32_t)count) : (from + 1) % count;
            resample[i] = values[from];
        }
        medians[round] = median_in_place(resample, count);
    }
    size_t tail = RESAMPLES / 40;
    struct interval found = {select_rank(medians, RESAMPLES, tail - 1),
                             select_rank(medians, RESAMPLES, RESAMPLES - tail)};

    /* With few blocks the bootstrap runs narrow, so it is never less than the sign test's. */
    memcpy(resample, values, count * sizeof *resample);
    size_t rank = (size_t)fmax(0, ((double)count - 1) / 2 - 0.98 * sqrt((double)count));
    found.low = fmin(found.low, select_rank(resample, count, rank));
    found.high = fmax(found.high, select_rank(resample, count, count - 1 - rank));
    free(resample);
    return found;
}

/* How many values may be dropped at each end, with at most 2.5% for the median to lie past them. */
static size_t sign_test_rank(size_t count)
{
    size_t rank = 0;
    double term = pow(0.5, (double)count);
    for (double tail = term;
         (tail += term *= (double)(count - rank) / (double)(rank + 1)) <= 0.025;)
        rank++;
    return rank;
}

struct interval stats_independent_interval(const double *values, size_t count)
{
    static const double student[] = {[2] = 12.71, 4.303, 3.182, 2.776};
    double *sorted = memcpy(zeroed_array(count, sizeof *sorted), values, count * sizeof *sorted);
    sort_ascending(sorted, count);
    size_t rank = sign_test_rank(count);
    struct interval found = {sorted[rank], sorted[count - 1 - rank]};
    free(sorted);
    if (count >= SY_COUNT(student))
        return found;
    double mean = 0;
    double squares = 0;
    for (size_t i = 0; i < count; i++)
        mean += values[i] / (double)count;
    for (size_t i = 0; i < count; i++)
        squares += (values[i] - mean) * (values[i] - mean);
    double half = student[count] * sqrt(squares / (double)(count * (count - 1)));
    return (struct interval){fmin(found.low, fmax(mean - half, 0)), fmax(found.high, mean + half)};
}

double stats_quiet_mean(const double *values, size_t count, double slack)
{
    double median = stats_median(values, count);
    double limit = median + fabs(median) / 2 + slack;
    double sum = 0;
    double kept = 0;
    for (size_t i = 0; i < count; i++) {
        if (values[i] <= limit) {
            sum += values[i];
            kept++;
        }
    }
    return sum / kept;
}

double stats_spread(const uint64_t *totals, size_t count)
{
    uint64_t least = totals[0];
    uint64_t most = totals[0];
    for (size_t i = 1; i < count; i++) {
        least = min_u64(least, totals[i]);
        most = max_u64(most, totals[i]);
    }
    return (double)most / ((double)least + 1);
}

double stats_jain(const uint64_t *totals, size_t count)
{
    double sum = 0;
    double squares = 0;
    for (size_t i = 0; i < count; i++) {
        sum += (double)totals[i];
        squares += (double)totals[i] * (double)totals[i];
    }
    return squares > 0 ? sum * sum / ((double)count * squares) : 1;
}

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

size_t trimmed_from_each_end(size_t count)
{
    return count / 10;
}

struct estimate trimmed_mean(double *values, size_t count)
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
