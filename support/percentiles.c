/* Numbers by their order. All take at least one value. */
#include "stats.h"

#include <stdlib.h>
#include <string.h>

#include "allocate.h"

static int ascending(const void *a, const void *b)
{
    double left = *(const double *)a;
    double right = *(const double *)b;
    return (left > right) - (left < right);
}

void sort_ascending(double *values, size_t count)
{
    qsort(values, count, sizeof *values, ascending);
}

/* Hoare's selection. */
double select_rank(double *values, size_t count, size_t rank)
{
    ptrdiff_t first = 0;
    ptrdiff_t last = (ptrdiff_t)count - 1;
    while (first < last) {
        double pivot = values[rank];
        ptrdiff_t left = first;
        ptrdiff_t right = last;
        while (left <= right) {
            while (values[left] < pivot)
                left++;
            while (pivot < values[right])
                right--;
            if (left <= right) {
                double moved = values[left];
                values[left++] = values[right];
                values[right--] = moved;
            }
        }
        if (right < (ptrdiff_t)rank)
            first = left;
        if ((ptrdiff_t)rank < left)
            last = right;
    }
    return values[rank];
}

double median_in_place(double *values, size_t count)
{
    double upper = select_rank(values, count, count / 2);
    return count % 2 ? upper : (upper + select_rank(values, count / 2, count / 2 - 1)) / 2;
}

double stats_median(const double *values, size_t count)
{
    double *copy = memcpy(zeroed_array(count, sizeof *copy), values, count * sizeof *copy);
    double median = median_in_place(copy, count);
    free(copy);
    return median;
}
