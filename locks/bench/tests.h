/* The lock benchmarks (SSYNC, section 6.1). */
#ifndef LOCKS_BENCH_TESTS_H
#define LOCKS_BENCH_TESTS_H

#include "harness/plan.h"

#define THE_NINE_LOCKS "tas,ttas,ticket,array,mcs,clh,hclh,hticket,mutex"

extern const struct test locks_throughput;

#endif
