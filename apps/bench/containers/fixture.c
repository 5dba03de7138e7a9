#include "fixture.h"

#include <inttypes.h>

#include "harness/arena.h"
#include "support/fail.h"

/* A thread reports its part of the backlog in steps. The limit leaves room for all that is
 * unreported, so producers never wait while the container is empty. */
enum { BACKLOG_STEP = 256, BACKLOG_PER_THREAD = 4 * BACKLOG_STEP };

static uint64_t first_item(size_t thread)
{
    return (uint64_t)(thread + 1) << SEQUENCE_BITS;
}

static uint64_t puts_of(const struct traffic *traffic, size_t thread)
{
    return traffic->accounts[thread].ledger.next_item - first_item(thread);
}

/* A pure consumer that finds nothing is only waiting, and the faster for having no work. */
uint64_t traffic_operations(const struct traffic *traffic, size_t thread)
{
    const struct account *account = &traffic->accounts[thread];
    return puts_of(traffic, thread) + account->ledger.takes +
           (traffic->mix == MIX_SPLIT ? 0 : account->empty_takes);
}

uint64_t traffic_requests(const struct traffic *traffic)
{
    uint64_t requests = 0;
    for (size_t i = 0; i < traffic->threads; i++)
        requests += puts_of(traffic, i) + traffic->accounts[i].ledger.takes +
                    traffic->accounts[i].empty_takes;
    return requests;
}

struct visitor traffic_visitor(const struct traffic *traffic, size_t thread)
{
    return (struct visitor){.object = traffic->object,
                            .thread = (unsigned)thread,
                            .cache = &traffic->accounts[thread].cache};
}

/* Holds a producer back while it is far ahead, or else the items themselves would fill memory. */
static void keep_pace(const struct traffic *traffic, struct worker *self, bool produces)
{
    struct account *account = &traffic->accounts[self->index];
    uint64_t done = produces ? puts_of(traffic, self->index) : account->ledger.takes;
    uint64_t news = done - account->reported_backlog;
    if (news < BACKLOG_STEP)
        return;
    account->reported_backlog = done;
    sy_fetch_add_relaxed(traffic->backlog, produces ? news : -news);
    int64_t limit = (int64_t)traffic->threads * BACKLOG_PER_THREAD;
    if (produces)
        SY_AWAIT((int64_t)sy_load_relaxed(traffic->backlog) < limit || !keep_running(self->stop));
}

uint64_t traffic_next_round(const struct traffic *traffic, struct worker *self)
{
    if (traffic->mix == MIX_ALTERNATE)
        return UINT64_C(0x5555555555555555);
    if (traffic->mix == MIX_RANDOM)
        return random_next(&self->random);
    bool produces = self->index % 2 == 0;
    keep_pace(traffic, self, produces);
    return produces ? UINT64_MAX : 0;
}

/* Thread 0, with the spare account's cache. */
static struct visitor caretaker(const struct traffic *traffic)
{
    struct visitor visitor = traffic_visitor(traffic, traffic->threads);
    visitor.thread = 0;
    return visitor;
}

static void fill(const struct traffic *traffic, uint64_t seed)
{
    const struct container *container = traffic->container;
    struct visitor visitor = caretaker(traffic);
    struct ledger *ledger = &traffic->accounts[traffic->threads].ledger;
    for (uint64_t i = 0; i < traffic->fill; i++)
        container->put(&visitor, account_put(ledger, container->order, &seed));
}

void traffic_prepare(void *opaque, const struct stage *stage)
{
    struct traffic *traffic = opaque;
    traffic->threads = (unsigned)stage->threads;
    traffic->accounts = arena_allocate(stage->threads + 1, sizeof *traffic->accounts);
    traffic->backlog = arena_allocate(1, sizeof *traffic->backlog);
    for (uint64_t i = 0; i < THINK_TIMES; i++)
        traffic->think[i] = delay_of(traffic->think_ns * i / (THINK_TIMES - 1));
    int status = traffic->container->open(traffic);
    if (status != 0)
        fail_run("cannot make the container: %s", strerror(status));
    for (size_t i = 0; i <= stage->threads; i++) {
        traffic->accounts[i].ledger.next_item = first_item(i);
        sy_pool_join(traffic->pool, &traffic->accounts[i].cache);
    }
    fill(traffic, stage->seed);
    sy_set_wait_policy(traffic->crew.wait);
    if (traffic->crew.mechanism)
        crew_prepare(&traffic->crew, stage, traffic->object, 0);
}

struct totals {
    uint64_t puts, takes, balance, empty_takes, out_of_order;
};

static struct totals add_up(const struct traffic *traffic)
{
    struct totals totals = {0};
    for (size_t i = 0; i <= traffic->threads; i++) {
        const struct account *account = &traffic->accounts[i];
        totals.puts += puts_of(traffic, i);
        totals.takes += account->ledger.takes;
        totals.balance += account->ledger.balance;
        totals.empty_takes += account->empty_takes;
        totals.out_of_order += account->out_of_order;
    }
    return totals;
}

/* Alone, the order of a stack or a heap can be checked too. It stops at `most`, since a broken
 * container may never be empty. */
static void drain(const struct traffic *traffic, uint64_t most)
{
    enum order order = traffic->container->order;
    struct visitor visitor = caretaker(traffic);
    struct account *account = &traffic->accounts[traffic->threads];
    uint64_t previous = 0;
    for (uint64_t item; most-- > 0 && (item = traffic->container->take(&visitor)) != SY_NOTHING;) {
        account_take(account, &account->ledger, order, item);
        if (order == ORDER_LIFO) {
            uint64_t *latest = &account->latest[(item >> SEQUENCE_BITS) % WATCHED_PRODUCERS];
            account->out_of_order += is_not_older(item, *latest);
            *latest = item;
        }
        account->out_of_order += order == ORDER_LEAST_FIRST && item < previous;
        previous = item;
    }
}

static bool check_items(const struct traffic *traffic, struct outcome *outcome, sy_error *error)
{
    struct totals totals = add_up(traffic);
    outcome->metrics[0] =
        (double)totals.empty_takes / (double)max_u64(totals.takes + totals.empty_takes, 1);
    drain(traffic, totals.puts + 1);
    totals = add_up(traffic);
    if (totals.takes != totals.puts)
        return sy_fail(error, "%" PRIu64 " items went in, and %" PRIu64 " came out", totals.puts,
                       totals.takes);
    if (totals.balance != 0)
        return sy_fail(error, "the items that came out are not those that went in");
    if (traffic->container->may_reorder)
        return true;
    if (totals.out_of_order > 0)
        return sy_fail(error, "%" PRIu64 " items came out of order", totals.out_of_order);
    if (traffic->mix == MIX_ALTERNATE && totals.empty_takes > 0)
        return sy_fail(error, "%" PRIu64 " takes found nothing, though each followed a put",
                       totals.empty_takes);
    return true;
}

static bool check_count(const struct traffic *traffic, uint64_t count, sy_error *error)
{
    struct visitor visitor = caretaker(traffic);
    struct totals totals = add_up(traffic);
    uint64_t value = traffic->container->take(&visitor);
    if (value != count)
        return sy_fail(error, "the counter reads %" PRIu64 " after %" PRIu64 " increments", value,
                       count);
    uint64_t sum = count % 2 ? (count - 1) / 2 * count : count / 2 * (count - 1);
    if (totals.balance != sum || totals.out_of_order > 0)
        return sy_fail(error, "the counter did not hand out each value once and in order");
    return true;
}

bool traffic_finish(void *opaque, struct outcome *outcome, sy_error *error)
{
    struct traffic *traffic = opaque;
    const struct container *container = traffic->container;
    if (traffic->crew.mechanism)
        crew_finish(&traffic->crew);
    bool sound = container->order == ORDER_COUNTING
                     ? check_count(traffic, outcome->operations, error)
                     : check_items(traffic, outcome, error);
    if (container->close)
        container->close(traffic->object);
    return sound;
}
