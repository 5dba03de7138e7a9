/* The options that the lock benchmarks share. */
#ifndef LOCKS_BENCH_OPTIONS_H
#define LOCKS_BENCH_OPTIONS_H

#include "harness/options/options.h"

extern const struct option_spec lock_algo_option;
extern const struct option_spec lock_count_option;
extern const struct option_spec cs_lines_option;
extern const struct option_spec think_option;
extern const struct option_spec wait_option; /* its values are sy_wait_policy */

#endif
