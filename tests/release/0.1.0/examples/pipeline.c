/* One thread streams numbers to another through a ring, and gets their sum back on a channel. */
#include <pthread.h>
#include <stdio.h>
#include <syncscope/mp/channel.h>
#include <syncscope/mp/ring.h>

enum { COUNT = 100000 };

static sy_ring numbers;
static sy_channel answer;

static void *add_up(void *unused)
{
    long long sum = 0;
    for (int i = 0; i < COUNT; i++) {
        int number = 0;
        sy_ring_receive(&numbers, &number, sizeof number);
        sum += number;
    }
    sy_channel_send(&answer, &sum, sizeof sum);
    return unused;
}

int main(void)
{
    pthread_t adder;
    if (sy_ring_init(&numbers, 1024, sizeof(int), 0) != 0 ||
        pthread_create(&adder, NULL, add_up, NULL) != 0)
        return 1;
    for (int number = 1; number <= COUNT; number++)
        sy_ring_send(&numbers, &number, sizeof number);
    sy_ring_flush(&numbers); /* the last batch is not full */

    long long sum = 0;
    sy_channel_receive(&answer, &sum, sizeof sum, NULL);
    pthread_join(adder, NULL);
    sy_ring_destroy(&numbers);
    printf("the sum is %lld\n", sum);
    return sum == (long long)COUNT * (COUNT + 1) / 2 ? 0 : 1;
}
