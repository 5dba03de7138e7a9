/* What cache coherence costs (SSYNC, section 5). */
#ifndef CCBENCH_H
#define CCBENCH_H

#include "harness/plan.h"

extern const struct test ccbench_latency;
extern const struct test ccbench_matrix;
extern const struct test ccbench_memory;
extern const struct test ccbench_sharers;
extern const struct test ccbench_instructions;

#endif
