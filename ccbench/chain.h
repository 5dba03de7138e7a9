/* Times one operation on lines in a known state. One access is too short for a clock, so a batch of
 * lines is prepared, and then walked as a chain in which each address comes from the last value. */
#ifndef CCBENCH_CHAIN_H
#define CCBENCH_CHAIN_H

#include "harness/plan.h"
#include "harness/workload.h"
#include "recipe.h"

enum line_op { OP_LOAD, OP_STORE, OP_CAS, OP_CAS_FAIL, OP_FAI, OP_TAS, OP_SWAP, LINE_OPS };

const char *line_op_name(size_t op); /* NULL past the last */

struct chain_state {
    enum line_op op;
    struct recipe recipe;
    /* The access hits and leaves the state as it is, so the chain can be walked many times. */
    bool repeatable;
    uint64_t evict_bytes; /* 0 if the recipe's flush is a real one, or it has none */
    struct batch *batch;
};

/* Chooses eviction if the recipe needs a flush that the back end lacks. If that cannot be done
 * either, skips the point and returns false. */
bool chain_plan_flush(struct chain_state *chain, struct plan *plan, json_t *params);

extern const struct workload chain_workload;

/* In place of a flush, where the back end has none: reads so much else that the lines are pushed
 * out of the caller's caches. */
/* How much has to be read on any of the CPUs; 0 if the sizes of the caches are unknown. */
uint64_t evict_bytes_for(const sy_topology *topology);

/* Call it before the threads run. The memory is kept for later calls. */
void evict_reserve(uint64_t bytes);

void evict(uint64_t bytes);

#endif
