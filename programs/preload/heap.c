#include "programs/preload/heap.h"

#include <string.h>
#include <sys/mman.h>

#include "locks/adaptive.h"
#include "programs/preload/settings.h"

enum { CHUNK_BYTES = 256 * 1024, SIZE_CLASSES = 48, ADDRESS_BITS = 48 /* see queued.c */ };

/* Comes before each block. Class n holds SY_PAD_BYTES << n. */
typedef struct header {
    SY_PADDED struct header *next;
    unsigned size_class;
} header;

static struct {
    SY_PADDED sy_adaptive_lock guard;
    char *unused;
    size_t unused_bytes;
    header *released[SIZE_CLASSES];
} heap;

static header *carve(size_t bytes)
{
    if (bytes > heap.unused_bytes) {
        int saved_errno = errno;
        heap.unused_bytes = bytes > CHUNK_BYTES ? bytes : CHUNK_BYTES;
        heap.unused = mmap(NULL, heap.unused_bytes, PROT_READ | PROT_WRITE,
                           MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        if (heap.unused == MAP_FAILED)
            die(1, "out of memory for the state of a lock", NULL);
        if ((uintptr_t)heap.unused >> ADDRESS_BITS)
            die(1, "the kernel maps memory above 48 bits, where a queued lock cannot be", NULL);
        errno = saved_errno;
    }
    void *block = heap.unused;
    heap.unused += bytes;
    heap.unused_bytes -= bytes;
    return block;
}

static void *allocate(size_t bytes)
{
    unsigned size_class = 0;
    while ((size_t)SY_PAD_BYTES << size_class < bytes)
        if (++size_class == SIZE_CLASSES)
            die(1, "a lock asked for more memory than there can be", NULL);
    sy_adaptive_acquire(&heap.guard, NULL);
    header *block = heap.released[size_class];
    if (block)
        heap.released[size_class] = block->next;
    else
        block = carve(sizeof(header) + ((size_t)SY_PAD_BYTES << size_class));
    sy_adaptive_release(&heap.guard, NULL);
    block->size_class = size_class;
    return block + 1;
}

static void release(void *memory)
{
    header *block = (header *)memory - 1;
    sy_adaptive_acquire(&heap.guard, NULL);
    block->next = heap.released[block->size_class];
    heap.released[block->size_class] = block;
    sy_adaptive_release(&heap.guard, NULL);
}

const sy_allocator heap_allocator = {allocate, release};

void heap_after_fork(void)
{
    memset(&heap, 0, sizeof heap);
}
