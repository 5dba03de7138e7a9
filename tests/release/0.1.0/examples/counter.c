/* Threads share a counter under the adaptive lock, which needs no setting up. */
#include <pthread.h>
#include <stdio.h>
#include <syncscope/locks/adaptive.h>

enum { THREADS = 4, INCREMENTS = 100000 };

static sy_adaptive_lock lock;
static long counter;

static void *count(void *unused)
{
    for (int i = 0; i < INCREMENTS; i++) {
        sy_adaptive_acquire(&lock, NULL);
        counter++;
        sy_adaptive_release(&lock, NULL);
    }
    return unused;
}

int main(void)
{
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++)
        if (pthread_create(&threads[i], NULL, count, NULL) != 0)
            return 1;
    for (int i = 0; i < THREADS; i++)
        pthread_join(threads[i], NULL);
    printf("counted to %ld\n", counter);
    return counter == (long)THREADS * INCREMENTS ? 0 : 1;
}
