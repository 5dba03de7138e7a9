/* Regimes: the levels at which the distance probe dwells, found from its readings. */
#ifndef HARNESS_SAMPLING_REGIMES_H
#define HARNESS_SAMPLING_REGIMES_H

#include "samples.h"

enum { MAX_REGIMES = 16 };

struct regimes {
    size_t count;
    double level_ns[MAX_REGIMES]; /* the most frequent first */
};

/* Whether two readings could be of one level. */
bool probes_agree(double a_ns, double b_ns);

struct regimes regimes_find(const double *probes_ns, size_t count);

/* From all the points' steady samples, so that contenders' rows have the same regimes. */
struct regimes regimes_of_samples(const struct sample_list *lists, size_t points);

/* The index of the level nearest to a reading; 0 if there is none. */
size_t regime_of(const struct regimes *found, double probe_ns);

#endif
