/* Executors and clients by their real types, for the timed loops of a *.every.c. */
#ifndef MP_BENCH_EXECUTORS_SELECTED_H
#define MP_BENCH_EXECUTORS_SELECTED_H

#include "executors.h"
#include "mp/selected.h"

SY_INLINE selected_executor *executor_in(const struct executor_set *executors, size_t index)
{
    return (selected_executor *)(executors->memory +
                                 index * sy_padded_size(sizeof(selected_executor)));
}

SY_INLINE selected_client *client_in(void *clients, size_t index)
{
    size_t stride =
        EXECUTOR_TRAITS & SY_EXECUTOR_ANY_CLIENT ? 0 : sy_padded_size(sizeof(selected_client));
    return (selected_client *)((char *)clients + index * stride);
}

/* For many executors of one object. Whoever writes a lock for each bucket keeps one pointer to the
 * table, so a lock does not pay for a second line to find it. */
SY_INLINE void executor_call_at(const struct executor_set *executors, void *clients, size_t index,
                                sy_section section, const void *arguments, size_t bytes,
                                uint64_t *result)
{
    selected_executor *executor = executor_in(executors, index);
    selected_client *client = client_in(clients, index);
#ifdef SY_MECHANISM
    executor_call(executor, client, section, arguments, bytes, result);
#else
    void *object = executor_in(executors, 0)->object;
    SY_JOIN(sy_, SY_LOCK, _acquire)(&executor->lock, client);
    *result = sy_run_here(section, object, arguments, bytes);
    SY_JOIN(sy_, SY_LOCK, _release)(&executor->lock, client);
#endif
}

#endif
