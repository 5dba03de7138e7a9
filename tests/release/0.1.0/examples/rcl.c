/* Remote Core Locking: a mailbox whose sections wait on a condition, and nest a second lock. */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <syncscope/mp/rcl.h>

enum { LETTERS = 100 };

static sy_rcl_server server;
static sy_rcl_lock mailbox_lock, total_lock;
static sy_rcl_condition changed;

static uint64_t add(void *total, const void *amount)
{
    return *(uint64_t *)total += *(const uint64_t *)amount;
}

/* The mailbox holds one letter, or 0. While a section waits, the server runs the others. */
static uint64_t put(void *object, const void *letter)
{
    uint64_t *mailbox = (uint64_t *)object;
    while (*mailbox != 0)
        sy_rcl_wait(&changed, &mailbox_lock);
    *mailbox = *(const uint64_t *)letter;
    sy_rcl_broadcast(&changed);
    return 0;
}

static uint64_t take(void *object, const void *unused)
{
    uint64_t *mailbox = (uint64_t *)object;
    uint64_t total = 0;
    (void)unused;
    while (*mailbox == 0)
        sy_rcl_wait(&changed, &mailbox_lock);
    sy_rcl_execute(NULL, &total_lock, add, mailbox, sizeof *mailbox, &total);
    *mailbox = 0;
    sy_rcl_broadcast(&changed);
    return total;
}

static void repeat(sy_section section)
{
    sy_rcl_client client;
    if (sy_rcl_client_join(&client, &server) != 0)
        abort();
    for (uint64_t letter = 1; letter <= LETTERS; letter++)
        sy_rcl_execute(&client, &mailbox_lock, section, &letter, sizeof letter, NULL);
    sy_rcl_client_leave(&client);
}

static void *sender_main(void *unused)
{
    repeat(put);
    return unused;
}

int main(void)
{
    uint64_t mailbox = 0;
    uint64_t total = 0;
    pthread_t sender;
    if (sy_rcl_server_start(&server, NULL) != 0)
        return 1;
    sy_rcl_lock_init(&mailbox_lock, &server, &mailbox);
    sy_rcl_lock_init(&total_lock, &server, &total);
    sy_rcl_condition_init(&changed);
    if (pthread_create(&sender, NULL, sender_main, NULL) != 0)
        abort();
    repeat(take);
    pthread_join(sender, NULL);
    printf("total %d, use rate %.2f\n", (int)total, sy_rcl_server_statistics(&server).use_rate);
    sy_rcl_server_destroy(&server);
    return total == LETTERS * (LETTERS + 1) / 2 ? 0 : 1;
}
