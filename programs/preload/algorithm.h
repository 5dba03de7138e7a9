/* A lock algorithm as the interposer sees it. algorithm.each.c makes one from each lock's header.
 */
#ifndef PROGRAMS_PRELOAD_ALGORITHM_H
#define PROGRAMS_PRELOAD_ALGORITHM_H

#include "platforms/compiler.h"

typedef struct {
    bool is_hierarchical;
    size_t lock_bytes;
    size_t context_bytes;
    int (*init)(void *lock);
    int (*context_init)(void *context);
    void (*context_destroy)(void *context);
    void (*acquire)(void *lock, void *context);
    void (*release)(void *lock, void *context);
} algorithm;

#endif
