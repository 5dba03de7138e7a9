#include "chain.h"

#include "platforms/machine/memory.h"
#include "support/fail.h"

/* Even a cache that picks its victims at random then keeps under 2% of its lines. */
enum { CACHE_FILLS = 4 };

static sy_memory filler;

uint64_t evict_bytes_for(const sy_topology *topology)
{
    uint64_t most = 0;
    for (size_t i = 0; i < topology->cpu_count; i++) {
        const uint64_t *caches = topology->cpus[i].cache_bytes;
        uint64_t all = caches[0] + caches[1] + caches[2]; /* they may be exclusive */
        if (all > most)
            most = all;
    }
    return CACHE_FILLS * most;
}

void evict_reserve(uint64_t bytes)
{
    if (bytes <= filler.bytes)
        return;
    if (filler.base)
        sy_memory_unmap(&filler);
    sy_error error;
    if (!sy_memory_map(&filler, bytes, SY_HOME_LOCAL, &error))
        fail_run("%s", error.message);
}

void evict(uint64_t bytes)
{
    const volatile char *base = filler.base;
    for (uint64_t at = 0; at < bytes; at += SY_LINE_BYTES)
        (void)base[at];
}
