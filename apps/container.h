/* What the containers have in common. An item is any 64-bit value but SY_NOTHING.
 *
 * stack.h, queue.h and pairing_heap.h are sequential objects whose operations are sections, to be
 * run by any executor. Each section takes a sy_container_request. One that adds an item returns 0,
 * EINVAL for SY_NOTHING, or ENOMEM. One that removes an item returns it, or SY_NOTHING. */
#ifndef SY_CONTAINER_H
#define SY_CONTAINER_H

#include <errno.h>
#include <string.h>

#include "pool.h"

#define SY_NOTHING UINT64_MAX

typedef struct {
    uint64_t item; /* to add */
    /* Under a lock, the caller's own cache of the object's pool, so that nodes stay with their
     * thread. Under delegation NULL, for the object's cache, so that they stay with the server.
     * It must be NULL for a post, and wherever the executor was promised a private object.
     * sy_pool_prepare_take and _give keep a caller's trade with the pool out of the section. */
    sy_pool_cache *cache;
} sy_container_request;

SY_INLINE sy_container_request sy_container_read(const void *arguments, sy_pool_cache *otherwise)
{
    sy_container_request request;
    memcpy(&request, arguments, sizeof request);
    if (!request.cache)
        request.cache = otherwise;
    return request;
}

#endif
