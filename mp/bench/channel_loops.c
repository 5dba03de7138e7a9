/* Timed loops over channels: one receiver, and any number of senders. */
#include "harness/arena.h"
#include "message_fixture.h"
#include "mp/channel.h"

struct lane {
    sy_channel request;
    sy_channel response;
};

static void prepare(void *state, const struct setup *setup)
{
    message_prepare(state, setup, sizeof(struct lane));
}

/* What the receiver keeps for each sender. */
struct receiver {
    sy_channel **requests;
    uint64_t *expected;
};

static void enter(void *state, struct worker *self)
{
    const struct message_fixture *fixture = state;
    if (self->index != 0)
        return;
    struct receiver *receiver = self->scratch;
    receiver->requests = arena_allocate(fixture->senders, sizeof *receiver->requests);
    receiver->expected = arena_allocate(fixture->senders, sizeof *receiver->expected);
    for (size_t i = 0; i < fixture->senders; i++)
        receiver->requests[i] = &((struct lane *)fixture->lines)[i].request;
}

SY_INLINE void receive_all(struct message_fixture *fixture, const struct receiver *receiver,
                           bool answers, bool prefetchw)
{
    struct lane *lanes = fixture->lines;
    uint64_t *expected = receiver->expected;
    sy_channel_set set = {receiver->requests, fixture->senders, 0};
    const struct delay work = fixture->work;
    uint64_t received = 0;
    uint64_t wrong = 0;
    for (size_t active = fixture->senders; active > 0;) {
        uint64_t message[MESSAGE_WORDS] = {0};
        size_t sender = 0;
        sy_channel_receive_any_with(&set, &sender, message, sizeof message, NULL, prefetchw);
        if (SY_UNLIKELY(message[0] == LAST_MESSAGE)) {
            active--;
            continue;
        }
        delay_wait(work);
        if (answers)
            sy_channel_send_with(&lanes[sender].response, message, sizeof message, prefetchw);
        /* A sender counts from 0 again after its warm-up. */
        wrong += !message_is(message, MESSAGE_WORDS, message[0] == 0 ? 0 : expected[sender]);
        expected[sender] = message[0] + 1;
        received++;
    }
    message_report(fixture, received, wrong);
}

SY_INLINE uint64_t exchange(struct message_fixture *fixture, struct worker *self, bool answers,
                            bool prefetchw)
{
    if (self->index == 0) {
        if (!self->warming_up)
            receive_all(fixture, self->scratch, answers, prefetchw);
        return 0;
    }
    struct lane *lane = (struct lane *)fixture->lines + self->index - 1;
    const sy_atomic_u32 *stop = self->stop;
    uint64_t message[MESSAGE_WORDS];
    uint64_t sent = 0;
    uint64_t wrong = 0;
    for (; keep_running(stop); sent++) {
        message_fill(message, MESSAGE_WORDS, sent);
        sy_channel_send_with(&lane->request, message, sizeof message, prefetchw);
        if (answers) {
            sy_channel_receive_with(&lane->response, message, sizeof message, NULL, prefetchw);
            wrong += !message_is(message, MESSAGE_WORDS, sent);
        }
    }
    message_fill(message, MESSAGE_WORDS, LAST_MESSAGE);
    if (!self->warming_up)
        sy_channel_send_with(&lane->request, message, sizeof message, prefetchw);
    message_report(fixture, 0, wrong);
    return sent;
}

#define DEFINE_LOOP(name, answers, prefetchw)                                                      \
    static uint64_t name(void *state, struct worker *self)                                         \
    {                                                                                              \
        return exchange(state, self, answers, prefetchw);                                          \
    }
DEFINE_LOOP(one_way, false, false)
DEFINE_LOOP(one_way_prefetchw, false, true)
DEFINE_LOOP(round_trip, true, false)
DEFINE_LOOP(round_trip_prefetchw, true, true)

#define BOTH(measure, loop)                                                                        \
    {                                                                                              \
        {measure, .prepare = prepare, .enter = enter, .run = (loop), .finish = message_finish},    \
        {                                                                                          \
            measure, .prepare = prepare, .enter = enter, .run = loop##_prefetchw,                  \
                     .finish = message_finish                                                      \
        }                                                                                          \
    }
const struct workload channel_round_trip[2] = BOTH(MEASURE_PERIOD, round_trip);
const struct workload channel_one_way[2] = BOTH(MEASURE_PERIOD, one_way);
const struct workload channel_server_round_trip[2] = BOTH(MEASURE_THROUGHPUT, round_trip);
const struct workload channel_server_one_way[2] = BOTH(MEASURE_THROUGHPUT, one_way);
