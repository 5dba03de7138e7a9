/* The throughput of atomic operations on one word (SSYNC, section 5.4). */
#ifndef ATOMICS_H
#define ATOMICS_H

#include "harness/plan.h"

extern const struct test atomics_throughput;

#endif
