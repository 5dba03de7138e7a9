/* The transactional memory's requests, with one executor inlined as every stripe's latch. */
#include "latches.h"
#include "mp/bench/executors_selected.h"

#if EXECUTOR_TRAITS & SY_EXECUTOR_HAS_SERVER
const sy_stm_route SY_JOIN(stm_route_, EXECUTOR_ID, ) = NULL;
#else
static bool ask(const sy_stm_service *service, sy_stm_caller *caller, sy_stm_verb verb,
                const uint32_t *stripes, uint32_t count)
{
    (void)service;
    const struct stm_latches *latches = caller->route_context;
    uint64_t granted = true;
    for (uint32_t i = 0; i < count && granted; i++) {
        struct stm_request request = {&caller->refusal, verb, stripes[i], caller->index};
        executor_call_at(&latches->executors, latches->clients, request.stripe, stm_section,
                         &request, sizeof request, &granted);
    }
    return granted;
}

const sy_stm_route SY_JOIN(stm_route_, EXECUTOR_ID, ) = ask;
#endif
