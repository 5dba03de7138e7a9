/* One thread's part in a container's sample, under the selected executor. */
#ifndef APPS_BENCH_CONTAINERS_SELECTED_H
#define APPS_BENCH_CONTAINERS_SELECTED_H

#include "fixture.h"
#include "mp/bench/executors_selected.h"

enum { PUTTING, TAKING };

SY_INLINE uint64_t visit(const struct traffic *traffic, struct worker *self, enum order order,
                         put_function put, take_function take)
{
    const struct crew *crew = &traffic->crew;
    if (crew_serve(crew, self))
        return 0;
    void *clients = crew_join(crew, self);
    struct visitor visitor = traffic_visitor(traffic, self->index);
    size_t last = order == ORDER_FIFO ? crew->count - 1 : 0;
    visitor.executors[PUTTING] = crew_executor(crew, 0);
    visitor.clients[PUTTING] = crew_client(clients, 0);
    visitor.executors[TAKING] = crew_executor(crew, last);
    visitor.clients[TAKING] = crew_client(clients, last);
    uint64_t operations = order == ORDER_COUNTING
                              ? traffic_count(traffic, self, visitor, take)
                              : traffic_run(traffic, self, visitor, order, put, take);
    crew_leave(crew, self, clients);
    return operations;
}

#endif
