/* What every lock must do. The lock is the one that SY_LOCK names; see locks/selected.h. */
#ifndef MODEL_LOCK_SCENARIOS_HPP
#define MODEL_LOCK_SCENARIOS_HPP

#include "model.hpp"

#include "locks/selected.h"

/* Fewer array slots than there are threads. */
inline const sy_lock_config two_by_two = {2, {2, 2}};

/* A context, made in the given place. */
class context
{
  public:
    explicit context(sy_place place) : context_(model::make_uninitialized<selected_context>())
    {
        sy_assign_place(place);
        CHECK(lock_context_init(context_) == 0);
    }
    ~context()
    {
        lock_context_destroy(context_);
        SY_DELETE(context_);
    }
    operator selected_context *() const
    {
        return context_;
    }

  private:
    selected_context *context_;
};

/* A lock, the data that it protects, and the checks on both. */
class checked_lock
{
  public:
    explicit checked_lock(const sy_lock_config *config = &two_by_two)
        : lock_(model::make_uninitialized<selected_lock>())
    {
        CHECK(lock_init(lock_, config) == 0);
    }
    ~checked_lock()
    {
        CHECK(data_ == sections_);
        lock_destroy(lock_);
        SY_DELETE(lock_);
    }

    void acquire(selected_context *c)
    {
        unsigned ahead = known_waiters();
        acquiring_[model::self()] = {true, model::waits(model::self()), ahead};
        lock_acquire(lock_, c);
        if (LOCK_TRAITS & SY_LOCK_FIFO)
            CHECK(acquiring_[model::self()].ahead == 0);
        leave_queue();
        enter();
    }

#if LOCK_TRAITS & SY_LOCK_TRY
    bool try_acquire(selected_context *c)
    {
        bool taken = lock_try_acquire(lock_, c);
        if (taken)
            enter();
        return taken;
    }
#endif

    void release(selected_context *c)
    {
        held_ = false;
        lock_release(lock_, c);
    }

    /* The holder yields, so that a queue forms even in the ordinary schedule. */
    void pass_through(selected_context *c, unsigned times = 1)
    {
        for (unsigned i = 0; i < times; i++) {
            acquire(c);
            sy_yield();
            release(c);
        }
    }

  private:
    void enter()
    {
        data_++;
        CHECK(!held_);
        held_ = true;
        sections_++;
    }

    /* A thread that has had to wait has surely taken its place in the queue. */
    unsigned known_waiters() const
    {
        unsigned set = 0;
        for (unsigned t = 0; t < model::max_threads; t++)
            if (acquiring_[t].active && model::waits(t) > acquiring_[t].waits_before)
                set |= 1u << t;
        return set;
    }

    void leave_queue()
    {
        acquiring_[model::self()].active = false;
        for (auto &other : acquiring_)
            other.ahead &= ~(1u << model::self());
    }

    selected_lock *lock_;
    SY_GUARDED(unsigned) data_;
    unsigned sections_ = 0;
    bool held_ = false;
    struct {
        bool active;
        unsigned waits_before, ahead;
    } acquiring_[model::max_threads] = {};
};

/* Two threads share a cache, the third is in their cluster, and the others are far away. */
inline sy_place spread(unsigned thread)
{
    static const sy_place places[] = {{0, 0}, {0, 0}, {0, 1}, {1, 0}, {1, 1}};
    return places[thread];
}

inline void contend(unsigned threads, unsigned times, sy_place (*place)(unsigned),
                    const sy_lock_config *config = &two_by_two)
{
    checked_lock lock(config);
    run_threads(threads, [&](unsigned t) { lock.pass_through(context(place(t)), times); });
}

inline sy_place alternate(unsigned thread)
{
    return {thread % 2, 0};
}

inline void three_threads_once()
{
    contend(3, 1, alternate);
}

inline void two_threads_three_times()
{
    contend(2, 3, spread);
}

inline void three_threads_in_one_cluster()
{
    contend(3, 3, spread, nullptr);
}

inline void four_threads_in_two_clusters()
{
    contend(4, 2, alternate);
}

inline void five_threads_in_four_caches()
{
    contend(5, 2, spread);
}

inline void more_places_than_it_was_made_for()
{
    static const sy_lock_config one_by_one = {1, {1, 1}};
    contend(
        3, 2,
        [](unsigned t) {
            return sy_place{t, t};
        },
        &one_by_one);
}

/* Each context is freed as soon as it is released, and the holder migrates too. */
inline void contexts_made_anew_in_other_clusters()
{
    checked_lock lock;
    run_threads(3, [&](unsigned t) {
        for (unsigned round = 0; round < 3; round++) {
            context c({(t + round) % 2, round / 2});
            lock.acquire(c);
            sy_assign_place({(t + round + 1) % 2, t % 2});
            sy_yield();
            lock.release(c);
        }
    });
}

/* Released in either order, and each context serves both locks in turn. */
inline void two_locks_held()
{
    checked_lock locks[2];
    run_threads(3, [&](unsigned t) {
        context contexts[2] = {context(alternate(t)), context(alternate(t))};
        locks[0].acquire(contexts[0]);
        locks[1].acquire(contexts[1]);
        locks[t % 2].release(contexts[t % 2]);
        locks[1 - t % 2].release(contexts[1 - t % 2]);
        locks[1].pass_through(contexts[0]);
        locks[0].pass_through(contexts[1]);
    });
}

#if LOCK_TRAITS & SY_LOCK_TRY
inline void try_among(unsigned threads, unsigned rounds, sy_place (*place)(unsigned))
{
    checked_lock lock;
    run_threads(threads, [&](unsigned t) {
        context c(place(t));
        for (unsigned round = 0; round < rounds; round++) {
            bool taken = lock.try_acquire(c);
            SOMETIMES(taken && round == rounds - 1);
            SOMETIMES(!taken);
            if (!taken && t == 0)
                continue;
            if (!taken)
                lock.acquire(c);
            sy_yield();
            lock.release(c);
        }
    });
    /* The failed tries have left nothing behind. */
    for (unsigned t = 0; t < threads; t++) {
        context c(place(t));
        CHECK(lock.try_acquire(c));
        lock.release(c);
    }
}

inline void three_threads_try_once()
{
    try_among(3, 1, alternate);
}

inline void four_threads_try_repeatedly()
{
    try_among(4, 3, spread);
}

inline void try_never_waits_for_the_holder()
{
    checked_lock lock;
    context holder(spread(0));
    lock.acquire(holder);
    run_threads(3, [&](unsigned t) { CHECK(!lock.try_acquire(context(spread(t + 1)))); });
    lock.release(holder);
}
#endif

#endif
