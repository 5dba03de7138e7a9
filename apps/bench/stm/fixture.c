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

static void open_bank(struct stm_fixture *fixture)
{
    fixture->accounts = arena_allocate(fixture->size, sizeof *fixture->accounts);
    for (uint64_t i = 0; i < fixture->size; i++) {
        sy_store_relaxed(&fixture->accounts[i], OPENING_BALANCE);
        fixture->first_checksum += i * OPENING_BALANCE;
    }
}

/* Every other key, on nodes in a random order, as reuse would leave them. */
static void open_list(struct stm_fixture *fixture, uint64_t random)
{
    uint32_t *order = arena_allocate(fixture->size, sizeof *order);
    for (uint32_t i = 0; i < fixture->size; i++)
        order[i] = FIRST_NODE + i;
    random_draw(&random, order, fixture->size, fixture->size);
    fixture->nodes = arena_allocate(FIRST_NODE + fixture->size, sizeof *fixture->nodes);
    struct list_node *last = &fixture->nodes[HEAD];
    for (uint64_t i = 0; i < fixture->size; i++) {
        sy_store_relaxed(&last->next, order[i]);
        last = &fixture->nodes[order[i]];
        sy_store_relaxed(&last->key, 2 * i + 1);
        fixture->first_checksum += 2 * i + 1;
    }
    sy_store_relaxed(&last->next, TAIL);
    sy_store_relaxed(&fixture->nodes[TAIL].key, UINT64_MAX);
}

void stm_fixture_prepare(void *state, const struct setup *setup)
{
    struct stm_fixture *fixture = state;
    sy_set_wait_policy(fixture->wait);
    fixture->first_checksum = 0;
    if (fixture->is_list)
        open_list(fixture, setup->seed);
    else
        open_bank(fixture);
    fixture->tallies = arena_allocate(fixture->config.clients, sizeof *fixture->tallies);
}

static bool check_bank(const struct stm_fixture *fixture, uint64_t *checksum, sy_error *error)
{
    uint64_t surplus = 0;
    for (uint64_t i = 0; i < fixture->size; i++) {
        surplus += sy_load_relaxed(&fixture->accounts[i]) - OPENING_BALANCE;
        *checksum += i * sy_load_relaxed(&fixture->accounts[i]);
    }
    return surplus == 0 || sy_fail(error, "the bank's total is off by %" PRId64, (int64_t)surplus);
}

static bool check_list(const struct stm_fixture *fixture, uint64_t *checksum, sy_error *error)
{
    uint32_t nodes = 0;
    uint64_t key = 0;
    for (uint64_t at = sy_load_relaxed(&fixture->nodes[HEAD].next); at != TAIL;
         at = sy_load_relaxed(&fixture->nodes[at].next), nodes++) {
        if (sy_load_relaxed(&fixture->nodes[at].key) <= key)
            return sy_fail(error, "the list is out of order after key %" PRIu64, key);
        key = sy_load_relaxed(&fixture->nodes[at].key);
        *checksum += key;
    }
    for (uint32_t i = 0; i < fixture->config.clients; i++)
        nodes += fixture->tallies[i].spare != 0;
    return nodes == fixture->size ||
           sy_fail(error, "%u of the list's %u nodes are accounted for", nodes, fixture->size);
}

bool stm_fixture_finish(void *state, struct outcome *outcome, sy_error *error)
{
    const struct stm_fixture *fixture = state;
    uint64_t expected = fixture->first_checksum;
    uint64_t aborts = 0;
    for (uint32_t i = 0; i < fixture->config.clients; i++) {
        expected += fixture->tallies[i].checksum;
        aborts += fixture->tallies[i].aborts;
    }
    outcome->metrics[0] = aborts > 0 ? (double)aborts / (double)(aborts + outcome->operations) : 0;
    uint64_t checksum = 0;
    if (!(fixture->is_list ? check_list : check_bank)(fixture, &checksum, error))
        return false;
    return checksum == expected ||
           sy_fail(error, "the memory does not hold what the committed transactions wrote");
}
