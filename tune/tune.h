/* `syncscope tune`: fits the experiments into the budget, runs them, and writes the header. */
#ifndef TUNE_TUNE_H
#define TUNE_TUNE_H

#include "harness/options/command_line.h"

extern const struct option_spec *const tune_options[];

/* Returns the exit status. */
int tune_run(struct command_line *line);

#endif
