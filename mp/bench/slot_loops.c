/* Timed round trips over one line: the slot, and the bare ping-pong that is its limit. */
#include "message_fixture.h"
#include "mp/slot.h"

static void prepare(void *state, const struct setup *setup)
{
    message_prepare(state, setup, sizeof(sy_slot));
}

static void serve_slot(struct message_fixture *fixture)
{
    sy_slot *slot = fixture->lines;
    uint64_t message[MESSAGE_WORDS] = {0};
    uint64_t received = 0;
    for (;; received++) {
        sy_slot_accept(slot, message, sizeof message);
        if (SY_UNLIKELY(message[0] == LAST_MESSAGE))
            break;
        SY_UNROLL
        for (size_t i = 0; i < MESSAGE_WORDS; i++)
            message[i] = ~message[i];
        sy_slot_respond(slot, message, sizeof message);
    }
    message_report(fixture, received, 0);
}

static uint64_t run_slot(void *state, struct worker *self)
{
    struct message_fixture *fixture = state;
    if (self->index == 0) {
        serve_slot(fixture);
        return 0;
    }
    sy_slot *slot = fixture->lines;
    const sy_atomic_u32 *stop = self->stop;
    uint64_t message[MESSAGE_WORDS];
    uint64_t sent = 0;
    uint64_t wrong = 0;
    for (; keep_running(stop); sent++) {
        message_fill(message, MESSAGE_WORDS, sent);
        sy_slot_call(slot, message, sizeof message, message, sizeof message);
        wrong += !message_is(message, MESSAGE_WORDS, ~sent);
    }
    message_fill(message, MESSAGE_WORDS, LAST_MESSAGE);
    sy_slot_request(slot, message, sizeof message);
    message_report(fixture, 0, wrong);
    return sent;
}

enum { AT_CLIENT, AT_SERVER, GAME_OVER };

static uint64_t run_pingpong(void *state, struct worker *self)
{
    struct message_fixture *fixture = state;
    sy_atomic_u32 *ball = fixture->lines;
    uint64_t hits = 0;
    if (self->index == 0) {
        for (uint32_t found;
             (found = sy_cas_value_seq_cst(ball, AT_SERVER, AT_CLIENT)) != GAME_OVER;)
            hits += found == AT_SERVER;
        message_report(fixture, hits, 0);
        return 0;
    }
    for (const sy_atomic_u32 *stop = self->stop; keep_running(stop); hits++)
        while (!sy_cas_relaxed(ball, AT_CLIENT, AT_SERVER))
            continue;
    while (!sy_cas_relaxed(ball, AT_CLIENT, GAME_OVER))
        continue;
    return hits;
}

/* On some CPUs a failing compare-and-swap costs two transfers, and this is the lower limit. */
static uint64_t run_prefetchw_pingpong(void *state, struct worker *self)
{
    struct message_fixture *fixture = state;
    sy_atomic_u32 *ball = fixture->lines;
    const sy_atomic_u32 *stop = self->stop;
    bool is_server = self->index == 0;
    for (uint64_t hits = 0;; hits++) {
        uint32_t found;
        SY_AWAIT((sy_prefetch_write(ball), found = sy_load_relaxed(ball)) !=
                 (is_server ? AT_CLIENT : AT_SERVER));
        if (found == GAME_OVER) {
            message_report(fixture, hits, 0);
            return 0;
        }
        if (!is_server && !keep_running(stop)) {
            sy_store_relaxed(ball, GAME_OVER);
            return hits;
        }
        sy_store_relaxed(ball, is_server ? AT_CLIENT : AT_SERVER);
    }
}

const struct workload prefetchw_pingpong_round_trip = {
    MEASURE_PERIOD, .prepare = prepare, .run = run_prefetchw_pingpong, .finish = message_finish};
const struct workload slot_round_trip = {MEASURE_PERIOD, .prepare = prepare, .run = run_slot,
                                         .finish = message_finish};
const struct workload pingpong_round_trip = {MEASURE_PERIOD, .prepare = prepare,
                                             .run = run_pingpong, .finish = message_finish};
