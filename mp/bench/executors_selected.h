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

#endif
