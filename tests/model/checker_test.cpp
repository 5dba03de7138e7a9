/* The checker itself: small programs with a known fault, beside their correct twins. */
#include "model.hpp"

/* Each thread stores and then loads. Only a pair of fences makes one see the other. */
template <void (*first_fence)(), void (*second_fence)()> static void store_buffering()
{
    void (*const fences[])() = {first_fence, second_fence};
    sy_atomic_u32 flags[2];
    uint32_t seen[2];
    run_threads(2, [&](unsigned t) {
        sy_store_relaxed(&flags[t], 1);
        fences[t]();
        seen[t] = sy_load_relaxed(&flags[1 - t]);
    });
    CHECK(seen[0] || seen[1]);
}

static void nothing()
{
}

static void full()
{
    sy_fence_seq_cst();
}

static void light()
{
    sy_fence_light();
}

static void heavy()
{
    sy_fence_heavy();
}

static void refused()
{
    model::refuse_heavy_fence();
    CHECK(!sy_fence_heavy());
}

template <model::order storing, model::order loading> static void message()
{
    sy_atomic_u32 ready;
    SY_GUARDED(int) data;
    run_threads(2, [&](unsigned t) {
        if (t == 0) {
            data = 7;
            ready.store(1, storing);
        } else {
            SY_AWAIT(ready.load(loading));
            CHECK(data == 7);
        }
    });
}

template <model::order storing> static void stores_keep_their_order()
{
    sy_atomic_u32 word, ready;
    run_threads(2, [&](unsigned t) {
        if (t == 0) {
            sy_store_relaxed(&word, 1);
            ready.store(1, storing);
        } else {
            SY_AWAIT(sy_load_acquire(&ready));
            sy_store_relaxed(&word, 2);
        }
    });
    CHECK(sy_load_relaxed(&word) == 2);
}

enum class sleeper { careful, trusting, timed };

template <sleeper kind, bool wakes> static void sleep_until_set()
{
    sy_atomic_u32 word;
    run_threads(2, [&](unsigned t) {
        if (t == 1) {
            sy_store_relaxed(&word, 1);
            if (wakes)
                sy_futex_wake_one(&word);
        } else if (kind == sleeper::trusting) {
            sy_futex_wait(&word, 0);
            CHECK(sy_swap_relaxed(&word, 1) == 1);
        } else {
            while (!sy_load_relaxed(&word))
                kind == sleeper::timed ? sy_futex_wait_for(&word, 0, 1000)
                                       : sy_futex_wait(&word, 0);
        }
    });
}

static void endless_spin()
{
    sy_atomic_u32 word;
    SY_AWAIT(sy_load_relaxed(&word));
}

static void use_after_free()
{
    sy_atomic_u32 *word = SY_NEW(sy_atomic_u32, 1);
    SY_DELETE(word);
    sy_store_relaxed(word, 1);
}

static void unordered_free()
{
    sy_atomic_u32 *word = SY_NEW(sy_atomic_u32, 1);
    run_threads(2, [&](unsigned t) {
        if (t == 0) {
            sy_store_relaxed(word, 1);
        } else {
            SY_AWAIT(sy_load_relaxed(word));
            SY_DELETE(word);
        }
    });
}

static void double_free()
{
    int *block = SY_NEW(int, 1);
    SY_DELETE(block);
    SY_DELETE(block);
}

static void leak()
{
    SY_NEW(int, 1);
}

static void missing_init()
{
    sy_load_relaxed(model::make_uninitialized<sy_atomic_u32>());
}

static sy_atomic_u32 global_word = {5};
static SY_GUARDED(int) global_count;

static void globals_start_afresh()
{
    CHECK(sy_fetch_add_relaxed(&global_word, 1) == 5 && global_count++ == 0);
}

int main()
{
    using model::order;
    VERIFY((store_buffering<full, full>));
    VERIFY((store_buffering<light, heavy>));
    REJECT((store_buffering<full, nothing>), "seen[0] || seen[1]");
    REJECT((store_buffering<light, light>), "seen[0] || seen[1]");
    REJECT((store_buffering<light, full>), "seen[0] || seen[1]");
    REJECT((store_buffering<nothing, heavy>), "seen[0] || seen[1]");
    REJECT((store_buffering<light, refused>), "seen[0] || seen[1]");
    VERIFY((message<order::release, order::acquire>));
    REJECT((message<order::relaxed, order::acquire>), "data race");
    REJECT((message<order::release, order::relaxed>), "data race");
    VERIFY(stores_keep_their_order<order::release>);
    REJECT(stores_keep_their_order<order::relaxed>, "== 2");
    VERIFY((sleep_until_set<sleeper::careful, true>));
    VERIFY((sleep_until_set<sleeper::timed, false>));
    REJECT((sleep_until_set<sleeper::careful, false>), "DEADLOCK");
    REJECT((sleep_until_set<sleeper::trusting, true>), "== 1");
    REJECT(endless_spin, "LIVELOCK");
    REJECT(use_after_free, "use after free");
    REJECT(unordered_free, "data race");
    REJECT(double_free, "double free");
    REJECT(leak, "memory leak");
    REJECT(missing_init, "uninitialized");
    VERIFY(globals_start_afresh);
}
