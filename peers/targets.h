/* The speed targets: each sets one of our algorithms against the best of some rivals. */
#ifndef PEERS_TARGETS_H
#define PEERS_TARGETS_H

#include "harness/plan.h"

struct contest {
    const struct test *test;
    const char *options; /* as on the command line */
    const char *ours;    /* one name; or several with commas, and then the best counts */
    const char *rivals;  /* NULL for all our other locks, and then only fair ones count */
    double target;       /* ours over the rival's: the least for a rate, the most for a time */
};

/* A target for two copies of one algorithm, which must be level. */
#define TWINS 0
#define TWIN_TOLERANCE 0.02

/* NULL past the last. */
const struct contest *contest_at(size_t index);

bool contest_enters(const struct contest *contest, const char *algo); /* as one of ours */

#endif
