/* The values in the survey's table that depend on the machine or the build.
 *
 *   @locks       ours and the user's
 *   @contenders  those and the peers
 *   @sleepers    of those, the ones that sleep and the user's; and two that spin, to show the cost
 *   @all         a thread for each CPU
 *   @more        more threads than CPUs
 *   @served      as @all, less a server's SMT siblings
 *   @fewer       the usual thread counts from 2 up to @served
 *   @NUMBER      that think time in ns, or longer where threads are so many that 512 locks are busy
 */
#ifndef SURVEY_ITEM_VALUES_H
#define SURVEY_ITEM_VALUES_H

#include "platforms/machine/placement.h"

/* Any other text stands for itself. The caller frees the result. */
char *value_of(const char *text, const sy_topology *topology, sy_placement placement);

#endif
