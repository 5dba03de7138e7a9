/* The back end's own operations. */
#include "platforms/platform.h"
#include "tests/tap.h"

enum { THREADS = 4, ROUNDS = 20000 };

static void the_clock_never_goes_back(void)
{
    uint64_t last = sy_ticks_ordered();
    for (int i = 0; i < ROUNDS; i++) {
        sy_pause();
        uint64_t now = sy_ticks_ordered();
        CHECK(now >= last);
        last = now;
    }
}

static void ticks_convert_to_time(void)
{
    enum { NAP_US = 20000 };
    double ns_per_tick = sy_clock_get()->ns_per_tick;
    uint64_t before_ns = sy_now_ns();
    uint64_t start = sy_ticks();
    usleep(NAP_US);
    double ns = (double)(sy_ticks_ordered() - start) * ns_per_tick;
    CHECK(ns > 0.9 * 1000 * NAP_US && ns < 1.1 * (double)(sy_now_ns() - before_ns));
}

#define RUN_FENCE(name, statement) statement;

static void hints_and_fences_keep_the_data(void)
{
    static SY_PADDED sy_atomic_u64 words[SY_PAD_BYTES / sizeof(uint64_t)];
    for (size_t i = 0; i < SY_COUNT(words); i++) {
        sy_prefetch_write(&words[i]);
        sy_store_relaxed(&words[i], ~i);
        sy_flush_line(&words[i]);
        sy_drain();
        SY_EACH_ARCH_FENCE(RUN_FENCE)
    }
    sy_prefetch_write(NULL); /* a prefetch never faults */
    for (size_t i = 0; i < SY_COUNT(words); i++)
        CHECK(sy_load_relaxed(&words[i]) == ~i);
}

#if SY_HAS_STREAM
static void a_streaming_store_writes_one_word(void)
{
    static SY_PADDED sy_atomic_u64 words[3] = {{1}, {2}, {3}};
    sy_store_streaming(&words[1], UINT64_MAX - 1);
    sy_drain();
    CHECK(sy_load_relaxed(&words[1]) == UINT64_MAX - 1);
    CHECK(sy_load_relaxed(&words[0]) == 1 && sy_load_relaxed(&words[2]) == 3);
}
#endif

#if SY_HAS_CAS_PAIR
static sy_atomic_pair pair;

static void a_pair_is_swapped_only_if_both_words_match(void)
{
    const uint64_t high = UINT64_C(1) << 63;
    sy_pair_init(&pair, 1, 2);
    CHECK(!sy_cas_pair(&pair, 2, 1, 7, 7));
    CHECK(!sy_cas_pair(&pair, 1 | high, 2, 7, 7));
    CHECK(!sy_cas_pair(&pair, 1, 2 | high, 7, 7));
    CHECK(sy_pair_first(&pair) == 1 && sy_pair_second(&pair) == 2);
    CHECK(sy_cas_pair(&pair, 1, 2, 3 | high, 4));
    CHECK(sy_pair_first(&pair) == (3 | high) && sy_pair_second(&pair) == 4);
}

static void count_in_both_words(unsigned thread)
{
    (void)thread;
    for (int done = 0; done < ROUNDS;) {
        uint64_t first = sy_pair_first(&pair);
        uint64_t second = sy_pair_second(&pair);
        if (sy_cas_pair(&pair, first, second, first + 1, second + 3)) {
            CHECK(second == 3 * first);
            done++;
        }
    }
}

static void a_contended_pair_changes_as_one(void)
{
    sy_pair_init(&pair, 0, 0);
    run_threads(THREADS, count_in_both_words);
    CHECK(sy_pair_first(&pair) == (uint64_t)THREADS * ROUNDS);
}
#endif

int main(void)
{
    RUN(the_clock_never_goes_back);
    RUN(ticks_convert_to_time);
    RUN(hints_and_fences_keep_the_data);
#if SY_HAS_STREAM
    RUN(a_streaming_store_writes_one_word);
#else
    puts("ok - streaming_store # SKIP the " SY_ARCH_NAME " back end has none");
#endif
#if SY_HAS_CAS_PAIR
    RUN(a_pair_is_swapped_only_if_both_words_match);
    RUN(a_contended_pair_changes_as_one);
#else
    puts("ok - double_width_cas # SKIP this build of the " SY_ARCH_NAME " back end has none");
#endif
}
