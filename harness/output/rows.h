/* Turns a group's samples into `point` records: one for each point and regime. */
#ifndef HARNESS_OUTPUT_ROWS_H
#define HARNESS_OUTPUT_ROWS_H

#include "harness/plan.h"
#include "harness/sampling/samples.h"

/* An array of records. */
json_t *rows_of(const struct group *group, const struct sample_set *set,
                const struct counter_list *counters);

/* A record's type, bench, test and params, to add the rest to. */
json_t *record_new(const char *type, const struct test *test, json_t *params);

json_t *skip_record(const struct test *test, json_t *params, const char *reason);

/* Empty for threads that are not pinned. */
json_t *group_cpus_json(const struct group *group);

/* What --dry-run says of a point. */
json_t *plan_record(const struct group *group, json_t *params);

/* The same from a list for each point. A point whose list is empty has no row. */
json_t *rows_of_lists(const struct group *group, const struct sample_list *lists,
                      uint64_t sample_ns, const struct counter_list *counters);

#endif
