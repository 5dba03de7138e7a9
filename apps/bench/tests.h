/* The apps: concurrent objects, each written once and run over every lock and mechanism. */
#ifndef APPS_BENCH_TESTS_H
#define APPS_BENCH_TESTS_H

#include "harness/plan.h"

/* Containers */

/* Maps */
extern const struct test apps_hash;
extern const struct test apps_list;

/* Transactional memory */
extern const struct test apps_stm;

#endif
