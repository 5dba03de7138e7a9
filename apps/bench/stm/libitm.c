/* The bank and the list on GCC's transactional memory, with libitm's defaults. */
#include "app_peers.h"
#include "fixture.h"

/* The linter reads this file with clang, whichever compiler builds it. */
#if defined(SY_HAVE_ITM) && !defined(__clang__)

/* These stay out of the transaction, so an abort undoes nothing that they did. */
#define OUTSIDE static __attribute__((transaction_pure, noipa))

OUTSIDE void count_attempt(void *attempts)
{
    ++*(uint64_t *)attempts;
}

OUTSIDE void report_audit(uint32_t first, uint32_t end, uint64_t total)
{
    fail_audit(first, end, total);
}

OUTSIDE void report_order(uint64_t key, uint64_t next_key)
{
    fail_order(key, next_key);
}

/* A transaction starts as setjmp does, so each has a function to itself. */
#define TRANSACTION static __attribute__((noinline))

TRANSACTION void run_transfer(void *attempts, struct transfer *transfer)
{
    uint64_t *from = &transfer->from->value;
    uint64_t *to = &transfer->to->value;
    uint64_t amount = transfer->amount;
    __transaction_atomic
    {
        count_attempt(attempts);
        *from -= amount;
        *to += amount;
    }
}

static __attribute__((transaction_safe, noinline)) void audit(const sy_stm_word *accounts,
                                                              uint32_t count)
{
    for (uint32_t first = 0; first < count; first += BRANCH_ACCOUNTS) {
        uint32_t end = branch_end(first, count);
        uint64_t total = 0;
        for (uint32_t i = first; i < end; i++)
            total += accounts[i].value;
        if (total != (uint64_t)(end - first) * OPENING_BALANCE)
            report_audit(first, end, total);
    }
}

TRANSACTION void run_audit(void *attempts, const struct stm_fixture *fixture)
{
    const sy_stm_word *accounts = fixture->accounts;
    uint32_t count = fixture->size;
    __transaction_atomic
    {
        count_attempt(attempts);
        audit(accounts, count);
    }
}

static __attribute__((transaction_safe, noinline)) uint64_t
apply(struct list_node *nodes, enum list_verb verb, uint64_t wanted, uint64_t node)
{
    uint64_t before;
    uint64_t at = 0;
    uint64_t key = 0;
    do {
        uint64_t last_key = key;
        before = at;
        at = nodes[before].next.value;
        key = nodes[at].key.value;
        if (key <= last_key)
            report_order(last_key, key);
    } while (key < wanted);

    if (verb == LIST_INSERT && key != wanted) {
        nodes[node].key.value = wanted;
        nodes[node].next.value = at;
        nodes[before].next.value = node;
    } else if (verb == LIST_REMOVE && key == wanted) {
        nodes[before].next.value = nodes[at].next.value;
    }
    return key == wanted ? at : 0;
}

TRANSACTION void run_list(void *attempts, struct list_operation *operation)
{
    struct list_node *nodes = operation->nodes;
    enum list_verb verb = operation->verb;
    uint64_t key = operation->key;
    uint64_t node = operation->node;
    uint64_t found;
    __transaction_atomic
    {
        count_attempt(attempts);
        found = apply(nodes, verb, key, node);
    }
    operation->found = found;
}

/* libitm registers a thread in its first transaction, and stops all the others to do so. */
static void enter(void *state, struct worker *self)
{
    (void)state;
    sy_stm_word *own = self->scratch;
    uint64_t attempts = 0;
    run_transfer(&attempts, &(struct transfer){.from = own, .to = own});
}

static uint64_t run(void *state, struct worker *self)
{
    const struct stm_fixture *fixture = state;
    uint64_t attempts = 0;
    uint64_t operations = stm_fixture_loop(
        fixture, (struct transactions){run_transfer, run_audit, run_list}, &attempts, self);
    fixture->tallies[self->index].aborts += attempts - operations;
    return operations;
}

const struct workload stm_libitm_workload = {
    MEASURE_THROUGHPUT, .metrics = {"abort_rate"},   .prepare = stm_fixture_prepare, .enter = enter,
    .run = run,         .finish = stm_fixture_finish};

#endif
