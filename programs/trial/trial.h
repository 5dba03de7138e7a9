/* `syncscope trial`: runs a program natively and under each lock, in rounds. */
#ifndef PROGRAMS_TRIAL_TRIAL_H
#define PROGRAMS_TRIAL_TRIAL_H

#include "harness/options/command_line.h"

extern const struct option_spec *const trial_options[];

/* Returns the exit status. */
int trial_run(struct command_line *line);

#endif
