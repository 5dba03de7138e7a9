/* What the transactional memories work on, apart from how each runs a transaction: a bank, or a
 * sorted list. */
#ifndef APPS_BENCH_STM_FIXTURE_H
#define APPS_BENCH_STM_FIXTURE_H

#include "apps/stm.h"
#include "harness/workload.h"
#include "mp/bench/executors.h"
#include "support/random.h"

/* Money stays in its branch, so an audit has a total to check after each, long before it knows
 * whether it will commit. */
enum { BRANCH_ACCOUNTS = 128, OPENING_BALANCE = 1000 };

enum { HEAD, TAIL, FIRST_NODE };

struct list_node {
    _Alignas(SY_STM_STRIPE_BYTES) sy_stm_word key;
    sy_stm_word next; /* an index. The tail has the largest key */
};

/* One client's record of its committed work. */
struct stm_tally {
    SY_PADDED uint64_t checksum; /* its change to the sum of keys, or of balances by position */
    uint64_t aborts;
    uint64_t spare; /* a node that is not in the list; or 0 */
};

struct stm_fixture {
    bool is_list;
    uint32_t size;         /* accounts, or the keys in the list at first */
    uint32_t read_percent; /* audits, or searches */
    sy_stm_config config;
    sy_wait_policy wait;
    sy_stm_route route; /* to the latches; or NULL, for what the config says */
    struct executor_set latches;
    /* Made anew for each sample. */
    sy_stm *stm;
    sy_stm_word *accounts;
    struct list_node *nodes;
    struct stm_tally *tallies;
    sy_atomic_u32 *working_clients;
    uint64_t first_checksum;
};

void stm_fixture_prepare(void *state, const struct setup *setup);
bool stm_fixture_finish(void *state, struct outcome *outcome, sy_error *error);
_Noreturn void fail_audit(uint32_t first, uint32_t end, uint64_t total);
_Noreturn void fail_order(uint64_t key, uint64_t next_key);

extern const struct workload stm_own_workload;
extern const struct workload stm_latched_workload;
extern const struct workload stm_libitm_workload;

struct transfer {
    sy_stm_word *from, *to;
    uint64_t amount;
};

enum list_verb { LIST_SEARCH, LIST_INSERT, LIST_REMOVE };

struct list_operation {
    struct list_node *nodes;
    enum list_verb verb;
    uint64_t key;
    uint64_t node;  /* the one to insert */
    uint64_t found; /* the result: the node that had the key, or 0 */
};

/* A memory's transactions, each run until it commits. */
struct transactions {
    void (*transfer)(void *client, struct transfer *transfer);
    void (*audit)(void *client, const struct stm_fixture *fixture);
    void (*list)(void *client, struct list_operation *operation);
};

/* Not SY_INLINE, which GCC refuses for a function that transactions call. */
static inline uint32_t branch_end(uint32_t first, uint32_t accounts)
{
    return accounts - first < BRANCH_ACCOUNTS ? accounts : first + BRANCH_ACCOUNTS;
}

SY_INLINE void bank_step(const struct stm_fixture *fixture, struct transactions run, void *client,
                         struct stm_tally *tally, uint64_t *random)
{
    uint64_t bits = random_next(random);
    if ((bits & 0xffff) * 100 >> 16 < fixture->read_percent) {
        run.audit(client, fixture);
        return;
    }
    uint32_t from = (uint32_t)((bits >> 32) * fixture->size >> 32);
    uint32_t first = from - from % BRANCH_ACCOUNTS;
    uint32_t to =
        first +
        (uint32_t)((bits >> 16 & 0xffff) * (branch_end(first, fixture->size) - first) >> 16);
    struct transfer transfer = {&fixture->accounts[from], &fixture->accounts[to], 1 + bits % 8};
    run.transfer(client, &transfer);
    tally->checksum += transfer.amount * ((uint64_t)to - from);
}

/* An update inserts the client's spare node if it has one, and otherwise removes a node to be the
 * next. So the list keeps its length, and a node is reused while others may still be on it. */
SY_INLINE void list_step(const struct stm_fixture *fixture, struct transactions run, void *client,
                         struct stm_tally *tally, uint64_t *random)
{
    enum list_verb update = tally->spare ? LIST_INSERT : LIST_REMOVE;
    struct list_operation operation = {.nodes = fixture->nodes, .node = tally->spare};
    operation.verb = random_below(random, 100) < fixture->read_percent ? LIST_SEARCH : update;
    operation.key = 1 + random_below(random, 2 * fixture->size);
    run.list(client, &operation);
    if (operation.verb == LIST_INSERT && !operation.found) {
        tally->spare = 0;
        tally->checksum += operation.key;
    } else if (operation.verb == LIST_REMOVE && operation.found) {
        tally->spare = operation.found;
        tally->checksum -= operation.key;
    }
}

SY_INLINE uint64_t stm_fixture_loop(const struct stm_fixture *fixture, struct transactions run,
                                    void *client, struct worker *self)
{
    struct stm_tally *tally = &fixture->tallies[self->index - fixture->config.servers];
    uint64_t random = self->random;
    uint64_t operations = 0;
    for (; keep_running(self->stop); operations++) {
        if (fixture->is_list)
            list_step(fixture, run, client, tally, &random);
        else
            bank_step(fixture, run, client, tally, &random);
    }
    self->random = random;
    return operations;
}

#endif
