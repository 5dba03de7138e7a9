/* Sorts rows into regimes by the level of their probe.
 *
 * A probe that differs between two sets of CPUs may only show that one set is farther apart. A
 * regime has changed for certain only where the same CPUs show two levels. */
#ifndef ANALYSIS_RECORDS_REGIMES_H
#define ANALYSIS_RECORDS_REGIMES_H

#include "analysis/records/model.h"

/* False for a row without a probe, and for an unstable one, whose samples span regimes. */
bool level_known(const result_row *row);
bool levels_match(double probe_ns, double other_ns);

typedef struct {
    double probe_ns; /* the middle one */
    double samples;
    row_list rows;
} probe_level;

typedef LIST_OF(probe_level) level_list;

/* The levels among the rows that have one, the most frequent first. */
level_list levels_find(row_list rows);
void levels_free(level_list levels);

/* The levels of the set of CPUs that spent most samples away from its usual one. */
level_list levels_of_most_restless(const result_machine *machine);
bool levels_often_change(const result_machine *machine);

typedef struct {
    /* One regime for each set of CPUs, and the rows that have no level. */
    row_list usual;
    /* On a moving machine, the most frequent level; otherwise NAN. CPUs that were never seen at it
     * are in `usual` with their own most frequent level. */
    double probe_ns;
    level_list others;
} level_split;

level_split levels_split(const result_machine *machine, row_list rows);
void level_split_free(level_split split);

#endif
