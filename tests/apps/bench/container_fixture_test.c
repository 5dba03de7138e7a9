/* The check that ends each of the containers' samples catches each kind of fault. */
#include "apps/bench/containers/fixture.h"

#include "harness/arena.h"
#include "platforms/machine/memory.h"
#include "tests/unit.h"

enum { PUTS = 200, FAULTY_PUT = 10 };
enum fault { NO_FAULT, LOSES, DUPLICATES, REPLACES, SWAPS, HIDES };

/* A queue, for one thread. */
static struct {
    enum fault fault;
    uint64_t items[PUTS + 1];
    size_t head, tail, puts;
    sy_atomic_u32 stop;
} queue;

static int open_queue(struct container_fixture *fixture)
{
    (void)fixture;
    return 0;
}

static void put(const struct container_user *user, uint64_t item)
{
    (void)user;
    enum fault fault = ++queue.puts == FAULTY_PUT ? queue.fault : NO_FAULT;
    sy_store_relaxed(&queue.stop, queue.puts == PUTS);
    if (fault == LOSES)
        return;
    if (fault == DUPLICATES)
        queue.items[queue.tail++] = item;
    if (fault == REPLACES || fault == SWAPS) {
        uint64_t previous = queue.items[queue.tail - 1];
        queue.items[queue.tail - 1] = fault == SWAPS ? item : previous;
        item = previous;
    }
    queue.items[queue.tail++] = item;
}

static uint64_t take(const struct container_user *user)
{
    (void)user;
    bool hides = queue.fault == HIDES && queue.puts == FAULTY_PUT;
    return queue.head == queue.tail || hides ? SY_NOTHING : queue.items[queue.head++];
}

static void assert_verdict(enum order order, enum fault fault, const char *expected)
{
    const struct container container = {order, .open = open_queue, .put = put, .take = take};
    struct container_fixture fixture = {.container = &container, .mix = MIX_ALTERNATE, .fill = 4};
    struct worker self = {.stop = &queue.stop};
    sy_error error = {"sound"};
    memset(&queue, 0, sizeof queue);
    queue.fault = fault;
    arena_open(SY_HOME_LOCAL);
    container_prepare(&fixture, &(struct setup){.threads = 1});
    struct outcome outcome = {
        .operations =
            container_run(&fixture, &self, container_user_of(&fixture, 0), order, put, take)};
    assert_int_equal(outcome.operations, 2 * (PUTS - fixture.fill) - 1);
    assert_int_equal(container_finish(&fixture, &outcome, &error), strcmp(expected, "sound") == 0);
    arena_close();
    if (!strstr(error.message, expected))
        fail_msg("'%s' lacks '%s'", error.message, expected);
}

TEST(each_fault_of_a_queue_is_named)
{
    assert_verdict(ORDER_FIFO, NO_FAULT, "sound");
    assert_verdict(ORDER_FIFO, LOSES, "200 items went in, and 199 came out");
    assert_verdict(ORDER_FIFO, DUPLICATES, "200 items went in, and 201 came out");
    assert_verdict(ORDER_FIFO, REPLACES, "not those that went in");
    assert_verdict(ORDER_FIFO, SWAPS, "1 items came out of order");
    assert_verdict(ORDER_FIFO, HIDES, "1 takes found nothing");
}

TEST(a_queue_is_no_stack_and_no_heap)
{
    assert_verdict(ORDER_LIFO, NO_FAULT, "out of order");
    assert_verdict(ORDER_LEAST_FIRST, NO_FAULT, "out of order");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_fault_of_a_queue_is_named),
        cmocka_unit_test(a_queue_is_no_stack_and_no_heap),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
