/* The commands that measure a test's rows again. */
#ifndef ANALYSIS_REPRODUCE_COMMANDS_H
#define ANALYSIS_REPRODUCE_COMMANDS_H

#include "analysis/records/model.h"

/* Quoted for a shell. A command measures every combination of its lists, so rows that are not one
 * such product get several. There are none for a test whose options are unknown. */
text_list commands_to_reproduce(const results *all, const result_machine *machine,
                                const result_test *test);

#endif
