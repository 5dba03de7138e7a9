/* What every executor must do, with more clients than most test machines have CPUs. */
#include "mp/executor.h"

#include <limits.h>
#include <sched.h>
#include <signal.h>

#include "tests/tap.h"

enum { CLIENTS = 8, CLUSTERS = 4, STRESS_NS = 40000000, LEAST_REQUESTS = 40 };

static struct ledger {
    uint64_t next[CLIENTS]; /* each client's next sequence number */
    uint64_t total;
    bool busy;
} ledger;

struct entry {
    uint64_t client;
    uint64_t sequence;
    uint64_t checksum;
    uint64_t *receipt; /* NULL for a post */
};

static const char *name;
static sy_executor *executor;
static uint64_t sent[CLIENTS];
static unsigned posts_in_ten;

/* Results take every bit, and include the values that a mechanism might keep for itself. */
static uint64_t result_for(uint64_t sequence)
{
    return sequence % 2   ? UINT64_MAX - sequence / 2 % 4
           : sequence % 4 ? sequence << 61
                          : sequence / 4 % 4;
}

static uint64_t record(void *object, const void *arguments)
{
    struct ledger *book = object;
    const struct entry *entry = arguments;
    CHECK(book == &ledger && !book->busy);
    book->busy = true;
    CHECK(entry->checksum == ~(entry->client + entry->sequence));
    CHECK(book->next[entry->client]++ == entry->sequence);
    if (++book->total % 101 == 0)
        sy_yield(); /* lets requests pile up, even on one CPU */
    if (entry->receipt)
        *entry->receipt = book->total;
    book->busy = false;
    return result_for(entry->sequence);
}

static void send_one(sy_client *client, unsigned index, uint64_t *latest_receipt)
{
    uint64_t sequence = sent[index]++;
    struct entry entry = {index, sequence, ~(index + sequence), NULL};
    if (sequence * 7 % 10 < posts_in_ten) {
        CHECK(sy_post(client, record, &entry, sizeof entry) == 0);
        memset(&entry, 0xff, sizeof entry); /* the post must have taken a copy */
        sy_compiler_barrier();
        return;
    }
    uint64_t receipt = 0;
    uint64_t result;
    entry.receipt = &receipt;
    CHECK(sy_call(client, record, &entry, sizeof entry, &result) == 0);
    CHECK(result == result_for(sequence) && receipt > *latest_receipt);
    *latest_receipt = receipt;
}

/* Comes and goes, and moves to another cluster each time. */
static void client_main(unsigned index)
{
    uint64_t end = sy_now_ns() + STRESS_NS;
    uint64_t latest_receipt = 0;
    for (unsigned visit = 0; sent[index] < LEAST_REQUESTS || sy_now_ns() < end; visit++) {
        sy_client *client;
        sy_assign_place((sy_place){(index + visit) % CLUSTERS, index / CLUSTERS});
        CHECK(sy_executor_join(executor, &client) == 0);
        for (unsigned i = 0; i <= visit % 5 * 8; i++)
            send_one(client, index, &latest_receipt);
        sy_executor_leave(client);
    }
}

static void stress(unsigned posts, const sy_executor_config *config)
{
    memset(&ledger, 0, sizeof ledger);
    memset(sent, 0, sizeof sent);
    posts_in_ten = posts;
    CHECK(sy_executor_create(&executor, name, &ledger, config) == 0);
    run_threads(CLIENTS, client_main);
    sy_executor_destroy(executor);
    CHECK(memcmp(sent, ledger.next, sizeof sent) == 0);
}

static void runs_each_request_once_and_in_order(void)
{
    const sy_executor_config config = {.clients = CLIENTS, .shape = {CLUSTERS, 2}};
    stress(0, &config);
    stress(5, NULL);
    stress(10, &config);
}

static uint64_t count(void *object, const void *arguments)
{
    (void)arguments;
    return ++*(uint64_t *)object;
}

/* A mechanism need not have a limit on clients, but must enforce one that it has. */
static void refuses_what_it_cannot_take(void)
{
    uint64_t counter = 0;
    uint64_t result;
    sy_client *clients[CLIENTS];
    const char large[SY_ARGUMENT_BYTES + 1] = "";
    const sy_executor_config newer = {.reserved.words[3] = 1};
    CHECK(sy_executor_create(&executor, name, &counter, &newer) == EINVAL);
    CHECK(sy_executor_create(&executor, name, &counter, &(sy_executor_config){.clients = 2}) == 0);
    size_t joined = 0;
    int status = 0;
    while (joined < CLIENTS && (status = sy_executor_join(executor, &clients[joined])) == 0)
        joined++;
    CHECK(joined == CLIENTS || (joined == 2 && status == EUSERS));
    CHECK(sy_call(clients[0], count, large, sizeof large, NULL) == EMSGSIZE);
    CHECK(sy_post(clients[0], count, large, sizeof large) == EMSGSIZE);
    for (size_t i = 0; i < joined; i++) {
        CHECK(sy_call(clients[i], count, NULL, 0, &result) == 0 && result == i + 1);
        sy_executor_leave(clients[i]);
    }
    sy_executor_destroy(executor);
}

static unsigned allocations_left;
static unsigned live_blocks;

static void *allocate_while_allowed(size_t bytes)
{
    if (allocations_left == 0)
        return NULL;
    allocations_left--;
    live_blocks++;
    return aligned_alloc(SY_PAD_BYTES, bytes);
}

static void release_counted(void *block)
{
    live_blocks--;
    free(block);
}

static int create_and_call(void)
{
    uint64_t counter = 0;
    sy_client *client;
    const sy_executor_config config = {.shape = {2, 2}};
    int status = sy_executor_create(&executor, name, &counter, &config);
    if (status != 0)
        return status;
    int pinned = sy_executor_pin_server(executor, UINT_MAX);
    CHECK(pinned == EINVAL || pinned == 0); /* whatever memory is left */
    if ((status = sy_executor_join(executor, &client)) == 0) {
        CHECK(sy_call(client, count, NULL, 0, NULL) == 0 && counter == 1);
        sy_executor_leave(client);
    }
    sy_executor_destroy(executor);
    return status;
}

/* Memory runs out at each allocation in turn. */
static void leaks_nothing_when_memory_runs_out(void)
{
    static const sy_allocator scarce = {allocate_while_allowed, release_counted};
    sy_set_allocator(&scarce);
    int status = ENOMEM;
    for (unsigned allowed = 0; status != 0; allowed++) {
        allocations_left = allowed;
        status = create_and_call();
        CHECK(status == ENOMEM || (status == 0 && allowed > 0));
        CHECK(live_blocks == 0);
    }
    sy_set_allocator(NULL);
}

static void keeps_its_promises(void)
{
    runs_each_request_once_and_in_order();
    refuses_what_it_cannot_take();
    leaks_nothing_when_memory_runs_out();
}

static void an_unknown_name_is_an_error(void)
{
    CHECK(sy_executor_create(&executor, "frobnicate", NULL, NULL) == ENOENT);
}

static uint64_t describe_thread(void *object, const void *arguments)
{
    (void)arguments;
    pthread_sigmask(SIG_BLOCK, NULL, object);
    return (uint64_t)sched_getcpu();
}

static void a_server_is_pinned_and_takes_no_signals_but_faults(void)
{
    sigset_t blocked;
    sy_client *client;
    uint64_t found;
    unsigned cpu = (unsigned)sched_getcpu();
    CHECK(sy_executor_create(&executor, "server", &blocked, NULL) == 0);
    CHECK(sy_executor_pin_server(executor, UINT_MAX) == EINVAL);
    CHECK(sy_executor_pin_server(executor, cpu) == 0);
    CHECK(sy_executor_join(executor, &client) == 0);
    CHECK(sy_call(client, describe_thread, NULL, 0, &found) == 0 && found == cpu);
    CHECK(sigismember(&blocked, SIGINT) && !sigismember(&blocked, SIGSEGV));
    sy_executor_leave(client);
    sy_executor_destroy(executor);
}

/* Arguments pick the executors to test. */
int main(int argc, char **argv)
{
    RUN(an_unknown_name_is_an_error);
    RUN(a_server_is_pinned_and_takes_no_signals_but_faults);
    for (size_t i = 0; (name = argc > 1 ? argv[i + 1] : sy_executor_name(i)); i++)
        tap_run(name, keeps_its_promises);
    return 0;
}
