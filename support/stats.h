#ifndef SUPPORT_STATS_H
#define SUPPORT_STATS_H

#include <stddef.h>
#include <stdint.h>

/* All take at least one value, and leave `const` values as they are. */

struct interval {
    double low;
    double high;
};

/* The median's 95% interval, for values in the order they were taken. Neighbours are correlated,
 * so this resamples blocks of them (a circular block bootstrap). */
struct interval stats_median_interval(const double *values, size_t count, uint64_t seed);

/* The same for at least two independent values: the sign test's, or where there are too few for
 * that, Student's. */
struct interval stats_independent_interval(const double *values, size_t count);

/* The mean without the values that an interrupt inflated: those above 1.5 medians plus `slack`.
 * Unlike a median it sees between the steps of a coarse clock, if `slack` spans a few. */
double stats_quiet_mean(const double *values, size_t count, double slack);

/* Of the threads' totals: max / (min + 1), and Jain's index, which is 1 if all are equal and 1/n if
 * one thread did everything. */
double stats_spread(const uint64_t *totals, size_t count);
double stats_jain(const uint64_t *totals, size_t count);

struct estimate {
    double mean;
    double error;
};

/* A tenth is trimmed from each end, so that one disturbed run does not hide a real difference. */
size_t trimmed_from_each_end(size_t count);

/* The trimmed mean, and its standard error from the winsorized values. Overwrites the values. */
struct estimate trimmed_mean(double *values, size_t count);

/* The value that Student's |t| exceeds with probability `risk`. */
double student_critical(double risk, size_t freedom);

void sort_ascending(double *values, size_t count);

/* Puts values[rank] in its sorted place, with none greater before it, and returns it. */
double select_rank(double *values, size_t count, size_t rank);

/* The first reorders the values, and the second leaves them as they are. */
double median_in_place(double *values, size_t count);
double stats_median(const double *values, size_t count);

#endif
