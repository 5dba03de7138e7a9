/* The latency levels and groups of CPUs that a matrix shows, and where the topology says otherwise.
 * They are called tiers here, to tell them from the probe's levels in levels.h. */
#ifndef ANALYSIS_FINDINGS_LATENCY_LEVELS_H
#define ANALYSIS_FINDINGS_LATENCY_LEVELS_H

#include "analysis/support.h"

typedef struct {
    int from, to; /* not negative */
    double ns;
    const char *distance; /* as the topology reports it; "" if unknown */
    const char *kind;     /* "" on a machine with one kind of core */
} matrix_cell;

typedef LIST_OF(matrix_cell) cell_list;

typedef struct {
    double low_ns, high_ns;
    /* The CPUs fall into this many groups, which only slower tiers connect. */
    size_t groups;
    size_t smallest_group, largest_group;
} tier;

typedef LIST_OF(tier) tier_list;

/* The fastest first. Sorts the cells. The caller frees the result's `at`. */
tier_list tiers_find(cell_list cells);

/* "7.27-13.1 ns in 32 groups of 2 CPUs; 134-146 ns among all 64." */
void tiers_say(FILE *out, tier_list tiers);

/* Writes nothing where the tiers bear out the reported distances. */
void tiers_say_contradictions(FILE *out, tier_list tiers, cell_list cells);

#endif
