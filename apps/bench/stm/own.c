/* The bank and the list on our transactional memory. */
#include "fixture.h"
#include "harness/arena.h"
#include "latches.h"
#include "support/fail.h"

SY_INLINE int add_to(sy_stm_client *client, sy_stm_word *account, uint64_t amount)
{
    uint64_t balance;
    int status = sy_stm_read(client, account, &balance);
    return status != 0 ? status : sy_stm_write(client, account, balance + amount);
}

SY_INLINE int transfer_body(sy_stm_client *client, void *argument)
{
    const struct transfer *transfer = argument;
    int status = add_to(client, transfer->from, -transfer->amount);
    return status != 0 ? status : add_to(client, transfer->to, transfer->amount);
}

static int audit_body(sy_stm_client *client, void *argument)
{
    const struct stm_fixture *fixture = argument;
    sy_stm_word *accounts = fixture->accounts;
    for (uint32_t first = 0; first < fixture->size; first += BRANCH_ACCOUNTS) {
        uint32_t end = branch_end(first, fixture->size);
        uint64_t total = 0;
        for (uint32_t i = first; i < end; i++) {
            uint64_t balance;
            if (sy_stm_read(client, &accounts[i], &balance) != 0)
                return EAGAIN;
            total += balance;
        }
        if (total != (uint64_t)(end - first) * OPENING_BALANCE)
            fail_audit(first, end, total);
    }
    return 0;
}

static int list_body(sy_stm_client *client, void *argument)
{
    struct list_operation *operation = argument;
    struct list_node *nodes = operation->nodes;
    uint64_t before;
    uint64_t at = 0;
    uint64_t key = 0;
    do {
        uint64_t last_key = key;
        before = at;
        if (sy_stm_read(client, &nodes[before].next, &at) != 0 ||
            sy_stm_read(client, &nodes[at].key, &key) != 0)
            return EAGAIN;
        if (key <= last_key)
            fail_order(last_key, key);
    } while (key < operation->key);

    operation->found = key == operation->key ? at : 0;
    int status = 0;
    if (operation->verb == LIST_INSERT && !operation->found) {
        status = sy_stm_write(client, &nodes[operation->node].key, operation->key);
        status = status != 0 ? status : sy_stm_write(client, &nodes[operation->node].next, at);
        return status != 0 ? status : sy_stm_write(client, &nodes[before].next, operation->node);
    }
    if (operation->verb == LIST_REMOVE && operation->found) {
        uint64_t after;
        status = sy_stm_read(client, &nodes[at].next, &after);
        return status != 0 ? status : sy_stm_write(client, &nodes[before].next, after);
    }
    return status;
}

/* No body writes more than three words, so none is cancelled. */
SY_INLINE void run_transfer(void *client, struct transfer *transfer)
{
    sy_stm_run(client, transfer_body, transfer);
}

static void run_audit(void *client, const struct stm_fixture *fixture)
{
    sy_stm_run(client, audit_body, (void *)fixture);
}

static void run_list(void *client, struct list_operation *operation)
{
    sy_stm_run(client, list_body, operation);
}

static void prepare(void *state, const struct setup *setup)
{
    struct stm_fixture *fixture = state;
    stm_fixture_prepare(fixture, setup);
    fixture->working_clients = arena_allocate(1, sizeof *fixture->working_clients);
    sy_store_relaxed(fixture->working_clients, fixture->config.clients);
    fixture->stm = arena_allocate(1, sizeof *fixture->stm);
    must_succeed(sy_stm_init(fixture->stm, &fixture->config), "make a transactional memory");
    if (fixture->route)
        executors_prepare(&fixture->latches, setup, &fixture->stm->service.locks, 0);
}

/* A server leaves its warm-up at once, and serves the clients' from its second call. */
static uint64_t run(void *state, struct worker *self)
{
    const struct stm_fixture *fixture = state;
    if (self->index < fixture->config.servers) {
        if (!self->warming_up)
            sy_stm_serve(fixture->stm, (uint32_t)self->index);
        return 0;
    }
    size_t index = self->index - fixture->config.servers;
    sy_stm_client *client = &fixture->stm->clients[index];
    uint64_t operations = stm_fixture_loop(
        fixture, (struct transactions){run_transfer, run_audit, run_list}, client, self);
    fixture->tallies[index].aborts = client->aborts;
    return operations;
}

static void leave(void *state, struct worker *self)
{
    const struct stm_fixture *fixture = state;
    if (self->index >= fixture->config.servers &&
        sy_fetch_add_acq_rel(fixture->working_clients, UINT32_MAX) == 1)
        sy_stm_stop(fixture->stm);
}

static void enter_latched(void *fixture, struct worker *self)
{
    executors_join(&((struct stm_fixture *)fixture)->latches, self);
}

static void leave_latched(void *fixture, struct worker *self)
{
    executors_leave(&((struct stm_fixture *)fixture)->latches, self);
}

static uint64_t run_latched(void *state, struct worker *self)
{
    const struct stm_fixture *fixture = state;
    struct stm_latches latches = {fixture->latches, self->context};
    sy_stm_caller *caller = &fixture->stm->clients[self->index].caller;
    caller->route = fixture->route;
    caller->route_context = &latches;
    uint64_t operations = run(state, self);
    caller->route_context = NULL;
    return operations;
}

static bool finish(void *state, struct outcome *outcome, sy_error *error)
{
    struct stm_fixture *fixture = state;
    if (fixture->route)
        executors_finish(&fixture->latches);
    sy_stm_destroy(fixture->stm);
    return stm_fixture_finish(state, outcome, error);
}

const struct workload stm_own_workload = {MEASURE_THROUGHPUT, .metrics = {"abort_rate"},
                                          .prepare = prepare, .leave = leave,
                                          .run = run,         .finish = finish};
const struct workload stm_latched_workload = {
    MEASURE_THROUGHPUT,     .metrics = {"abort_rate"}, .prepare = prepare, .enter = enter_latched,
    .leave = leave_latched, .run = run_latched,        .finish = finish};
