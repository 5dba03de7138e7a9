/* The transactional memory, in both versions. */
#include "model.hpp"

#include "apps/stm.c" /* NOLINT(bugprone-suspicious-include) */

enum { STRIPES = 2 };

/* Two words on each stripe. The alignment makes that so wherever the stack is. */
struct alignas(STRIPES *SY_STM_STRIPE_BYTES) memory {
    struct alignas(SY_STM_STRIPE_BYTES) {
        sy_stm_word words[2];
    } stripes[STRIPES];
};

template <class Body> static void atomically(sy_stm_client *client, Body body)
{
    auto call = [](sy_stm_client *, void *argument) {
        return (*static_cast<Body *>(argument))() ? 0 : EAGAIN;
    };
    CHECK(sy_stm_run(client, call, &body) == 0);
}

/* Returns the aborts. */
template <class Body>
static uint64_t run_clients(uint32_t clients, uint32_t servers, Body body, bool always_lock = true,
                            bool fair_cm = false)
{
    sy_stm stm;
    sy_stm_config config = {clients, servers, STRIPES, 2, always_lock, fair_cm, {}};
    CHECK(sy_stm_init(&stm, &config) == 0);
    auto serve = [](void *argument) { sy_stm_serve(static_cast<sy_stm *>(argument), 0); };
    unsigned server = servers > 0 ? model::spawn(serve, &stm) : 0;
    run_threads(clients, [&](unsigned thread) { body(&stm.clients[thread], thread); });
    sy_stm_stop(&stm);
    if (servers > 0)
        model::join(server);
    uint64_t aborts = 0;
    for (uint32_t i = 0; i < clients; i++)
        aborts += stm.clients[i].aborts;
    sy_stm_destroy(&stm);
    return aborts;
}

static bool increment(sy_stm_client *client, sy_stm_word *word)
{
    uint64_t value;
    return sy_stm_read(client, word, &value) == 0 && sy_stm_write(client, word, value + 1) == 0;
}

template <uint32_t clients, uint32_t servers> static void no_increment_is_lost()
{
    memory shared;
    sy_stm_word *counter = &shared.stripes[0].words[0];
    uint64_t aborts = run_clients(clients, servers, [&](sy_stm_client *client, unsigned) {
        atomically(client, [&] { return increment(client, counter); });
    });
    SOMETIMES(aborts > 0);
    CHECK(sy_load_relaxed(counter) == clients);
}

/* An attempt that gives up once is older than any first attempt, and takes locks from those. With
 * both words on one stripe, the reader loads the second without asking for anything. */
template <uint32_t servers, unsigned second_stripe> static void no_attempt_sees_half_a_write()
{
    memory shared;
    sy_stm_word *first = &shared.stripes[0].words[0];
    sy_stm_word *second = &shared.stripes[second_stripe].words[1];
    run_clients(2, servers, [&](sy_stm_client *client, unsigned thread) {
        unsigned attempts = 0;
        atomically(client, [&] {
            if (thread == 1)
                return attempts++ > 0 && sy_stm_write(client, first, 1) == 0 &&
                       sy_stm_write(client, second, 1) == 0;
            uint64_t one, other;
            if (sy_stm_read(client, first, &one) != 0)
                return false;
            bool lost_its_lock = sy_stm_read(client, second, &other) != 0;
            SOMETIMES(lost_its_lock);
            CHECK(lost_its_lock || one == other);
            return !lost_its_lock;
        });
    });
}

/* Each sets its own word unless the other's is set. */
template <uint32_t servers> static void writes_do_not_skew()
{
    memory shared;
    run_clients(2, servers, [&](sy_stm_client *client, unsigned thread) {
        atomically(client, [&] {
            uint64_t other;
            return sy_stm_read(client, &shared.stripes[1 - thread].words[0], &other) == 0 &&
                   sy_stm_write(client, &shared.stripes[thread].words[0], 1 - other) == 0;
        });
    });
    CHECK(sy_load_relaxed(&shared.stripes[0].words[0]) +
              sy_load_relaxed(&shared.stripes[1].words[0]) ==
          1);
}

/* The server meets locks whose holder has gone on to its next transaction. */
static void late_unlocks_do_no_harm()
{
    memory shared;
    sy_stm_word *counter = &shared.stripes[0].words[0];
    run_clients(2, 1, [&](sy_stm_client *client, unsigned) {
        for (int i = 0; i < 2; i++)
            atomically(client, [&] { return increment(client, counter); });
    });
    CHECK(sy_load_relaxed(counter) == 4);
}

/* The second transactions have stamps that differ, and the first ones tie. */
template <uint32_t servers> static void fair_cm_loses_no_increment()
{
    memory shared;
    sy_stm_word *counter = &shared.stripes[0].words[0];
    auto twice = [&](sy_stm_client *client, unsigned) {
        for (int i = 0; i < 2; i++)
            atomically(client, [&] { return increment(client, counter); });
    };
    uint64_t aborts = run_clients(2, servers, twice, true, true);
    SOMETIMES(aborts > 0);
    CHECK(sy_load_relaxed(counter) == 4);
}

/* The first to arrive runs without locks, and the others come at any point of its transaction. */
template <uint32_t clients, uint32_t servers> static void newcomers_end_the_time_alone()
{
    memory shared;
    sy_stm_word *first = &shared.stripes[0].words[0];
    sy_stm_word *second = &shared.stripes[1].words[0];
    auto raise_both = [&](sy_stm_client *client, unsigned) {
        bool began_alone = false;
        atomically(client, [&] {
            began_alone |= client->is_alone;
            uint64_t one, other;
            if (sy_stm_read(client, first, &one) != 0 || sy_stm_read(client, second, &other) != 0)
                return false;
            CHECK(one == other);
            return sy_stm_write(client, first, one + 1) == 0 &&
                   sy_stm_write(client, second, other + 1) == 0;
        });
        SOMETIMES(client->is_alone);
        SOMETIMES(began_alone && !client->is_alone);
    };
    run_clients(clients, servers, raise_both, false);
    CHECK(sy_load_relaxed(first) == clients && sy_load_relaxed(second) == clients);
}

int main()
{
    VERIFY((no_increment_is_lost<2, 0>));
    VERIFY_LARGE((no_increment_is_lost<3, 0>));
    VERIFY_LARGE((no_increment_is_lost<2, 1>));
    VERIFY((no_attempt_sees_half_a_write<0, 0>));
    VERIFY((no_attempt_sees_half_a_write<0, 1>));
    VERIFY_LARGE((no_attempt_sees_half_a_write<1, 0>));
    VERIFY_LARGE(writes_do_not_skew<0>);
    VERIFY_LARGE(writes_do_not_skew<1>);
    VERIFY_LARGE(late_unlocks_do_no_harm);
    VERIFY_LARGE(fair_cm_loses_no_increment<0>);
    VERIFY_LARGE(fair_cm_loses_no_increment<1>);
    VERIFY((newcomers_end_the_time_alone<2, 0>));
    VERIFY_LARGE((newcomers_end_the_time_alone<3, 0>));
    VERIFY_LARGE((newcomers_end_the_time_alone<2, 1>));
}
