/* What the survey measures, most important first. */
#ifndef SURVEY_ITEMS_H
#define SURVEY_ITEMS_H

#include "harness/passes/passes.h"

enum { MOST_ITEM_OPTIONS = 5 };

struct survey_item {
    struct job job; /* its duration is the least useful one */
    bool is_main;   /* a main finding needs it, so the first pass measures it */
    json_t *params; /* tell it from the test's other items, if it is skipped */
    struct pass_job *passes;
    bool chosen;
    char *texts[MOST_ITEM_OPTIONS]; /* option values that it owns */
    char *algos;
};

struct survey_item *survey_items(const struct option_set *options, const sy_topology *topology,
                                 size_t *count);
void survey_items_free(struct survey_item *items, size_t count);

#endif
