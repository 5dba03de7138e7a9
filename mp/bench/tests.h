/* The benchmarks of message passing and delegation. */
#ifndef MP_BENCH_TESTS_H
#define MP_BENCH_TESTS_H

#include "harness/plan.h"

extern const struct test mp_roundtrip;
extern const struct test mp_oneway;
extern const struct test mp_stream;
extern const struct test mp_server;
extern const struct test mp_delegation;
extern const struct test mp_latency;
extern const struct test mp_rcl;

#endif
