/* Multi-reader queue delegation as a contender of `locks rw`. Its writes are detached. */
#include "locks/bench/rw_fixture.h"
#include "mp/mr_qd.h"
#include "support/fail.h"

SY_INLINE bool read_in_parallel(void *executor, void *client, const struct rw_line *lines,
                                struct delay section)
{
    sy_mr_qd_read_acquire(executor, client);
    bool whole = rw_read_section(lines, section);
    sy_mr_qd_read_release(executor, client);
    return whole;
}

static inline uint64_t write_lines(void *lines, const void *arguments)
{
    (void)arguments;
    rw_write_section(lines, (struct delay){0});
    return 0;
}

static inline uint64_t work_and_write_lines(void *lines, const void *arguments)
{
    struct delay section;
    memcpy(&section, arguments, sizeof section);
    rw_write_section(lines, section);
    return 0;
}

SY_INLINE void post_write(void *executor, void *client, struct rw_line *lines, struct delay section)
{
    (void)lines; /* they are the executor's object */
    if (SY_LIKELY(delay_is_zero(section)))
        sy_mr_qd_post(executor, client, write_lines, NULL, 0);
    else
        sy_mr_qd_post(executor, client, work_and_write_lines, &section, sizeof section);
}

static void prepare(void *opaque, const struct setup *setup)
{
    struct rw_fixture *fixture = opaque;
    sy_executor_config config = {.clients = (unsigned)setup->threads, .shape = setup->shape};
    sy_mr_qd_executor *executor = rw_prepare(fixture, sizeof *executor);
    must_succeed(sy_mr_qd_init(executor, fixture->lines, &config), "make a lock");
}

static void enter(void *fixture, struct worker *self)
{
    must_succeed(sy_mr_qd_join(((struct rw_fixture *)fixture)->lock, self->scratch), "join a lock");
}

static void leave(void *fixture, struct worker *self)
{
    sy_mr_qd_leave(((struct rw_fixture *)fixture)->lock, self->scratch);
}

static uint64_t run(void *fixture, struct worker *self)
{
    return rw_contend(fixture, self, self->scratch, read_in_parallel, post_write);
}

/* No write is pending: a helper empties the queue before it leaves its timed loop. */
static bool finish(void *fixture, struct outcome *outcome, sy_error *error)
{
    sy_mr_qd_destroy(((struct rw_fixture *)fixture)->lock);
    return rw_finish(fixture, outcome, error);
}

const struct rw_contender rw_mr_qd = {"mr-qd", .workload = {MEASURE_THROUGHPUT, .prepare = prepare,
                                                            .enter = enter, .leave = leave,
                                                            .run = run, .finish = finish}};
