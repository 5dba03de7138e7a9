/* `syncscope profile`: which of a program's locks cost it time. */
#ifndef PROGRAMS_PROFILE_PROFILE_H
#define PROGRAMS_PROFILE_PROFILE_H

#include "harness/options/command_line.h"

extern const struct option_spec *const profile_options[];

/* Returns the exit status. */
int profile_run(struct command_line *line);

#endif
