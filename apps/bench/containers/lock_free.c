/* Our containers that need no executor. */
#include "containers.h"

#include "apps/lcrq.h"
#include "apps/treiber.h"
#include "harness/arena.h"

static int open_word(struct container_fixture *fixture)
{
    fixture->object = arena_allocate(1, sizeof(sy_atomic_u64));
    return 0;
}

SY_INLINE uint64_t fetch_and_add(const struct container_user *user)
{
    return sy_fetch_add_acq_rel((sy_atomic_u64 *)user->object, 1);
}

static uint64_t run_faa(void *fixture, struct worker *self)
{
    return container_count(fixture, self, container_user_of(fixture, self->index), fetch_and_add);
}

const struct standalone_container faa_container = {
    .container = {ORDER_COUNTING, .open = open_word, .take = fetch_and_add},
    .workload = COUNTING_WORKLOAD(run_faa)};

static int open_treiber(struct container_fixture *fixture)
{
    fixture->object = arena_allocate(1, sizeof(sy_treiber));
    return sy_treiber_init(fixture->object, fixture->threads);
}

static void close_treiber(void *stack)
{
    sy_treiber_destroy(stack);
}

SY_INLINE void push(const struct container_user *user, uint64_t item)
{
    sy_treiber_push(user->object, user->thread, item);
}

SY_INLINE uint64_t pop(const struct container_user *user)
{
    return sy_treiber_pop(user->object, user->thread);
}

/* It has caches of its own. */
static void enter_treiber(void *fixture, struct worker *self)
{
    sy_treiber *stack = ((struct container_fixture *)fixture)->object;
    container_fill_cache(&stack->seats[self->index].cache);
}

static uint64_t run_treiber(void *fixture, struct worker *self)
{
    return container_run(fixture, self, container_user_of(fixture, self->index), ORDER_LIFO, push,
                         pop);
}

const struct standalone_container treiber_container = {
    .container = {ORDER_LIFO, .open = open_treiber, .close = close_treiber, .put = push,
                  .take = pop},
    .workload = {MEASURE_THROUGHPUT, .metrics = {"empty"}, .prepare = container_prepare,
                 .enter = enter_treiber, .run = run_treiber, .finish = container_finish}};

#if SY_HAS_CAS_PAIR
static int open_lcrq(struct container_fixture *fixture)
{
    fixture->object = arena_allocate(1, sizeof(sy_lcrq));
    return sy_lcrq_init(fixture->object, &(sy_lcrq_config){fixture->threads, fixture->ring_cells,
                                                           fixture->cluster_wait_ns});
}

static void close_lcrq(void *queue)
{
    sy_lcrq_destroy(queue);
}

SY_INLINE void enqueue(const struct container_user *user, uint64_t item)
{
    sy_lcrq_enqueue(user->object, user->thread, item);
}

SY_INLINE uint64_t dequeue(const struct container_user *user)
{
    return sy_lcrq_dequeue(user->object, user->thread);
}

static uint64_t run_lcrq(void *fixture, struct worker *self)
{
    return container_run(fixture, self, container_user_of(fixture, self->index), ORDER_FIFO,
                         enqueue, dequeue);
}

#define LCRQ                                                                                       \
    .container = {ORDER_FIFO, .open = open_lcrq, .close = close_lcrq, .put = enqueue,              \
                  .take = dequeue},                                                                \
    .workload = CONTAINER_WORKLOAD(run_lcrq)
#else
#define LCRQ .lacks = "a double-width compare-and-swap, which the " SY_ARCH_NAME " back end lacks"
#endif

const struct standalone_container lcrq_container = {LCRQ, .has_rings = true};
const struct standalone_container h_lcrq_container = {LCRQ, .has_rings = true,
                                                      .is_hierarchical = true};
