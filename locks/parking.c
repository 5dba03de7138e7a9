#include "parking.h"

#include <pthread.h>
#include <string.h>

sy_parking_bucket sy_parking_table[1 << SY_PARKING_BITS];
SY_PADDED sy_atomic_u32 sy_parking_armed[1 << SY_PARKING_BITS];

/* The waiters do not exist in a child, and a lock handed to one of them would be lost. */
static void forget_waiters(void)
{
    memset(sy_parking_table, 0, sizeof sy_parking_table);
    memset(sy_parking_armed, 0, sizeof sy_parking_armed);
}

/* Early, so that this handler runs before the program's own, which may release locks. */
__attribute__((constructor(101))) static void watch_for_fork(void)
{
    pthread_atfork(NULL, NULL, forget_waiters);
}
