/* Regimes: the levels at which the distance probe dwells, found from its readings. */
#ifndef HARNESS_SAMPLING_REGIMES_H
#define HARNESS_SAMPLING_REGIMES_H

#include <stdbool.h>
#include <stddef.h>

enum { MAX_REGIMES = 16 };

struct regimes {
    size_t count;
    double level_ns[MAX_REGIMES]; /* the most frequent first */
};

/* Whether two readings could be of one level. */
bool probes_agree(double a_ns, double b_ns);

struct regimes regimes_find(const double *probes_ns, size_t count);

/* The index of the level nearest to a reading. There must be one. */
size_t regime_of(const struct regimes *found, double probe_ns);

#endif
