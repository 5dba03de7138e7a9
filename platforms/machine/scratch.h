/* Working memory of a few words a CPU. The command can do nothing useful without so little, so it
 * exits. The library never uses this. */
#ifndef PLATFORMS_MACHINE_SCRATCH_H
#define PLATFORMS_MACHINE_SCRATCH_H

#include <stdio.h>
#include <stdlib.h>

static inline void *sy_or_exit(void *block)
{
    if (!block) {
        fputs("syncscope: out of memory\n", stderr);
        exit(EXIT_FAILURE);
    }
    return block;
}

static inline void *sy_scratch(size_t count, size_t size)
{
    return sy_or_exit(calloc(count > 0 ? count : 1, size));
}

/* A zeroed array, to be given to free(). */
#define SY_SCRATCH(type, count) ((type *)sy_scratch(count, sizeof(type)))

#endif
