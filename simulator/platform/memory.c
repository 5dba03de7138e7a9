/* Stands in for platforms/alloc_node.c and platforms/machine/memory.c. In the model a line has no
 * home, so every node is as good as any other. */
#include "platforms/machine/memory.h"

#include <errno.h>

#include "platforms/alloc.h"
#include "simulator/model/pages.h"

bool sy_memory_map(sy_memory *memory, size_t bytes, int home, sy_error *error)
{
    (void)error;
    *memory = (sy_memory){simulated_pages(bytes, false), bytes, home};
    return true;
}

void sy_memory_unmap(sy_memory *memory)
{
    if (memory->base)
        simulated_pages_free(memory->base, memory->bytes);
    memory->base = NULL;
}

bool sy_memory_can_choose(int node, sy_error *why_not)
{
    (void)node;
    (void)why_not;
    return true;
}

void *sy_allocate_on_node(size_t count, size_t size, unsigned node, int *status)
{
    (void)node;
    void *block = sy_allocate(count, size);
    *status = block ? 0 : ENOMEM;
    return block;
}

void sy_release_on_node(void *block, size_t count, size_t size)
{
    (void)count;
    (void)size;
    sy_release(block);
}
