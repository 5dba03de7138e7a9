/* Numbers by their order. All take at least one value. */
#ifndef SUPPORT_PERCENTILES_H
#define SUPPORT_PERCENTILES_H

#include <stddef.h>

void sort_ascending(double *values, size_t count);

/* Puts values[rank] in its sorted place, with none greater before it, and returns it. */
double select_rank(double *values, size_t count, size_t rank);

/* The first reorders the values, and the second leaves them as they are. */
double median_in_place(double *values, size_t count);
double stats_median(const double *values, size_t count);

#endif
