/* How a group's rounds are dealt out to the passes. */
#ifndef HARNESS_PASSES_SHARES_H
#define HARNESS_PASSES_SHARES_H

#include "harness/plan.h"

/* Regular passes count from 1. One that is numbered 0, or past the last, is an extra one: it takes
 * every group, for as long as one of the regular passes does. */
struct pass {
    uint32_t number;
    double stretch; /* how many times its job's duration a point has, over all regular passes */
    uint64_t deadline_ns; /* 0 for none */
    uint64_t spare_ns;    /* what a group may spend on more rounds, until its rows are not thin */
    /* Unless it is NULL, only the points that it wants. `rows` are their group's so far. */
    bool (*wants)(const json_t *rows, const json_t *params);
};

/* The group with its duration stretched, and its `rounds` for this pass, which may be none. */
struct group share_of(const struct group *group, struct pass pass, uint32_t passes);

#endif
