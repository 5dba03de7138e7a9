/* Memory for the algorithms' own nodes and tables. */
#ifndef SY_ALLOC_H
#define SY_ALLOC_H

#include "compiler.h"

SY_BEGIN_C

typedef struct {
    /* `bytes` is a multiple of SY_PAD_BYTES, and the result must be aligned to that. */
    void *(*allocate)(size_t bytes);
    void (*release)(void *block);
} sy_allocator;

/* Replaces the C library's heap; NULL restores it. Call it while no block is in use. */
void sy_set_allocator(const sy_allocator *allocator);

SY_INLINE size_t sy_padded_size(size_t bytes)
{
    return (bytes + SY_PAD_BYTES - 1) / SY_PAD_BYTES * SY_PAD_BYTES;
}

void *sy_allocate(size_t count, size_t size);
void sy_release(void *block);

/* Whole pages from the kernel, seen to be on one NUMA node. If the result is NULL, `status` is
 * EINVAL for a node that is absent or not allowed, ENOMEM for one that is full, or the kernel's
 * refusal, such as EPERM, on a machine with several nodes. */
void *sy_allocate_on_node(size_t count, size_t size, unsigned node, int *status);
void sy_release_on_node(void *block, size_t count, size_t size);

SY_END_C

/* A zeroed array on cache lines of its own, or NULL. */
#define SY_NEW(type, count) ((type *)sy_allocate(count, sizeof(type)))
#define SY_DELETE(block) sy_release(block)
#define SY_NEW_ON_NODE(type, count, node, status)                                                  \
    ((type *)sy_allocate_on_node(count, sizeof(type), node, status))
#define SY_DELETE_ON_NODE(block, count) sy_release_on_node(block, count, sizeof *(block))

#endif
