/* Makes few commands of many. For one list option after another, commands that differ in that
 * option alone are joined, so no command gains a point that the first ones lacked. */
#ifndef ANALYSIS_REPRODUCE_MERGE_H
#define ANALYSIS_REPRODUCE_MERGE_H

#include "analysis/reproduce/options.h"

typedef struct {
    char **values; /* one for each of the set's options; NULL where it is not given */
    bool measures; /* and is not made of skips alone */
    double rank;   /* for sorting */
} command;

typedef struct {
    row_option_list options;
    LIST_OF(command) commands;
} command_set;

void command_set_add(command_set *set, const result_test *test, field_list params, bool measures);
void command_set_join(command_set *set);

/* The options stay the caller's. */
void command_set_free(command_set *set);

#endif
