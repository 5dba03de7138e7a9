/* A tally, written once and run under every lock and delegation mechanism. */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <syncscope/mp/executor.h>

enum { THREADS = 3, ADDITIONS = 1000 };

static uint64_t add(void *object, const void *arguments)
{
    return *(uint64_t *)object += *(const uint64_t *)arguments;
}

static void *client_main(void *executor)
{
    sy_client *client;
    uint64_t amount = 2;
    uint64_t total;
    if (sy_executor_join((sy_executor *)executor, &client) != 0)
        abort();
    for (int i = 1; i < ADDITIONS; i++)
        sy_post(client, add, &amount, sizeof amount); /* does not wait, where it need not */
    sy_call(client, add, &amount, sizeof amount, &total);
    sy_executor_leave(client);
    return NULL;
}

int main(void)
{
    for (size_t i = 0; sy_executor_name(i); i++) {
        uint64_t tally = 0;
        sy_executor *executor;
        pthread_t threads[THREADS];
        if (sy_executor_create(&executor, sy_executor_name(i), &tally, NULL) != 0)
            return 1;
        for (int t = 0; t < THREADS; t++)
            if (pthread_create(&threads[t], NULL, client_main, executor) != 0)
                abort();
        for (int t = 0; t < THREADS; t++)
            pthread_join(threads[t], NULL);
        sy_executor_destroy(executor);
        printf("%s: %d\n", sy_executor_name(i), (int)tally);
        if (tally != (uint64_t)2 * THREADS * ADDITIONS)
            return 1;
    }
    return 0;
}
