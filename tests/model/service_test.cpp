/* Sleeping and stopping, in each mechanism that is built on service.h. A lost wake-up shows as a
 * deadlock, or as a client that polls without end. */
#include "model.hpp"

#include "mp/dnc_inlet.h"
#include "mp/inlet.h"
#include "mp/mpsc.h"
#include "mp/server.h"

#define MECHANISM(name, service_member)                                                            \
    struct name {                                                                                  \
        using executor = sy_##name##_executor;                                                     \
        using client = sy_##name##_client;                                                         \
        static constexpr auto init = sy_##name##_init;                                             \
        static constexpr auto destroy = sy_##name##_destroy;                                       \
        static constexpr auto join = sy_##name##_join;                                             \
        static constexpr auto leave = sy_##name##_leave;                                           \
        static constexpr auto call = sy_##name##_call;                                             \
        static constexpr auto serve = sy_##name##_serve;                                           \
        static constexpr auto stop = sy_##name##_stop;                                             \
        static bool asleep(executor *it)                                                           \
        {                                                                                          \
            return sy_load_relaxed(&it->service_member.state) & SY_SERVICE_ASLEEP;                 \
        }                                                                                          \
    }
MECHANISM(server, service);
MECHANISM(mpsc, server.service);
MECHANISM(inlet, server.messages.service);
MECHANISM(dnc_inlet, server.messages.service);

static uint64_t count(void *object, const void *)
{
    return ++*static_cast<SY_GUARDED(uint64_t) *>(object);
}

/* Its server frees the executor as soon as serve returns. */
template <class M> struct fixture {
    SY_GUARDED(uint64_t) total;
    typename M::executor *executor = model::make_uninitialized<typename M::executor>();
    typename M::client client;

    explicit fixture(bool never_sleep = false, uint32_t backoff_ns = SY_BACKOFF_NONE)
    {
        sy_executor_config config = {};
        config.clients = 1;
        config.never_sleep = never_sleep;
        config.server.backoff_ns = backoff_ns;
        CHECK(M::init(executor, &total, &config) == 0);
        CHECK(M::join(executor, &client) == 0);
    }
    void serve()
    {
        M::serve(executor);
        M::destroy(executor);
        SY_DELETE(executor);
    }
    void call(uint64_t expected)
    {
        uint64_t result = 0;
        CHECK(M::call(executor, &client, count, nullptr, 0, &result) == 0 && result == expected);
    }
};

template <class M, bool never_sleep, uint32_t backoff_ns = SY_BACKOFF_NONE>
static void a_call_after_a_lull()
{
    fixture<M> it(never_sleep, backoff_ns);
    run_threads(2, [&](unsigned t) {
        if (t == 0)
            return it.serve();
        for (uint64_t call = 1; call <= 2; call++) {
            for (unsigned lull = model::choose(4); lull > 0; lull--)
                sy_yield();
            bool asleep = M::asleep(it.executor);
            CHECK(!never_sleep || !asleep);
            SOMETIMES(never_sleep || asleep);
            it.call(call);
        }
        M::leave(it.executor, &it.client);
        M::stop(it.executor);
    });
}

/* A client that joined in time is still served, and its leaving ends the service. */
template <class M> static void stop_waits_for_the_last_client()
{
    fixture<M> it;
    run_threads(2, [&](unsigned t) {
        if (t == 0)
            return it.serve();
        typename M::client other;
        CHECK(M::join(it.executor, &other) == EUSERS);
        M::stop(it.executor);
        CHECK(M::join(it.executor, &other) == ESHUTDOWN);
        it.call(1);
        SY_AWAIT(M::asleep(it.executor));
        M::leave(it.executor, &it.client);
    });
}

template <class M> static void stop_races_with_leave()
{
    fixture<M> it;
    run_threads(3, [&](unsigned t) {
        if (t == 0)
            it.serve();
        else if (t == 1)
            M::leave(it.executor, &it.client);
        else
            M::stop(it.executor);
    });
}

#define VERIFY_MECHANISM(name)                                                                     \
    VERIFY((a_call_after_a_lull<name, false>));                                                    \
    VERIFY(stop_waits_for_the_last_client<name>)

int main()
{
    VERIFY_MECHANISM(server);
    VERIFY_MECHANISM(mpsc);
    VERIFY_MECHANISM(inlet);
    VERIFY_MECHANISM(dnc_inlet);
    VERIFY((a_call_after_a_lull<server, false, 30>));
    VERIFY((a_call_after_a_lull<server, true>));
    VERIFY(stop_races_with_leave<server>);
}
