/* The limits of the combining mechanisms, with threads in a known order. */
#include "platforms/tuning.h"
#undef SY_CC_SYNCH_BATCH
#define SY_CC_SYNCH_BATCH 2

#include "mp/flat_combining.h"
#include "mp/h_synch.h"
#include "mp/oyama.h"

#include "tests/locks/line_up.h"

enum { MOST_THREADS = 5 };
static entrant threads[MOST_THREADS];
static entrant *ran_by[MOST_THREADS];
static sy_atomic_u32 held;

/* The first thread's section keeps it there until the others are lined up. */
static uint64_t note_turn(void *object, const void *arguments)
{
    (void)object;
    entrant *owner;
    memcpy(&owner, arguments, sizeof owner);
    if (owner == &threads[0])
        SY_AWAIT(!sy_load_acquire(&held));
    ran_by[owner - threads] = this_entrant;
    take_turn(owner);
    return 0;
}

static uint64_t add(void *object, const void *arguments)
{
    (void)arguments;
    return ++*(uint64_t *)object;
}

/* `clusters` has a digit for each thread. */
static void line_up_in(const char *clusters, void (*body)(entrant *self))
{
    sy_store_relaxed(&held, 1);
    for (size_t i = 0; clusters[i]; i++)
        threads[i] = (entrant){.body = body, .place = {(unsigned)(clusters[i] - '0'), 0}};
    line_up(threads, strlen(clusters));
}

/* For each thread, a digit in `turns`, and in `runners` the thread that ran its section. */
static void let_go_and_expect(const char *turns, const char *runners)
{
    sy_store_release(&held, 0);
    join_all(threads, strlen(turns));
    for (size_t i = 0; turns[i]; i++)
        CHECK(turn_of(&threads[i]) == (uint32_t)(turns[i] - '0') &&
              ran_by[i] == &threads[runners[i] - '0']);
}

#define CALLER(name)                                                                               \
    static sy_##name##_executor name;                                                              \
    static void call_##name(entrant *self)                                                         \
    {                                                                                              \
        sy_##name##_client client;                                                                 \
        uint64_t result;                                                                           \
        CHECK(sy_##name##_join(&(name), &client) == 0);                                            \
        CHECK(sy_##name##_call(&(name), &client, note_turn, &self, sizeof self, &result) == 0);    \
        sy_##name##_leave(&(name), &client);                                                       \
    }
CALLER(cc_synch)
CALLER(h_synch)
CALLER(oyama)
CALLER(flat_combining)

static void cc_synch_is_fifo_and_hands_over_after_a_batch(void)
{
    CHECK(sy_cc_synch_init(&cc_synch, NULL, NULL) == 0);
    line_up_in("00000", call_cc_synch);
    let_go_and_expect("12345", "00033");
    sy_cc_synch_destroy(&cc_synch);
}

static void h_synch_combines_within_clusters(void)
{
    CHECK(sy_h_synch_init(&h_synch, NULL, &(sy_executor_config){.shape = {2, 1}}) == 0);
    line_up_in("01010", call_h_synch);
    let_go_and_expect("14253", "01010");
    sy_h_synch_destroy(&h_synch);
}

static sy_atomic_u32 posts_returned;

static void post_too_many(entrant *self)
{
    (void)self;
    sy_oyama_client client;
    CHECK(sy_oyama_join(&oyama, &client) == 0);
    for (size_t i = 0; i <= SY_OYAMA_NODES; i++) {
        CHECK(sy_oyama_post(&oyama, &client, add, NULL, 0) == 0);
        sy_fetch_add_relaxed(&posts_returned, 1);
    }
    sy_oyama_leave(&oyama, &client);
}

static void oyama_runs_the_oldest_first_and_makes_a_runaway_poster_wait(void)
{
    uint64_t total = 0;
    entrant poster = {.body = post_too_many};
    CHECK(sy_oyama_init(&oyama, &total, NULL) == 0);
    line_up_in("000", call_oyama);
    line_up(&poster, 1);
    CHECK(sy_load_relaxed(&posts_returned) == SY_OYAMA_NODES);
    let_go_and_expect("123", "000");
    join_all(&poster, 1);
    CHECK(total == SY_OYAMA_NODES + 1);
    sy_oyama_destroy(&oyama);
}

static sy_flat_combining_client records[MOST_THREADS];

static void call_and_stay(entrant *self)
{
    uint64_t result;
    CHECK(sy_flat_combining_call(&flat_combining, &records[self - threads], note_turn, &self,
                                 sizeof self, &result) == 0);
}

static size_t listed_records(void)
{
    size_t count = 0;
    sy_flat_combining_client *record = sy_flat_combining_first(&flat_combining);
    for (; record; record = record->next)
        count++;
    return count;
}

static void combine_alone(unsigned rounds)
{
    uint64_t result;
    for (unsigned i = 0; i < rounds; i++)
        CHECK(sy_flat_combining_call(&flat_combining, &records[0], add, NULL, 0, &result) == 0);
}

static void flat_combining_drops_idle_records_and_takes_them_back(void)
{
    uint64_t total = 0;
    CHECK(sy_flat_combining_init(&flat_combining, &total, NULL) == 0);
    for (size_t i = 0; i < 4; i++)
        CHECK(sy_flat_combining_join(&flat_combining, &records[i]) == 0);
    for (int visit = 0; visit < 2; visit++) {
        line_up_in("0000", call_and_stay);
        let_go_and_expect("1432", "0000");
        CHECK(listed_records() == 3);
        combine_alone(SY_FLAT_COMBINING_AGE / 2);
        CHECK(listed_records() == 3);
        combine_alone(2 * SY_FLAT_COMBINING_AGE);
        CHECK(listed_records() == 0);
    }
    for (size_t i = 0; i < 4; i++)
        sy_flat_combining_leave(&flat_combining, &records[i]);
    sy_flat_combining_destroy(&flat_combining);
}

static void flat_combining_forgets_clients_that_leave(void)
{
    CHECK(sy_flat_combining_init(&flat_combining, NULL, NULL) == 0);
    line_up_in("0000", call_flat_combining);
    let_go_and_expect("1432", "0000");
    CHECK(listed_records() == 0);
    sy_flat_combining_destroy(&flat_combining);
}

int main(void)
{
    RUN(cc_synch_is_fifo_and_hands_over_after_a_batch);
    RUN(h_synch_combines_within_clusters);
    RUN(oyama_runs_the_oldest_first_and_makes_a_runaway_poster_wait);
    RUN(flat_combining_drops_idle_records_and_takes_them_back);
    RUN(flat_combining_forgets_clients_that_leave);
    return 0;
}
