#include "alloc.h"

#include <stdlib.h>
#include <string.h>

static void *heap_allocate(size_t bytes)
{
    return aligned_alloc(SY_PAD_BYTES, bytes);
}

static const sy_allocator heap = {heap_allocate, free};
static const sy_allocator *current = &heap;

void sy_set_allocator(const sy_allocator *allocator)
{
    current = allocator ? allocator : &heap;
}

void *sy_allocate(size_t count, size_t size)
{
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX - SY_PAD_BYTES)
        return NULL;
    bytes = bytes == 0 ? SY_PAD_BYTES : sy_padded_size(bytes);
    void *block = current->allocate(bytes);
    return block ? memset(block, 0, bytes) : NULL;
}

void sy_release(void *block)
{
    if (block)
        current->release(block);
}
