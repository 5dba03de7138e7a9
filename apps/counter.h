/* The shortest useful section. Ready when zeroed. */
#ifndef SY_COUNTER_H
#define SY_COUNTER_H

#include "../platforms/platform.h"

typedef struct {
    SY_GUARDED(uint64_t) value;
} sy_counter;

/* Takes no arguments, and returns the value that was there before. */
static inline uint64_t sy_counter_increment(void *object, const void *arguments)
{
    (void)arguments;
    return ((sy_counter *)object)->value++;
}

#endif
