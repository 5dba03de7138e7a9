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
    const struct stm_trial *trial = argument;
    sy_stm_word *accounts = trial->accounts;
    for (uint32_t first = 0; first < trial->size; first += BRANCH_ACCOUNTS) {
        uint32_t end = branch_end(first, trial->size);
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

static void run_audit(void *client, const struct stm_trial *trial)
{
    sy_stm_run(client, audit_body, (void *)trial);
}

static void run_list(void *client, struct list_operation *operation)
{
    sy_stm_run(client, list_body, operation);
}

/* A client for each of thousands of executors is too slow to make while the clock runs. */
static void prepare_latches(struct stm_trial *trial, const struct stage *stage)
{
    crew_prepare(&trial->latches, stage, &trial->stm->service.locks, 0);
    if (trial->latches.mechanism->traits & SY_EXECUTOR_ANY_CLIENT)
        return;
    for (uint32_t i = 0; i < trial->config.clients; i++) {
        struct worker stand_in = {.scratch = arena_allocate(1, WORKER_SCRATCH_BYTES)};
        trial->tallies[i].latch_clients = crew_join(&trial->latches, &stand_in);
    }
}

static void finish_latches(struct stm_trial *trial)
{
    for (uint32_t i = 0; i < trial->config.clients; i++)
        if (trial->tallies[i].latch_clients)
            crew_leave(&trial->latches, &(struct worker){0}, trial->tallies[i].latch_clients);
    crew_finish(&trial->latches);
}

static void prepare(void *state, const struct stage *stage)
{
    struct stm_trial *trial = state;
    stm_trial_prepare(trial, stage);
    trial->working_clients = arena_allocate(1, sizeof *trial->working_clients);
    sy_store_relaxed(trial->working_clients, trial->config.clients);
    trial->stm = arena_allocate(1, sizeof *trial->stm);
    int status = sy_stm_init(trial->stm, &trial->config);
    if (status != 0)
        fail_run("cannot make a transactional memory: %s", strerror(status));
    if (trial->route)
        prepare_latches(trial, stage);
}

/* A server leaves its warm-up at once, and serves the clients' from its second call. */
static uint64_t run(void *state, struct worker *self)
{
    const struct stm_trial *trial = state;
    if (self->index < trial->config.servers) {
        if (!self->warming_up)
            sy_stm_serve(trial->stm, (uint32_t)self->index);
        return 0;
    }
    size_t index = self->index - trial->config.servers;
    sy_stm_client *client = &trial->stm->clients[index];
    uint64_t operations = stm_trial_loop(
        trial, (struct transactions){run_transfer, run_audit, run_list}, client, self);
    trial->tallies[index].aborts = client->aborts;
    if (!self->warming_up && sy_fetch_add_acq_rel(trial->working_clients, UINT32_MAX) == 1)
        sy_stm_stop(trial->stm);
    return operations;
}

static uint64_t run_latched(void *state, struct worker *self)
{
    const struct stm_trial *trial = state;
    void *early = trial->tallies[self->index].latch_clients;
    struct stm_latches latches = {trial->latches, early ? early : crew_join(&trial->latches, self)};
    sy_stm_caller *caller = &trial->stm->clients[self->index].caller;
    caller->route = trial->route;
    caller->route_context = &latches;
    uint64_t operations = run(state, self);
    caller->route_context = NULL;
    if (!early)
        crew_leave(&trial->latches, self, latches.clients);
    return operations;
}

static bool finish(void *state, struct outcome *outcome, sy_error *error)
{
    struct stm_trial *trial = state;
    if (trial->route)
        finish_latches(trial);
    sy_stm_destroy(trial->stm);
    return stm_trial_finish(state, outcome, error);
}

const struct workload stm_own_workload = {MEASURE_THROUGHPUT, .metrics = {"abort_rate"},
                                          .prepare = prepare, .run = run, .finish = finish};
const struct workload stm_latched_workload = {MEASURE_THROUGHPUT, .metrics = {"abort_rate"},
                                              .prepare = prepare, .run = run_latched,
                                              .finish = finish};
