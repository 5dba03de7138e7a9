/* Decides whether one machine's runs under several paths are parts of a whole or repeats. */
#ifndef ANALYSIS_RECORDS_SAME_MACHINE_H
#define ANALYSIS_RECORDS_SAME_MACHINE_H

#include "analysis/records/model.h"

/* Takes an entry for each machine and path. Each joins the first earlier one of its machine that it
 * does not repeat; two repeat each other if they share over half the points of the smaller. Entries
 * that then have one name and different paths are named after their paths. */
void same_machine_sort_out(results *all);

#endif
