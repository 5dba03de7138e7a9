/* Queue delegation with futures: each thread asks for several order numbers, gets on with other
 * work, and collects them when it needs them. */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <syncscope/mp/qd.h>

enum { THREADS = 3, ROUNDS = 500, PENDING = 4, ORDERS = THREADS * ROUNDS * PENDING };

static sy_qd_executor desk;
static uint64_t price_of_order[ORDERS];

static uint64_t draw_number(void *next_number, const void *arguments)
{
    (void)arguments;
    return (*(uint64_t *)next_number)++;
}

static void *clerk_main(void *unused)
{
    sy_qd_client client;
    if (sy_qd_join(&desk, &client) != 0)
        abort();
    for (int round = 0; round < ROUNDS; round++) {
        sy_future numbers[PENDING];
        uint64_t prices[PENDING];
        for (int i = 0; i < PENDING; i++)
            sy_qd_submit(&desk, &client, draw_number, NULL, 0, &numbers[i]);
        for (int i = 0; i < PENDING; i++) /* meanwhile, another thread may be drawing them */
            prices[i] = 100 + (uint64_t)round * (uint64_t)i;
        for (int i = 0; i < PENDING; i++)
            price_of_order[sy_future_await(&numbers[i])] = prices[i];
    }
    sy_qd_leave(&desk, &client);
    return unused;
}

int main(void)
{
    uint64_t next_number = 0;
    pthread_t threads[THREADS];
    if (sy_qd_init(&desk, &next_number, NULL) != 0)
        return 1;
    for (int t = 0; t < THREADS; t++)
        if (pthread_create(&threads[t], NULL, clerk_main, NULL) != 0)
            abort();
    for (int t = 0; t < THREADS; t++)
        pthread_join(threads[t], NULL);
    sy_qd_destroy(&desk);
    int priced = 0;
    for (int i = 0; i < ORDERS; i++)
        priced += price_of_order[i] != 0;
    printf("%d of %d orders have a number of their own\n", priced, ORDERS);
    return priced != ORDERS;
}
