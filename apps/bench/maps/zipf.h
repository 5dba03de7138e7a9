/* Draws from a Zipf distribution in constant time, by Walker's alias method. */
#ifndef APPS_BENCH_MAPS_ZIPF_H
#define APPS_BENCH_MAPS_ZIPF_H

#include "platforms/compiler.h"

struct zipf_column {
    uint32_t own_share; /* of 2^32; the rest is the alias's */
    uint32_t alias;
};

/* Rank r, from 0, has the weight 1 / (r + 1)^exponent. The caller frees the result. */
struct zipf_column *zipf_new(uint32_t count, double exponent);

/* Without columns, every rank is as likely. */
SY_INLINE uint32_t zipf_draw(const struct zipf_column *columns, uint32_t count, uint64_t random)
{
    uint32_t rank = (uint32_t)((random >> 32) * count >> 32);
    if (!columns)
        return rank;
    struct zipf_column column = columns[rank];
    return (uint32_t)random < column.own_share ? rank : column.alias;
}

#endif
