/* The one-way latency between every two CPUs. */
#include "ccbench.h"
#include "harness/arena.h"
#include "harness/pingpong.h"
#include "platforms/distance.h"

struct matrix_state {
    struct pingpong_table *table;
};

static void prepare(void *state, const struct stage *stage)
{
    (void)stage;
    ((struct matrix_state *)state)->table = arena_allocate(1, sizeof(struct pingpong_table));
}

static uint64_t run(void *state, struct worker *self)
{
    struct pingpong_table *table = ((struct matrix_state *)state)->table;
    double sum_ns = 0;
    uint64_t games = 0;
    do {
        if (self->index == 0)
            sum_ns += pingpong_serve(table);
        else
            pingpong_return(table);
        games++;
    } while (all_keep_running(self));
    self->latency_ns = sum_ns / (double)games;
    return games * pingpong_hits();
}

static bool finish(void *state, struct outcome *outcome, sy_error *error)
{
    (void)outcome;
    for (int line = 0; line < PINGPONG_LINES; line++)
        if (sy_load_relaxed(&((struct matrix_state *)state)->table->lines[line].ball) != 0)
            return sy_fail(error, "a line was sent and not returned");
    return true;
}

static const struct workload matrix_workload = {MEASURE_LATENCY, .prepare = prepare, .run = run,
                                                .finish = finish};

static void plan_matrix(struct plan *plan)
{
    const sy_topology *topology = plan->topology;
    json_t *whole = json_object();
    if (!plan_has_cpus(plan, whole, 2))
        return;
    json_decref(whole);
    for (size_t from = 0; from < topology->cpu_count; from++) {
        for (size_t to = from + 1; to < topology->cpu_count; to++) {
            int pair[] = {topology->cpus[from].os, topology->cpus[to].os};
            const char *distance =
                sy_distance_name(sy_distance_between(topology, pair[0], pair[1]));
            struct group *group = group_on_cpus(plan, pair, 2);
            /* Pairs grow with the square of the machine, so by default each gets less. */
            if (plan->duration_ns == 0)
                group->duration_ns =
                    max_u64(2 * MILLISECOND, group->duration_ns / (topology->cpu_count *
                                                                   (topology->cpu_count - 1) / 2));
            group_add(group, &matrix_workload,
                      json_pack("{si si ss}", "from", pair[0], "to", pair[1], "distance", distance),
                      &(struct matrix_state){0}, sizeof(struct matrix_state));
            group_submit(group);
        }
    }
}

const struct test ccbench_matrix = {"ccbench",
                                    "matrix",
                                    "the one-way latency between every two CPUs",
                                    (const struct option_spec *const[]){NULL},
                                    SECOND,
                                    plan_matrix};
