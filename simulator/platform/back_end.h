/* Comes first in every source that is compiled for the simulator, in place of platforms/arch. The
 * compiler reports each access to memory (accesses.c); this reports the rest. */
#ifndef SY_ARCH_H
#define SY_ARCH_H

#include "platforms/arch/pair.h"
#include "platforms/atomic.h"

#define SY_SIMULATED 1
#define SY_ARCH_NAME "simulated"
#define SY_CLOCK_NAME "virtual"
#define SY_HAS_CAS_PAIR 1
#define SY_HAS_FLUSH 0
#define SY_HAS_STREAM 1
#define SY_HAS_MONITOR 0
#define SY_EACH_ARCH_FENCE(X)
#define sy_monitor_u32(word, value) sy_pause()
#define sy_monitor_u64(word, value) sy_pause()
#define sy_flush_line(address) ((void)(address))
#define sy_ticks_ordered sy_ticks
#define sy_drain sy_fence_seq_cst

void sy_pause(void);
uint64_t sy_ticks(void); /* in ns */
void sy_prefetch_write(const void *address);
void sy_store_streaming(sy_atomic_u64 *word, uint64_t value);
bool sy_cas_pair(sy_atomic_pair *pair, uint64_t first, uint64_t second, uint64_t new_first,
                 uint64_t new_second);

/* Private work, up to that reading of the clock. */
void simulated_work_until(uint64_t ticks);

/* A waiter that counted its pauses would never look the same twice: see model/polling.c. */
#include "platforms/wait.h"
void simulated_spin(void);
#define sy_spin(waiter) ((void)(waiter), simulated_spin())

/* glibc's code is not compiled for the simulator, so kernel.c stands in for its mutex. */
#include <pthread.h>
int simulated_mutex_lock(pthread_mutex_t *mutex);
int simulated_mutex_trylock(pthread_mutex_t *mutex);
int simulated_mutex_unlock(pthread_mutex_t *mutex);
#define pthread_mutex_lock simulated_mutex_lock
#define pthread_mutex_trylock simulated_mutex_trylock
#define pthread_mutex_unlock simulated_mutex_unlock

#endif
