/* Fits the survey's items into its time. */
#ifndef SURVEY_BUDGET_H
#define SURVEY_BUDGET_H

#include "items.h"

enum {
    SURVEY_PASSES = 16,    /* after the first */
    FIRST_PASS_PARTS = 20, /* it may spend one such part of the time on further samples */
    CLOSE_CALL_PARTS = 10, /* and they get one, unless time is short */
};

struct survey {
    struct run run;
    struct passes passes;
    struct survey_item *items;
    size_t count;
    uint64_t budget_ns;
    uint64_t measuring_ns; /* the budget less plotting */
};

enum item_kinds { MAIN_ITEMS = 1, OTHER_ITEMS = 2, ALL_ITEMS = 3 };

static inline bool is_among(const struct survey_item *item, enum item_kinds kinds)
{
    return item->chosen && (kinds & (item->is_main ? MAIN_ITEMS : OTHER_ITEMS));
}

/* Outlines the items, chooses those that fit, and sets `measuring_ns`. */
void budget_choose_items(struct survey *survey);

/* The estimate for the regular passes `first` to `last`, or for pass 0. */
uint64_t budget_expected_ns(const struct survey *survey, enum item_kinds kinds, uint32_t first,
                            uint32_t last, double stretch);

/* How many times their least duration the points can have, from pass `first` on. */
double budget_stretch(const struct survey *survey, uint32_t first, uint64_t available_ns);

/* For a dry run: the stretch, and the time for everything. */
double budget_plan(const struct survey *survey, uint64_t *expected_ns);

/* The budget at which this item fits with all those before it. */
uint64_t budget_needed_s(const struct survey *survey, size_t index);

#endif
