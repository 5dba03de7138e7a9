/* What the survey measures, most important first. */
#ifndef SURVEY_ITEMS_H
#define SURVEY_ITEMS_H

#include "harness/job.h"

struct survey_item {
    struct job job; /* its duration is the least useful one */
    bool stretches; /* spare time makes its points longer */
    json_t *params; /* tell it from the test's other items, if it is skipped */
    struct job_cost cost;
    bool chosen;
    char *texts[4]; /* option values that it owns */
    char *algos;
};

struct survey_item *survey_items(const struct option_set *options, const sy_topology *topology,
                                 size_t *count);
void survey_items_free(struct survey_item *items, size_t count);

#endif
