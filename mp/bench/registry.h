/* Every executor in this build: the locks, then the delegation mechanisms. */
#ifndef MP_BENCH_REGISTRY_H
#define MP_BENCH_REGISTRY_H

#include "executor_list.h"
#include "lock_list.h"
#include "mp/mechanism.h"

/* X(id, name, origin), in the order of the indexes below. */
#define EACH_EXECUTOR(X) EACH_LOCK(X) EACH_MECHANISM(X)

/* NULL past the last. */
const char *executor_name(size_t index);
const char *mechanism_name(size_t index); /* without the locks */

const sy_mechanism *executor_mechanism(size_t index);

#endif
