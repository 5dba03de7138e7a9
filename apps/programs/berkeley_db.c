/* A transactional load on Berkeley DB, for `make berkeley-db`. Threads move stock between two
 * items, or read a run of items as TPC-C's Stock Level does. Data and log stay in memory, so that
 * locks and not the disk are measured. It is an ordinary program, and uses nothing of syncscope. */
#include <db.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { ITEMS = 20000, FIRST_STOCK = 100, ITEMS_A_QUERY = 20, QUERY_PERCENT = 80, MIB = 1 << 20 };

static DB_ENV *environment;
static DB *stock;
static atomic_bool stop;

struct client {
    pthread_t thread;
    unsigned seed;
    uint64_t commits;
    uint64_t deadlocks;
};

static void must(int error, const char *what)
{
    if (error == 0)
        return;
    fprintf(stderr, "berkeley-db: %s: %s\n", what, db_strerror(error));
    _Exit(EXIT_FAILURE);
}

static DBT field(void *data, uint32_t size)
{
    return (DBT){.data = data, .size = size, .ulen = size, .flags = DB_DBT_USERMEM};
}

static int get(DB_TXN *transaction, int item, int64_t *amount, uint32_t flags)
{
    DBT key = field(&item, sizeof item);
    DBT value = field(amount, sizeof *amount);
    return stock->get(stock, transaction, &key, &value, flags);
}

static int put(DB_TXN *transaction, int item, int64_t amount)
{
    DBT key = field(&item, sizeof item);
    DBT value = field(&amount, sizeof amount);
    return stock->put(stock, transaction, &key, &value, 0);
}

static int add(DB_TXN *transaction, int item, int64_t change)
{
    int64_t amount = 0;
    int error = get(transaction, item, &amount, DB_RMW);
    return error ? error : put(transaction, item, amount + change);
}

static int transfer(DB_TXN *transaction, int from, int to)
{
    int error = add(transaction, from, -1);
    return error ? error : add(transaction, to, 1);
}

static int sum_items(DB_TXN *transaction, int first, int count, int64_t *total)
{
    int error = 0;
    for (int i = 0; i < count && !error; i++) {
        int64_t amount = 0;
        error = get(transaction, (first + i) % ITEMS, &amount, 0);
        *total += amount;
    }
    return error;
}

static void *run_client(void *argument)
{
    struct client client = *(struct client *)argument; /* off its neighbours' cache line */
    while (!atomic_load_explicit(&stop, memory_order_relaxed)) {
        DB_TXN *transaction;
        must(environment->txn_begin(environment, NULL, &transaction, 0), "begin");
        int item = rand_r(&client.seed) % ITEMS;
        int64_t total = 0;
        int error = rand_r(&client.seed) % 100 < QUERY_PERCENT
                        ? sum_items(transaction, item, ITEMS_A_QUERY, &total)
                        : transfer(transaction, item, rand_r(&client.seed) % ITEMS);
        if (error == DB_LOCK_DEADLOCK) {
            must(transaction->abort(transaction), "abort");
            client.deadlocks++;
            continue;
        }
        must(error, "transaction");
        must(transaction->commit(transaction, 0), "commit");
        client.commits++;
    }
    ((struct client *)argument)->commits = client.commits;
    ((struct client *)argument)->deadlocks = client.deadlocks;
    return NULL;
}

/* A private environment, because the interposer leaves process-shared mutexes alone. */
static void open_database(uint32_t threads)
{
    must(db_env_create(&environment, 0), "create");
    must(environment->set_cachesize(environment, 0, 32 * MIB, 1), "cache");
    must(environment->log_set_config(environment, DB_LOG_IN_MEMORY, 1), "log");
    must(environment->set_lg_bsize(environment, 64 * MIB), "log size");
    must(environment->set_lk_detect(environment, DB_LOCK_DEFAULT), "deadlock detection");
    must(environment->set_tx_max(environment, threads + 1), "transactions");
    must(environment->open(environment, NULL,
                           DB_CREATE | DB_PRIVATE | DB_THREAD | DB_INIT_LOCK | DB_INIT_LOG |
                               DB_INIT_MPOOL | DB_INIT_TXN,
                           0),
         "open");
    must(db_create(&stock, environment, 0), "create table");
    must(stock->open(stock, NULL, NULL, NULL, DB_BTREE, DB_CREATE | DB_THREAD | DB_AUTO_COMMIT, 0),
         "open table");
    for (int item = 0; item < ITEMS; item++)
        must(put(NULL, item, FIRST_STOCK), "fill");
}

static double now_s(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static void run_clients(struct client *clients, long threads, long ms)
{
    double start_s = now_s();
    for (long i = 0; i < threads; i++) {
        clients[i].seed = (unsigned)i + 1;
        must(pthread_create(&clients[i].thread, NULL, run_client, &clients[i]), "thread");
    }
    nanosleep(&(struct timespec){ms / 1000, ms % 1000 * 1000000}, NULL);
    atomic_store(&stop, true);
    double commits = 0;
    double deadlocks = 0;
    for (long i = 0; i < threads; i++) {
        pthread_join(clients[i].thread, NULL);
        commits += (double)clients[i].commits;
        deadlocks += (double)clients[i].deadlocks;
    }
    printf("%.0f transactions a second, %.0f deadlocks\n", commits / (now_s() - start_s),
           deadlocks);
}

/* 0 unless it is a number from 1 to `most`. */
static long parse_count(const char *text, long most)
{
    char *rest;
    long value = strtol(text, &rest, 10);
    return *rest == '\0' && value >= 1 && value <= most ? value : 0;
}

int main(int argc, char **argv)
{
    long threads = argc == 3 ? parse_count(argv[1], 65536) : 0;
    long ms = argc == 3 ? parse_count(argv[2], 3600000) : 0;
    if (!threads || !ms) {
        fputs("usage: berkeley-db THREADS MILLISECONDS\n", stderr);
        return 2;
    }
    struct client *clients = calloc((size_t)threads, sizeof *clients);
    if (!clients) {
        perror("berkeley-db");
        return EXIT_FAILURE;
    }
    open_database((uint32_t)threads);
    run_clients(clients, threads, ms);
    free(clients);

    int64_t total = 0;
    must(sum_items(NULL, 0, ITEMS, &total), "count");
    must(stock->close(stock, 0), "close table");
    must(environment->close(environment, 0), "close");
    if (total != (int64_t)ITEMS * FIRST_STOCK) {
        fputs("berkeley-db: the stock does not add up\n", stderr);
        return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}
