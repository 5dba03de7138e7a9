/* The lock of my_lock.h, taken directly and then as an executor. */
#include <pthread.h>
#include <stdio.h>
#include <syncscope/mp/locked.h>

#include "my_lock.h"

SY_LOCKED_EXECUTOR(my_lock)

enum { INCREMENTS = 10000 };

static sy_my_lock_locked_executor executor;
static uint64_t counter;

static uint64_t increment(void *object, const void *unused)
{
    (void)unused;
    return ++*(uint64_t *)object;
}

static void *count(void *unused)
{
    uint64_t result;
    for (int i = 0; i < INCREMENTS; i++) {
        sy_my_lock_acquire(&executor.lock, NULL);
        counter++;
        sy_my_lock_release(&executor.lock, NULL);
        sy_my_lock_locked_call(&executor, NULL, increment, NULL, 0, &result);
    }
    return unused;
}

int main(void)
{
    pthread_t other;
    if (sy_my_lock_locked_init(&executor, &counter, NULL) != 0 ||
        pthread_create(&other, NULL, count, NULL) != 0)
        return 1;
    count(NULL);
    pthread_join(other, NULL);
    sy_my_lock_locked_destroy(&executor);
    printf("counted to %d\n", (int)counter);
    return 0;
}
