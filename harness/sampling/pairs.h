/* Groups that stand for the ping-pong between every two of their CPUs: see `pair_params`. */
#ifndef HARNESS_SAMPLING_PAIRS_H
#define HARNESS_SAMPLING_PAIRS_H

#include "harness/job.h"
#include "tournament.h"

/* One pair as a group of its own. It points into itself, so it must not move. */
struct pair {
    struct group group;
    struct point point;
    int cpus[2];
};

void pair_open(struct pair *pair, const struct group *all, struct match match);
void pair_close(struct pair *pair);

static inline size_t pair_count(const struct group *all)
{
    return all->threads * (all->threads - 1) / 2;
}

/* Whether the run that is being resumed has the pair already. */
bool pair_is_settled(const struct pair *pair, const struct run *run);

struct job_cost pairs_cost(const struct group *all);
void pairs_expect(const struct group *all, struct table *table);

/* A plan record for each pair; for very many, one record that sums them up. */
void pairs_emit_plan(const struct group *all, struct run *run);

/* Plays the tournament on one team, and emits the rows after each round. */
void pairs_measure(const struct group *all, struct run *run);

#endif
