/* Accesses to memory, in virtual time. */
#ifndef SIMULATOR_PLATFORM_ACCESSES_H
#define SIMULATOR_PLATFORM_ACCESSES_H

#include "platforms/atomic.h"

/* Loads of this word are free, and are counted in each thread's `stop_polls`. */
extern const sy_atomic_u32 *counted_flag;

/* For the stand-ins, which the compiler does not report on. */
uint32_t simulated_load(const uint32_t *word);
uint32_t simulated_swap(uint32_t *word, uint32_t value);
bool simulated_cas(uint32_t *word, uint32_t expected, uint32_t desired);

#endif
