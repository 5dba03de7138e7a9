/* One thread's part in a container's sample, under the selected executor. */
#ifndef APPS_BENCH_CONTAINERS_SELECTED_H
#define APPS_BENCH_CONTAINERS_SELECTED_H

#include "fixture.h"
#include "mp/bench/executors_selected.h"

enum { PUTTING, TAKING };

SY_INLINE uint64_t use_container(const struct container_fixture *fixture, struct worker *self,
                                 enum order order, put_function put, take_function take)
{
    const struct executor_set *executors = &fixture->executors;
    if (executors_serve(executors, self))
        return 0;
    void *clients = self->context;
    struct container_user user = container_user_of(fixture, self->index);
    size_t last = order == ORDER_FIFO ? executors->count - 1 : 0;
    user.executors[PUTTING] = executor_in(executors, 0);
    user.clients[PUTTING] = client_in(clients, 0);
    user.executors[TAKING] = executor_in(executors, last);
    user.clients[TAKING] = client_in(clients, last);
    return order == ORDER_COUNTING ? container_count(fixture, self, user, take)
                                   : container_run(fixture, self, user, order, put, take);
}

#endif
