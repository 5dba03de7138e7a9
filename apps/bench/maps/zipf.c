#include "zipf.h"

#include <math.h>
#include <stdlib.h>

#include "support/fail.h"

/* The heights, which average 1, fall with the rank. So the shortest column is always the last that
 * is unfilled, or else the donor that has just dropped below 1; and the donors go in order. */
struct zipf_column *zipf_new(uint32_t count, double exponent)
{
    struct zipf_column *columns = zeroed_array(count, sizeof *columns);
    double *heights = zeroed_array(count, sizeof *heights);
    double total = 0;
    for (uint32_t rank = 0; rank < count; rank++)
        total += heights[rank] = pow(rank + 1.0, -exponent);
    for (uint32_t rank = 0; rank < count; rank++) {
        heights[rank] *= count / total;
        columns[rank].alias = rank;
    }
    for (uint32_t donor = 0, end = count; donor + 1 < end;) {
        uint32_t filled = heights[donor] < 1 ? donor++ : --end;
        double share = fmin(fmax(heights[filled], 0), 1);
        columns[filled] = (struct zipf_column){(uint32_t)(share * UINT32_MAX), donor};
        heights[donor] -= 1 - share;
    }
    free(heights);
    return columns;
}
