/* The apps: concurrent objects, each written once and run over every lock and mechanism. */
#ifndef APPS_BENCH_TESTS_H
#define APPS_BENCH_TESTS_H

#include "harness/plan.h"

/* Containers */
extern const struct test apps_counter;
extern const struct test apps_stack;
extern const struct test apps_queue;
extern const struct test apps_pqueue;

/* Maps */
extern const struct test apps_hash;
extern const struct test apps_list;

/* Transactional memory */
extern const struct test apps_stm;

#endif
