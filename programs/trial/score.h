/* What one run of a program is worth, or why it is worth nothing. */
#ifndef PROGRAMS_TRIAL_SCORE_H
#define PROGRAMS_TRIAL_SCORE_H

#include <regex.h>

#include "programs/run/launch.h"

/* The score is the wall time in seconds if `pattern` is NULL. Otherwise it is the number in the
 * output's last match: its first group, or all of it. Returns NULL, or the reason that there is no
 * score, for the caller to free. */
char *score_run(const struct launch_outcome *outcome, const regex_t *pattern, double *score);

#endif
