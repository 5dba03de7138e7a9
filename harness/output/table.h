/* Records as text, for people or as CSV. Rows are printed as they come, so the columns are worked
 * out first, from the plan. */
#ifndef HARNESS_OUTPUT_TABLE_H
#define HARNESS_OUTPUT_TABLE_H

#include <stdio.h>

#include "harness/plan.h"
#include "harness/sampling/samples.h"

struct table {
    bool is_plan; /* rows have CPUs and a duration, and no results */
    bool is_simulated;
    json_t *params;  /* name -> {width, value}; the value is dropped once it has varied */
    json_t *metrics; /* a set of names */
    const struct counter_list *counters;
    size_t expected_points;
    bool has_probe;
    bool started;
    json_t *skips; /* reason -> the params of each point skipped for it */
};

void table_open(struct table *table, bool is_plan, const struct counter_list *counters);
void table_expect_group(struct table *table, const struct group *group);
void table_expect_skip(struct table *table, json_t *params);
void table_free(struct table *table);

void table_print_record(struct table *table, FILE *out, json_t *record);
void table_print_skips(struct table *table, FILE *out);

void csv_print_record(struct table *table, FILE *out, json_t *record);

/* A parameter's value as text, which lasts as long as both arguments. */
const char *param_text(const json_t *value, struct short_text *room);

#endif
