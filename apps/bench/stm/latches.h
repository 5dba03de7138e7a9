/* Executors in place of the transactional memory's own latches: one for each stripe. */
#ifndef APPS_BENCH_STM_LATCHES_H
#define APPS_BENCH_STM_LATCHES_H

#include "apps/stm_service.h"
#include "mp/bench/executors.h"

/* One client's way to them. */
struct stm_latches {
    struct executor_set executors;
    void *clients;
};

struct stm_request {
    sy_stm_refusal *refusal;
    sy_stm_verb verb;
    uint32_t stripe;
    uint32_t client;
};

/* The object is the sy_stm_locks. */
SY_INLINE uint64_t stm_section(void *locks, const void *arguments)
{
    struct stm_request request;
    memcpy(&request, arguments, sizeof request);
    return sy_stm_decide(locks, request.verb, request.stripe, request.client, request.refusal);
}

#endif
