/* Our containers that need no executor. */
#include "containers.h"

#include "apps/lcrq.h"
#include "apps/treiber.h"
#include "harness/arena.h"

static int open_word(struct traffic *traffic)
{
    traffic->object = arena_allocate(1, sizeof(sy_atomic_u64));
    return 0;
}

SY_INLINE uint64_t fetch_and_add(const struct visitor *visitor)
{
    return sy_fetch_add_acq_rel((sy_atomic_u64 *)visitor->object, 1);
}

static uint64_t run_faa(void *traffic, struct worker *self)
{
    return traffic_count(traffic, self, traffic_visitor(traffic, self->index), fetch_and_add);
}

const struct container_rival rival_faa = {
    .container = {ORDER_COUNTING, .open = open_word, .take = fetch_and_add},
    .workload = COUNTING_WORKLOAD(run_faa)};

static int open_treiber(struct traffic *traffic)
{
    traffic->object = arena_allocate(1, sizeof(sy_treiber));
    return sy_treiber_init(traffic->object, traffic->threads);
}

static void close_treiber(void *stack)
{
    sy_treiber_destroy(stack);
}

SY_INLINE void push(const struct visitor *visitor, uint64_t item)
{
    sy_treiber_push(visitor->object, visitor->thread, item);
}

SY_INLINE uint64_t pop(const struct visitor *visitor)
{
    return sy_treiber_pop(visitor->object, visitor->thread);
}

static uint64_t run_treiber(void *traffic, struct worker *self)
{
    return traffic_run(traffic, self, traffic_visitor(traffic, self->index), ORDER_LIFO, push, pop);
}

const struct container_rival rival_treiber = {.container = {ORDER_LIFO, .open = open_treiber,
                                                            .close = close_treiber, .put = push,
                                                            .take = pop},
                                              .workload = TRAFFIC_WORKLOAD(run_treiber)};

#if SY_HAS_CAS_PAIR
static int open_lcrq(struct traffic *traffic)
{
    traffic->object = arena_allocate(1, sizeof(sy_lcrq));
    return sy_lcrq_init(traffic->object, &(sy_lcrq_config){traffic->threads, traffic->ring_cells,
                                                           traffic->cluster_wait_ns});
}

static void close_lcrq(void *queue)
{
    sy_lcrq_destroy(queue);
}

SY_INLINE void enqueue(const struct visitor *visitor, uint64_t item)
{
    sy_lcrq_enqueue(visitor->object, visitor->thread, item);
}

SY_INLINE uint64_t dequeue(const struct visitor *visitor)
{
    return sy_lcrq_dequeue(visitor->object, visitor->thread);
}

static uint64_t run_lcrq(void *traffic, struct worker *self)
{
    return traffic_run(traffic, self, traffic_visitor(traffic, self->index), ORDER_FIFO, enqueue,
                       dequeue);
}

#define LCRQ                                                                                       \
    .container = {ORDER_FIFO, .open = open_lcrq, .close = close_lcrq, .put = enqueue,              \
                  .take = dequeue},                                                                \
    .workload = TRAFFIC_WORKLOAD(run_lcrq)
#else
#define LCRQ .lacks = "a double-width compare-and-swap, which the " SY_ARCH_NAME " back end lacks"
#endif

const struct container_rival rival_lcrq = {LCRQ, .has_rings = true};
const struct container_rival rival_h_lcrq = {LCRQ, .has_rings = true, .is_hierarchical = true};
