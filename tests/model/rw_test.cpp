/* The readers-writer lock, and the read indicator under it. */
#include "model.hpp"

#include "locks/rw.h"

/* A lock, the data that it protects, and the checks on both. */
class checked_rw
{
  public:
    explicit checked_rw(const sy_lock_config *config)
        : lock_(model::make_uninitialized<sy_rw_lock>())
    {
        CHECK(sy_rw_init(lock_, config) == 0);
    }
    ~checked_rw()
    {
        sy_rw_destroy(lock_);
        SY_DELETE(lock_);
    }

    /* r and w read and write; R and W only try to. False if a try failed. */
    bool enter(char action, sy_rw_context *context)
    {
        bool taken = true;
        if (action == 'r')
            acquire_to_read(context);
        else if (action == 'w')
            sy_rw_write_acquire(lock_, context);
        else
            taken =
                (action == 'R' ? sy_rw_read_try_acquire : sy_rw_write_try_acquire)(lock_, context);
        if (taken)
            reads(action) ? begin_read() : begin_write();
        return taken;
    }

    void leave(char action, sy_rw_context *context)
    {
        (reads(action) ? readers_ : writers_)--;
        (reads(action) ? sy_rw_read_release : sy_rw_write_release)(lock_, context);
    }

  private:
    static bool reads(char action)
    {
        return action == 'r' || action == 'R';
    }

    void acquire_to_read(sy_rw_context *context)
    {
        arriving_[model::self()] = {true, model::waits(model::self()), 0};
        sy_rw_read_acquire(lock_, context);
        arriving_[model::self()].active = false;
    }

    void begin_read()
    {
        CHECK(data_ == writes_ && writers_ == 0);
        readers_++;
    }

    void begin_write()
    {
        data_ = ++writes_;
        CHECK(readers_ == 0 && writers_ == 0);
        writers_++;
        /* A reader that has begun to wait lets one writer by at most. */
        for (unsigned t = 0; t < model::max_threads; t++)
            if (arriving_[t].active && model::waits(t) > arriving_[t].waits_before)
                CHECK(++arriving_[t].writers_seen == 1);
    }

    sy_rw_lock *lock_;
    SY_GUARDED(unsigned) data_;
    unsigned writes_ = 0, readers_ = 0, writers_ = 0;
    struct {
        bool active;
        unsigned waits_before, writers_seen;
    } arriving_[model::max_threads] = {};
};

template <class Body> static void with_context(sy_place place, Body body)
{
    sy_assign_place(place);
    sy_rw_context *context = model::make_uninitialized<sy_rw_context>();
    CHECK(sy_rw_context_init(context) == 0);
    body(context);
    sy_rw_context_destroy(context);
    SY_DELETE(context);
}

static const sy_lock_config one_lane = {1, {1, 1}}, two_clusters = {2, {2, 1}};

/* Each thread follows a script of actions. Afterwards the lock must be free. */
template <unsigned threads>
static void play(const sy_lock_config *config, const char *const (&scripts)[threads])
{
    checked_rw lock(config);
    run_threads(threads, [&](unsigned t) {
        with_context({t % 2, t / 2}, [&](sy_rw_context *context) {
            for (const char *action = scripts[t]; *action; action++) {
                if (lock.enter(*action, context)) {
                    sy_yield();
                    lock.leave(*action, context);
                }
            }
        });
    });
    with_context({0, 0}, [&](sy_rw_context *context) {
        CHECK(lock.enter('W', context));
        lock.leave('W', context);
        CHECK(lock.enter('R', context));
        lock.leave('R', context);
    });
}

static void a_reader_and_a_writer()
{
    play(&one_lane, {"rr", "ww"});
}

static void a_reader_and_two_writers()
{
    play(&one_lane, {"w", "r", "w"});
}

static void a_reader_and_a_writer_try()
{
    play(&one_lane, {"Rr", "WW"});
}

static void readers_share_a_lane()
{
    play(&one_lane, {"rr", "rr", "rr", "ww"});
}

static void four_threads_in_two_clusters()
{
    play(&two_clusters, {"rwr", "wrw", "rrr", "rwr"});
}

static void four_threads_in_four_caches()
{
    play(nullptr, {"rw", "wr", "rr", "ww"});
}

static void writers_give_up_while_readers_wait()
{
    play(&two_clusters, {"WWW", "rrr", "WwW", "RrR"});
}

/* This ends only if all are inside at once. */
static void readers_overlap()
{
    checked_rw lock(&two_clusters);
    unsigned arrived = 0;
    run_threads(3, [&](unsigned t) {
        with_context({t % 2, 0}, [&](sy_rw_context *context) {
            lock.enter('r', context);
            arrived++;
            SY_AWAIT(arrived == 3);
            lock.leave('r', context);
        });
    });
}

template <char held> static void tries_never_wait_for_the_holder()
{
    checked_rw lock(&one_lane);
    with_context({0, 0}, [&](sy_rw_context *holder) {
        lock.enter(held, holder);
        run_threads(2, [&](unsigned t) {
            with_context({0, 0}, [&](sy_rw_context *context) {
                CHECK(!lock.enter(held == 'w' && t == 0 ? 'R' : 'W', context));
            });
        });
        lock.leave(held, holder);
    });
}

int main()
{
    VERIFY(a_reader_and_a_writer);
    VERIFY(a_reader_and_two_writers);
    VERIFY(a_reader_and_a_writer_try);
    VERIFY_LARGE(readers_share_a_lane);
    VERIFY_LARGE(four_threads_in_two_clusters);
    VERIFY_LARGE(four_threads_in_four_caches);
    VERIFY_LARGE(writers_give_up_while_readers_wait);
    VERIFY(readers_overlap);
    VERIFY(tries_never_wait_for_the_holder<'r'>);
    VERIFY(tries_never_wait_for_the_holder<'w'>);
}
