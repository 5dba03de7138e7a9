/* The apps: concurrent objects, each written once and run over every lock and mechanism. */
#ifndef APPS_BENCH_TESTS_H
#define APPS_BENCH_TESTS_H

#include "harness/plan.h"

/* Containers */

/* Maps */

/* Transactional memory */

#endif
