/* The contenders of `counter`, `stack`, `queue` and `pqueue`. */
#ifndef APPS_BENCH_CONTAINERS_CONTAINERS_H
#define APPS_BENCH_CONTAINERS_CONTAINERS_H

#include "fixture.h"

/* The sequential objects, and what containers.every.c makes of them and one executor. Each kind of
 * container has its own order, which is the index. */
enum { CONTAINER_KINDS = ORDER_LEAST_FIRST + 1 };
extern const struct container guarded_containers[CONTAINER_KINDS];
const struct workload *guarded_workload(size_t executor, enum order order);
extern const struct workload token_workloads[CONTAINER_KINDS]; /* for `server` alone */

/* One that needs no executor. */
struct container_rival {
    struct container container;
    struct workload workload;
    bool has_rings;
    bool is_hierarchical;
    const char *lacks; /* what this machine would need to run it, or NULL */
};

extern const struct container_rival rival_faa, rival_treiber, rival_lcrq, rival_h_lcrq;
extern const struct container_rival rival_ck_stack, rival_ck_fifo; /* with SY_HAVE_CK */

#endif
