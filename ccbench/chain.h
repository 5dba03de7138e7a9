/* Times one operation on lines in a known state. One access is too short for a clock, so a batch of
 * lines is prepared, and then walked as a chain in which each address comes from the last value. */
#ifndef CCBENCH_CHAIN_H
#define CCBENCH_CHAIN_H

#include "harness/workload.h"
#include "recipe.h"

enum line_op { OP_LOAD, OP_STORE, OP_CAS, OP_CAS_FAIL, OP_FAI, OP_TAS, OP_SWAP, LINE_OPS };

struct chain_state {
    enum line_op op;
    struct recipe recipe;
    /* The access hits and leaves the state as it is, so the chain can be walked many times. */
    bool repeatable;
    struct batch *batch;
};

extern const struct workload chain_workload;

#endif
