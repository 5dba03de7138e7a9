/* Each transfer holds two CLH locks, and so uses two contexts. Any other lock reads the same. */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <syncscope/locks/clh.h>

enum { THREADS = 3, ACCOUNTS = 5, TRANSFERS = 2000 };

static struct {
    sy_clh_lock lock;
    long balance;
} accounts[ACCOUNTS];

static void *move_money(void *unused)
{
    sy_clh_context first;
    sy_clh_context second;
    if (sy_clh_context_init(&first) != 0 || sy_clh_context_init(&second) != 0)
        abort();
    for (int i = 0; i < TRANSFERS; i++) {
        int from = i % (ACCOUNTS - 1); /* the lower first, so that there is no deadlock */
        sy_clh_acquire(&accounts[from].lock, &first);
        sy_clh_acquire(&accounts[from + 1].lock, &second);
        accounts[from].balance--;
        sy_clh_release(&accounts[from].lock, &first);
        accounts[from + 1].balance++;
        sy_clh_release(&accounts[from + 1].lock, &second);
    }
    sy_clh_context_destroy(&first);
    sy_clh_context_destroy(&second);
    return unused;
}

int main(void)
{
    pthread_t threads[THREADS];
    for (int i = 0; i < ACCOUNTS; i++)
        if (sy_clh_init(&accounts[i].lock, NULL) != 0)
            return 1;
    for (int i = 0; i < THREADS; i++)
        if (pthread_create(&threads[i], NULL, move_money, NULL) != 0)
            return 1;
    for (int i = 0; i < THREADS; i++)
        pthread_join(threads[i], NULL);
    long total = 0;
    for (int i = 0; i < ACCOUNTS; i++) {
        total += accounts[i].balance;
        sy_clh_destroy(&accounts[i].lock);
    }
    printf("the balances add up to %ld\n", total);
    return total == 0 ? 0 : 1;
}
