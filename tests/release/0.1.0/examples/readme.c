#include <pthread.h>
#include <stdio.h>
#include <syncscope/locks/adaptive.h>

static sy_adaptive_lock lock; /* ready when zeroed */
static long counter;

static void *count(void *unused)
{
    for (int i = 0; i < 100000; i++) {
        sy_adaptive_acquire(&lock, NULL);
        counter++;
        sy_adaptive_release(&lock, NULL);
    }
    return unused;
}

int main(void)
{
    pthread_t other;
    if (pthread_create(&other, NULL, count, NULL) != 0)
        return 1;
    count(NULL);
    pthread_join(other, NULL);
    printf("counted to %ld\n", counter);
}
