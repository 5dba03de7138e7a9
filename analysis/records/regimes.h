/* Sorts rows into regimes by their probe.
 *
 * A probe that differs between two sets of CPUs may only show that one set is farther apart. A
 * regime has changed for certain only where the same CPUs show two different probes. */
#ifndef ANALYSIS_RECORDS_REGIMES_H
#define ANALYSIS_RECORDS_REGIMES_H

#include "analysis/records/model.h"

/* False for a row without a probe, and for an unstable one, whose samples span regimes. */
bool regime_known(const result_row *row);
bool regimes_match(double probe_ns, double other_ns);

typedef struct {
    double probe_ns; /* the middle one */
    double samples;
    row_list rows;
} regime_rows;

typedef LIST_OF(regime_rows) regime_list;

/* The regimes among the rows that have one, the most frequent first. */
regime_list regimes_of_rows(row_list rows);
void regimes_free(regime_list regimes);

/* The regimes of the set of CPUs that spent most samples away from its usual one. */
regime_list regimes_of_most_restless(const result_machine *machine);
bool regimes_often_change(const result_machine *machine);

typedef struct {
    /* One regime for each set of CPUs, and the rows whose regime is unknown. */
    row_list usual;
    /* On a moving machine, the most frequent regime; otherwise NAN. CPUs that were never seen at it
     * are in `usual` with their own most frequent regime. */
    double probe_ns;
    regime_list others;
} regime_split;

regime_split regimes_split(const result_machine *machine, row_list rows);
void regime_split_free(regime_split split);

#endif
