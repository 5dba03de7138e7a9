/* A crew's members by their real types, for the timed loops of a *.every.c. */
#ifndef MP_BENCH_EXECUTORS_SELECTED_H
#define MP_BENCH_EXECUTORS_SELECTED_H

#include "executors.h"
#include "mp/selected.h"

SY_INLINE selected_executor *crew_executor(const struct crew *crew, size_t index)
{
    return (selected_executor *)(crew->executors +
                                 index * sy_padded_size(sizeof(selected_executor)));
}

SY_INLINE selected_client *crew_client(void *clients, size_t index)
{
    size_t stride =
        EXECUTOR_TRAITS & SY_EXECUTOR_ANY_CLIENT ? 0 : sy_padded_size(sizeof(selected_client));
    return (selected_client *)((char *)clients + index * stride);
}

#endif
