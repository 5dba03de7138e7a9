#include "pairs.h"

#include <stdlib.h>

#include "harness/output/rows.h"
#include "schedule.h"
#include "support/fail.h"

enum {
    MOST_CPUS_LISTED = 256,
    /* Estimates. Threads are woken, and records written, one after the other. */
    THREAD_START_NS = 300 * MICROSECOND,
    ROUND_NS = 600 * MICROSECOND,
    ROUND_NS_PER_THREAD = 8 * MICROSECOND,
    RECORD_NS = 30 * MICROSECOND,
};

void pair_open(struct pair *pair, const struct group *all, struct match match)
{
    *pair = (struct pair){*all, all->points[0], {all->cpus[match.from], all->cpus[match.to]}};
    pair->point.params = all->pair_params(all->plan, pair->cpus[0], pair->cpus[1]);
    json_object_update(pair->point.params, all->points[0].params);
    pair->group.cpus = pair->cpus;
    pair->group.threads = 2;
    pair->group.points = &pair->point;
    pair->group.pair_params = NULL;
}

void pair_close(struct pair *pair)
{
    json_decref(pair->point.params);
}

bool pair_is_settled(const struct pair *pair, const struct run *run)
{
    const struct test *test = pair->group.plan->test;
    return earlier_run_settled(&run->earlier, test->bench, test->name, pair->point.params);
}

static size_t rounds_of(const struct group *all)
{
    return tournament_rounds(all->plan->topology, all->cpus, all->threads);
}

struct job_cost pairs_cost(const struct group *all)
{
    struct group two = *all;
    two.threads = 2;
    size_t rounds = rounds_of(all);
    return (struct job_cost){.fixed_ns = all->threads * THREAD_START_NS +
                                         rounds * (ROUND_NS + all->threads * ROUND_NS_PER_THREAD) +
                                         pair_count(all) * RECORD_NS,
                             .scaled_ns = rounds * schedule_of(&two).scaled_ns,
                             .points = pair_count(all)};
}

static json_t *summary_params(const struct group *all)
{
    json_t *params = must_exist(json_pack("{sI sI}", "pairs", (json_int_t)pair_count(all), "rounds",
                                          (json_int_t)rounds_of(all)));
    json_object_update(params, all->points[0].params);
    return params;
}

static void expect_pair(const struct group *all, struct table *table, struct match match)
{
    struct pair pair;
    pair_open(&pair, all, match);
    table_expect_group(table, &pair.group);
    pair_close(&pair);
}

void pairs_expect(const struct group *all, struct table *table)
{
    if (table->is_plan && all->threads > MOST_CPUS_LISTED) {
        struct group summary = *all;
        struct point point = {.workload = all->points[0].workload, .params = summary_params(all)};
        summary.points = &point;
        table_expect_group(table, &summary);
        json_decref(point.params);
        return;
    }
    /* These pairs are enough to show which parameters vary, and how wide they get. */
    for (size_t i = 1; i < all->threads; i++) {
        expect_pair(all, table, (struct match){0, i});
        expect_pair(all, table, (struct match){i - 1, i});
    }
}

void pairs_emit_plan(const struct group *all, struct run *run)
{
    if (all->threads > MOST_CPUS_LISTED) {
        json_t *params = summary_params(all);
        run_emit(run, plan_record(all, params));
        json_decref(params);
        return;
    }
    struct tournament tournament = tournament_open(all->plan->topology, all->cpus, all->threads);
    struct match *matches = zeroed_array(all->threads, sizeof *matches);
    size_t count;
    for (int round = 0; (count = tournament_next(&tournament, matches, all->threads)); round++) {
        for (size_t i = 0; i < count; i++) {
            struct pair pair;
            pair_open(&pair, all, matches[i]);
            if (!pair_is_settled(&pair, run)) {
                json_t *record = plan_record(&pair.group, pair.point.params);
                json_object_set_new(record, "round", json_integer(round));
                run_emit(run, record);
            }
            pair_close(&pair);
        }
    }
    free(matches);
    tournament_close(&tournament);
}
