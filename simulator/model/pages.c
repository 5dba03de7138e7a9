#include "pages.h"

#include <stdint.h>
#include <sys/mman.h>

#include "support/allocate.h"
#include "support/units.h"

/* Free in a process of any 64-bit Linux, also with only 39 bits of address. */
static const uintptr_t first_stack = (uintptr_t)16 << 30, first_data = (uintptr_t)32 << 30;

static size_t stack_bytes, data_bytes, data_blocks;

void *simulated_pages(size_t bytes, bool for_stack)
{
    uintptr_t wanted = for_stack ? first_stack + stack_bytes : first_data + data_bytes;
    if (for_stack) {
        stack_bytes += bytes;
    } else {
        data_bytes += (bytes / (2 * MIB) + 1) * 2 * MIB;
        data_blocks++;
    }
    /* NOLINTNEXTLINE(performance-no-int-to-ptr) */
    void *pages = mmap((void *)wanted, bytes, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    return must_exist(pages == MAP_FAILED ? NULL : pages);
}

void simulated_pages_free(void *pages, size_t bytes)
{
    munmap(pages, bytes);
    if (--data_blocks == 0)
        data_bytes = 0;
}
