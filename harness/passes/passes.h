/* Measures some jobs by going over them several times, so that a point's samples are spread over
 * the whole run, and its interval can come from the differences between passes.
 *
 * The results file has a point's rows from its first pass on, and passes_save brings them up to
 * date. Until the run ends, the journal has what lies behind them. */
#ifndef HARNESS_PASSES_PASSES_H
#define HARNESS_PASSES_PASSES_H

#include "harness/job.h"
#include "journal.h"
#include "shares.h"

struct pass_point {
    char *key;
    size_t place; /* in the group as its test plans it */
};

struct pass_group {
    /* Without the points' states, and without the points that need no measuring here. */
    struct group group;
    struct pass_point *points;
    struct sample_list *summaries;
    uint64_t sample_ns; /* the shortest so far; 0 before the first */
    size_t rounds_taken;
};

struct pass_job {
    const struct job *job;
    struct passes *passes;
    struct plan plan;
    LIST_OF(struct pass_group) groups;
    json_t *skips;
    size_t points;
    bool has_begun;
};

struct passes {
    struct run *run;
    uint32_t count;                  /* of regular passes */
    uint64_t start_ns;               /* with --resume, earlier by the time that has been spent */
    uint32_t latest_regular, latest; /* the numbers of the passes so far */
    struct journal journal;
    json_t *owners; /* a set of the keys of all points */
    LIST_OF(struct pass_job *) jobs;
};

extern const struct option_spec passes_option;

/* For one job alone: all from run_begin to run_end. Returns the exit status. */
int passes_perform(struct job *job, struct run *run, uint32_t count, int argc, char **argv);

/* After run_open. With --resume it reads the journal. */
void passes_open(struct passes *passes, struct run *run, uint32_t count);

/* As job_outline. A point that an earlier job has is left to that one. */
struct pass_job *passes_add(struct passes *passes, struct job *job);

/* After run_begin. */
void passes_begin(struct passes *passes);

uint64_t pass_expected_ns(const struct pass_job *job, struct pass pass);

/* Measures the job's share of a pass. */
void pass_measure(struct pass_job *job, struct pass pass);

/* For a dry run: what all passes together would measure. */
void passes_emit_plan(struct pass_job *job, double stretch, uint32_t first_pass);

bool pass_job_has_samples(const struct pass_job *job);
json_t *pass_group_rows(const struct pass_job *job, const struct pass_group *group);

void passes_save(struct passes *passes);

/* Saves and prints the rows. In a job that has begun, a point without any becomes a skip. */
void passes_finish(struct passes *passes);

/* After run_end. */
void passes_close(struct passes *passes);

#endif
