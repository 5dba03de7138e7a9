#include "arena.h"

#include <pthread.h>

#include "platforms/alloc.h"
#include "platforms/machine/memory.h"
#include "support/fail.h"
#include "support/units.h"

enum { MAX_CHUNKS = 64, FIRST_CHUNK_BYTES = 2 * MIB, ROTATION_BYTES = MIB };

static struct {
    pthread_mutex_t mutex;
    int home;
    sy_memory chunks[MAX_CHUNKS]; /* each at least half as large again as the one before */
    size_t chunk_count;
    size_t current;
    size_t used;
} arena = {.mutex = PTHREAD_MUTEX_INITIALIZER};

static void add_chunk(size_t least_bytes)
{
    size_t bytes = arena.chunk_count ? arena.chunks[arena.chunk_count - 1].bytes * 3 / 2 : 0;
    sy_error error;
    if (arena.chunk_count == MAX_CHUNKS)
        fail_run("out of memory");
    if (!sy_memory_map(&arena.chunks[arena.chunk_count++], max_u64(bytes, least_bytes), arena.home,
                       &error))
        fail_run("%s", error.message);
}

static void *take(size_t bytes)
{
    pthread_mutex_lock(&arena.mutex);
    while (bytes > arena.chunks[arena.current].bytes - arena.used) {
        if (++arena.current == arena.chunk_count)
            add_chunk(bytes);
        arena.used = 0;
    }
    void *block = arena.chunks[arena.current].base + arena.used;
    arena.used += bytes;
    pthread_mutex_unlock(&arena.mutex);
    return block;
}

static void keep_until_reset(void *block)
{
    (void)block;
}

void arena_resume(void)
{
    static const sy_allocator allocator = {take, keep_until_reset};
    sy_set_allocator(&allocator);
}

void arena_open(int home)
{
    arena.home = home;
    add_chunk(FIRST_CHUNK_BYTES);
    arena_reset(0);
    arena_resume();
}

void arena_close(void)
{
    sy_set_allocator(NULL);
    while (arena.chunk_count > 0)
        sy_memory_unmap(&arena.chunks[--arena.chunk_count]);
}

void arena_reset(size_t round)
{
    /* An odd stride visits every cache set, and this one changes the page too. */
    arena.current = 0;
    arena.used = round * 163 % (ROTATION_BYTES / SY_PAD_BYTES) * SY_PAD_BYTES;
}

void *arena_allocate(size_t count, size_t size)
{
    return must_exist(sy_allocate(count, size));
}
