/* Ranks contenders that ran once in each of the same rounds. Two are compared by their ratios
 * within rounds, so that drift cancels. The intervals of all pairs hold together with 95%
 * confidence. */
#ifndef PROGRAMS_TRIAL_RANKING_H
#define PROGRAMS_TRIAL_RANKING_H

#include <stdbool.h>

#include "support/stats.h"

enum { FEWEST_DECISIVE_ROUNDS = 6 };

enum difference { WORSE = -1, NO_DIFFERENCE, BETTER };

struct score_table {
    const double *const *scores; /* [contender][round], all above zero; the baseline is first */
    size_t contenders;
    size_t rounds; /* at least one */
    bool higher_is_better;
};

/* With too few rounds there is a ratio alone: `ratio_interval` is NAN, and `rank` is 0. */
struct standing {
    size_t contender;
    size_t rank; /* 1, and one more for each contender that is clearly better */
    double median;
    double ratio; /* of its score to the baseline's */
    struct interval ratio_interval;
    enum difference to_baseline;
};

/* One for each contender, best first, for the caller to free. */
struct standing *rank_contenders(const struct score_table *table);

#endif
