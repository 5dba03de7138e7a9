/* Queue delegation and its variants, with threads in a known order. */
#include "platforms/tuning.h"
#undef SY_MR_QD_READ_PATIENCE
#undef SY_PAUSES_BEFORE_YIELD
#define SY_MR_QD_READ_PATIENCE 1 /* a reader has raised the barrier by the time that it yields */
#define SY_PAUSES_BEFORE_YIELD 2

#include "mp/hqd.h"
#include "mp/mr_qd.h"

#include "tests/locks/line_up.h"

static sy_qd_executor qd;
static sy_hqd_executor hqd;
static sy_mr_qd_executor mr_qd;
static uint64_t total;

static uint64_t add(void *object, const void *arguments)
{
    (void)arguments;
    return ++*(uint64_t *)object;
}

static uint64_t note_turn(void *object, const void *arguments)
{
    entrant *owner;
    memcpy(&owner, arguments, sizeof owner);
    take_turn(owner);
    return add(object, NULL);
}

/* A section that keeps its helper until the test lets it go. */
static sy_atomic_u32 lingering;

static uint64_t linger(void *object, const void *arguments)
{
    (void)object;
    (void)arguments;
    sy_store_relaxed(&lingering, 1);
    SY_AWAIT(!sy_load_acquire(&lingering));
    return 0;
}

static void let_the_helper_go(void)
{
    sy_store_release(&lingering, 0);
}

/* Returns when the waiter has been all the way round its loop, and seen our stores. */
static void await_a_poll(entrant *waiter)
{
    await_yields(waiter, sy_fetch_add_acq_rel(&waiter->yields, 0) + 2);
}

static void linger_in_qd(entrant *self)
{
    (void)self;
    CHECK(sy_qd_post(&qd, NULL, linger, NULL, 0) == 0);
}

static void post_to_qd(entrant *self)
{
    CHECK(sy_qd_post(&qd, NULL, note_turn, &self, sizeof self) == 0);
}

static void futures_fill_the_queue_and_the_next_request_waits(void)
{
    entrant helper = {.body = linger_in_qd}, late = {.body = post_to_qd};
    sy_future futures[SY_QD_SLOTS];
    total = 0;
    CHECK(sy_qd_init(&qd, &total, NULL) == 0);
    line_up(&helper, 1);
    for (size_t i = 0; i < SY_QD_SLOTS; i++) {
        CHECK(sy_qd_submit(&qd, NULL, add, NULL, 0, &futures[i]) == 0);
        CHECK(!sy_future_is_ready(&futures[i]));
    }
    line_up(&late, 1);
    let_the_helper_go();
    for (size_t i = SY_QD_SLOTS; i > 0; i--)
        CHECK(sy_future_await(&futures[i - 1]) == i);
    join_all(&helper, 1);
    join_all(&late, 1);
    CHECK(total == SY_QD_SLOTS + 1);
    const char large[SY_ARGUMENT_BYTES + 1] = "";
    CHECK(sy_qd_submit(&qd, NULL, add, large, sizeof large, &futures[0]) == EMSGSIZE);
    sy_qd_destroy(&qd);
}

/* A claim that comes too late shows which way was taken: only fetch-and-add counts it. */
static void both_ways_claim_each_slot_once(void)
{
    for (unsigned cas_loop = 0; cas_loop < 2; cas_loop++) {
        CHECK(sy_qd_init(&qd, &total, &(sy_executor_config){.cas_loop = cas_loop}) == 0);
        sy_delegation_queue_open(&qd.queue);
        /* A request of one word takes three, and no gap follows it. */
        for (size_t i = 0; i < SY_QD_SLOTS; i++)
            CHECK(sy_delegation_queue_claim(&qd.queue, 8) == &qd.queue.words[3 * i]);
        sy_store_relaxed(&qd.queue.looks_open, 1);
        CHECK(sy_delegation_queue_claim(&qd.queue, 8) == NULL);
        CHECK(sy_load_relaxed(&qd.queue.claimed) / SY_QD_ONE_SLOT == SY_QD_SLOTS + !cas_loop);
        sy_qd_destroy(&qd);
    }
}

static uint64_t sum_bytes(void *object, const void *arguments)
{
    (void)object;
    uint64_t sum = 0;
    for (size_t i = 0; i < SY_ARGUMENT_BYTES; i++)
        sum += ((const unsigned char *)arguments)[i];
    return sum;
}

/* Each batch cuts the array up differently, and the last one fills it. */
static void requests_of_every_length_share_the_array(void)
{
    enum { BATCHES = 4 };
    static sy_future futures[SY_QD_SLOTS];
    size_t lengths[SY_QD_SLOTS];
    char ones[SY_ARGUMENT_BYTES];
    memset(ones, 1, sizeof ones);
    CHECK(sy_qd_init(&qd, NULL, NULL) == 0);
    for (size_t batch = 1; batch <= BATCHES; batch++) {
        sy_ticket_context turn;
        sy_ticket_acquire(&qd.queue.lock, &turn);
        sy_delegation_queue_open(&qd.queue);
        for (size_t i = 0; i < SY_QD_SLOTS; i++) {
            lengths[i] = batch == BATCHES ? sizeof ones : i * batch % (sizeof ones + 1);
            CHECK(sy_qd_submit(&qd, NULL, sum_bytes, ones, lengths[i], &futures[i]) == 0);
        }
        sy_delegation_queue_flush(&qd.queue, NULL);
        sy_ticket_release(&qd.queue.lock, &turn);
        for (size_t i = 0; i < SY_QD_SLOTS; i++)
            CHECK(sy_future_is_ready(&futures[i]) && futures[i].result == lengths[i]);
        for (size_t i = 0; i < SY_COUNT(qd.queue.words); i++)
            CHECK(sy_load_relaxed(&qd.queue.words[i]) == 0);
    }
    sy_qd_destroy(&qd);
}

/* The test plays helper after helper, and the waiter never sees the lock free or the queue open. */
static void a_thread_that_keeps_losing_joins_the_line(void)
{
    entrant loser = {.body = post_to_qd};
    sy_ticket_context turn;
    CHECK(sy_qd_init(&qd, &total, NULL) == 0);
    sy_ticket_acquire(&qd.queue.lock, &turn);
    line_up(&loser, 1);
    for (unsigned missed = 0; missed < SY_QD_PATIENCE; missed++) {
        CHECK(!sy_ticket_has_waiters(&qd.queue.lock, &turn));
        sy_ticket_context next = {sy_fetch_add_relaxed(&qd.queue.lock.next, 1)};
        sy_ticket_release(&qd.queue.lock, &turn);
        turn = next;
        await_a_poll(&loser);
    }
    CHECK(sy_ticket_has_waiters(&qd.queue.lock, &turn));
    sy_ticket_release(&qd.queue.lock, &turn);
    uint64_t result;
    CHECK(sy_qd_call(&qd, NULL, add, NULL, 0, &result) == 0 && turn_of(&loser) == 1);
    join_all(&loser, 1);
    sy_qd_destroy(&qd);
}

static void ask_hqd(entrant *self, sy_section section)
{
    sy_hqd_client client;
    CHECK(sy_hqd_join(&hqd, &client) == 0);
    CHECK(sy_hqd_post(&hqd, &client, section, &self, sizeof self) == 0);
    sy_hqd_leave(&hqd, &client);
}

static void linger_in_hqd(entrant *self)
{
    ask_hqd(self, linger);
}

static void post_to_hqd(entrant *self)
{
    ask_hqd(self, note_turn);
}

/* If the post in cluster 1 returned, a later one could join cluster 0's batch and overtake it. */
static void hqd_accepts_posts_only_in_the_cluster_that_has_the_lock(void)
{
    entrant threads[] = {{.body = linger_in_hqd, .place = {0, 0}},
                         {.body = post_to_hqd, .place = {1, 0}},
                         {.body = post_to_hqd, .place = {1, 0}}};
    entrant neighbour = {.body = post_to_hqd};
    CHECK(sy_hqd_init(&hqd, &total, &(sy_executor_config){.shape = {2, 1}}) == 0);
    line_up(threads, SY_COUNT(threads));
    sy_assign_place((sy_place){0, 0});
    post_to_hqd(&neighbour);
    let_the_helper_go();
    join_all(threads, SY_COUNT(threads));
    CHECK(turn_of(&neighbour) == 1 && turn_of(&threads[1]) == 2 && turn_of(&threads[2]) == 3);
    sy_hqd_destroy(&hqd);
}

static void read_mr_qd(entrant *self)
{
    sy_mr_qd_client client;
    CHECK(sy_mr_qd_join(&mr_qd, &client) == 0);
    sy_mr_qd_read_acquire(&mr_qd, &client);
    take_turn(self);
    sy_mr_qd_read_release(&mr_qd, &client);
    sy_mr_qd_leave(&mr_qd, &client);
}

static void write_mr_qd(entrant *self)
{
    CHECK(sy_mr_qd_post(&mr_qd, NULL, note_turn, &self, sizeof self) == 0);
}

static void linger_in_mr_qd(entrant *self)
{
    (void)self;
    CHECK(sy_mr_qd_post(&mr_qd, NULL, linger, NULL, 0) == 0);
}

static void readers_overlap_until_a_writer_waits(void)
{
    entrant threads[] = {{.body = write_mr_qd}, {.body = read_mr_qd}};
    entrant second_reader = {.body = read_mr_qd};
    sy_mr_qd_client client;
    CHECK(sy_mr_qd_init(&mr_qd, &total, NULL) == 0 && sy_mr_qd_join(&mr_qd, &client) == 0);
    sy_mr_qd_read_acquire(&mr_qd, &client);
    CHECK(pthread_create(&second_reader.thread, NULL, entrant_main, &second_reader) == 0);
    join_all(&second_reader, 1);
    line_up(threads, SY_COUNT(threads));
    sy_mr_qd_read_release(&mr_qd, &client);
    join_all(threads, SY_COUNT(threads));
    CHECK(turn_of(&threads[0]) == 1 && turn_of(&threads[1]) == 2);
    sy_mr_qd_leave(&mr_qd, &client);
    sy_mr_qd_destroy(&mr_qd);
}

/* The reader is held up just when the first helper goes, and still gets in before the second. */
static void an_impatient_reader_holds_writers_back(void)
{
    entrant helper = {.body = linger_in_mr_qd};
    entrant reader = {.body = read_mr_qd, .stalled = {1}}, writer = {.body = write_mr_qd};
    CHECK(sy_mr_qd_init(&mr_qd, &total, NULL) == 0);
    line_up(&helper, 1);
    line_up(&reader, 1);
    let_the_helper_go();
    join_all(&helper, 1);
    line_up(&writer, 1);
    sy_store_release(&reader.stalled, 0);
    join_all(&reader, 1);
    join_all(&writer, 1);
    CHECK(turn_of(&reader) == 1 && turn_of(&writer) == 2);
    sy_mr_qd_destroy(&mr_qd);
}

enum { THREADS = 6, STRESS_NS = 40000000 };
static struct {
    uint64_t by_thread[THREADS];
    uint64_t sum;
} tallies;

static uint64_t tally(void *object, const void *arguments)
{
    (void)object;
    tallies.by_thread[*(const uint64_t *)arguments]++;
    if (tallies.sum % 37 == 0)
        sy_yield(); /* lets posts pile up, even on one CPU */
    return ++tallies.sum;
}

static void post_and_read(unsigned index)
{
    sy_mr_qd_client client;
    CHECK(sy_mr_qd_join(&mr_qd, &client) == 0);
    uint64_t end = sy_now_ns() + STRESS_NS, self = index;
    for (uint64_t posts = 1; posts < 20 || sy_now_ns() < end; posts++) {
        CHECK(sy_mr_qd_post(&mr_qd, &client, tally, &self, sizeof self) == 0);
        sy_mr_qd_read_acquire(&mr_qd, &client);
        uint64_t sum = 0;
        for (size_t i = 0; i < THREADS; i++)
            sum += tallies.by_thread[i];
        CHECK(tallies.by_thread[index] == posts && tallies.sum == sum);
        sy_mr_qd_read_release(&mr_qd, &client);
    }
    sy_mr_qd_leave(&mr_qd, &client);
}

static void a_reader_sees_its_own_posts_and_none_half_done(void)
{
    CHECK(sy_mr_qd_init(&mr_qd, NULL, NULL) == 0);
    run_threads(THREADS, post_and_read);
    sy_mr_qd_destroy(&mr_qd);
}

int main(void)
{
    RUN(futures_fill_the_queue_and_the_next_request_waits);
    RUN(both_ways_claim_each_slot_once);
    RUN(requests_of_every_length_share_the_array);
    RUN(a_thread_that_keeps_losing_joins_the_line);
    RUN(hqd_accepts_posts_only_in_the_cluster_that_has_the_lock);
    RUN(readers_overlap_until_a_writer_waits);
    RUN(an_impatient_reader_holds_writers_back);
    RUN(a_reader_sees_its_own_posts_and_none_half_done);
    return 0;
}
