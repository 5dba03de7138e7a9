/* `syncscope survey`: fits the items into the budget, runs them, and writes the report. */
#ifndef SURVEY_SURVEY_H
#define SURVEY_SURVEY_H

#include "analysis/records/model.h"
#include "harness/options/command_line.h"

extern const struct option_spec *const survey_options[];
/* Its further options, of which it passes on those that a test also has. */
extern const struct option_spec *const survey_passed_options[];

typedef test_option_list test_options_lookup(const char *bench, const char *test);

/* The report asks `options_of` for the commands that reproduce its rows. Returns the exit status.
 */
int survey_run(struct command_line *line, test_options_lookup *options_of);

#endif
