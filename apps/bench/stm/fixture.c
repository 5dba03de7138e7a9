#include "fixture.h"

#include <inttypes.h>

#include "harness/arena.h"
#include "support/fail.h"

void fail_audit(uint32_t first, uint32_t end, uint64_t total)
{
    fail_run("check failed: an audit saw a half-done transfer: accounts %u to %u held %" PRId64
             ", not %u",
             first, end - 1, (int64_t)total, (end - first) * OPENING_BALANCE);
}

void fail_order(uint64_t key, uint64_t next_key)
{
    fail_run("check failed: a search saw key %" PRIu64 " after %" PRIu64, next_key, key);
}

static void open_bank(struct stm_trial *trial)
{
    trial->accounts = arena_allocate(trial->size, sizeof *trial->accounts);
    for (uint64_t i = 0; i < trial->size; i++) {
        sy_store_relaxed(&trial->accounts[i], OPENING_BALANCE);
        trial->first_checksum += i * OPENING_BALANCE;
    }
}

/* Every other key, on nodes in a random order, as reuse would leave them. */
static void open_list(struct stm_trial *trial, uint64_t random)
{
    uint32_t *order = arena_allocate(trial->size, sizeof *order);
    for (uint32_t i = 0; i < trial->size; i++)
        order[i] = FIRST_NODE + i;
    random_draw(&random, order, trial->size, trial->size);
    trial->nodes = arena_allocate(FIRST_NODE + trial->size, sizeof *trial->nodes);
    struct list_node *last = &trial->nodes[HEAD];
    for (uint64_t i = 0; i < trial->size; i++) {
        sy_store_relaxed(&last->next, order[i]);
        last = &trial->nodes[order[i]];
        sy_store_relaxed(&last->key, 2 * i + 1);
        trial->first_checksum += 2 * i + 1;
    }
    sy_store_relaxed(&last->next, TAIL);
    sy_store_relaxed(&trial->nodes[TAIL].key, UINT64_MAX);
}

void stm_trial_prepare(void *state, const struct stage *stage)
{
    struct stm_trial *trial = state;
    sy_set_wait_policy(trial->wait);
    trial->first_checksum = 0;
    if (trial->is_list)
        open_list(trial, stage->seed);
    else
        open_bank(trial);
    trial->tallies = arena_allocate(trial->config.clients, sizeof *trial->tallies);
}

static bool check_bank(const struct stm_trial *trial, uint64_t *checksum, sy_error *error)
{
    uint64_t surplus = 0;
    for (uint64_t i = 0; i < trial->size; i++) {
        surplus += sy_load_relaxed(&trial->accounts[i]) - OPENING_BALANCE;
        *checksum += i * sy_load_relaxed(&trial->accounts[i]);
    }
    return surplus == 0 || sy_fail(error, "the bank's total is off by %" PRId64, (int64_t)surplus);
}

static bool check_list(const struct stm_trial *trial, uint64_t *checksum, sy_error *error)
{
    uint32_t nodes = 0;
    uint64_t key = 0;
    for (uint64_t at = sy_load_relaxed(&trial->nodes[HEAD].next); at != TAIL;
         at = sy_load_relaxed(&trial->nodes[at].next), nodes++) {
        if (sy_load_relaxed(&trial->nodes[at].key) <= key)
            return sy_fail(error, "the list is out of order after key %" PRIu64, key);
        key = sy_load_relaxed(&trial->nodes[at].key);
        *checksum += key;
    }
    for (uint32_t i = 0; i < trial->config.clients; i++)
        nodes += trial->tallies[i].spare != 0;
    return nodes == trial->size ||
           sy_fail(error, "%u of the list's %u nodes are accounted for", nodes, trial->size);
}

bool stm_trial_finish(void *state, struct outcome *outcome, sy_error *error)
{
    const struct stm_trial *trial = state;
    uint64_t expected = trial->first_checksum;
    uint64_t aborts = 0;
    for (uint32_t i = 0; i < trial->config.clients; i++) {
        expected += trial->tallies[i].checksum;
        aborts += trial->tallies[i].aborts;
    }
    outcome->metrics[0] = aborts > 0 ? (double)aborts / (double)(aborts + outcome->operations) : 0;
    uint64_t checksum = 0;
    if (!(trial->is_list ? check_list : check_bank)(trial, &checksum, error))
        return false;
    return checksum == expected ||
           sy_fail(error, "the memory does not hold what the committed transactions wrote");
}
