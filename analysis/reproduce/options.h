/* From a row's parameters to the options that give it.
 *
 * The option --a-b takes its value from the parameter a_b, or else from a_b_ns. A
 * test whose parameters are so named needs nothing here. */
#ifndef ANALYSIS_REPRODUCE_OPTIONS_H
#define ANALYSIS_REPRODUCE_OPTIONS_H

#include "analysis/records/model.h"

typedef struct {
    test_option spec;
    char *param, *timed_param;
    bool is_own; /* means nothing to the algorithms whose rows lack it */
} row_option;

typedef LIST_OF(row_option) row_option_list;

/* None if the test is unknown here. */
row_option_list row_options_of(const results *all, const result_test *test);
void row_options_free(row_option_list options);

/* For the caller to free; NULL where the option is not to be given. */
char *row_option_value(const row_option *option, const result_test *test, field_list params);

/* After a space. The value may be a list of several rows' values. */
void row_option_write(FILE *out, const row_option *option, const char *value);

/* The options that say how far the matrix or the memory curve goes, which no single row shows. */
void row_options_write_extent(FILE *out, const result_machine *machine, const result_test *test,
                              row_list rows);

bool is_test(const result_test *test, const char *bench, const char *const *names);

/* A space, and the text as one word. */
void word_write(FILE *out, const char *text);

/* Those of the run's options that its rows do not show, each after a space. */
void words_write_unseen(FILE *out, const result_run *run, const result_test *test);

/* A trial's whole command, less its folder; NULL if the run is no trial. The caller frees it. */
char *words_of_trial(const result_run *run);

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
