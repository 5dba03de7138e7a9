/* A test with its options, carried out within a run. */
#ifndef HARNESS_JOB_H
#define HARNESS_JOB_H

#include "run.h"

struct job {
    const struct test *test;
    struct option_set options;
    uint64_t duration_ns; /* of each point; 0 for the test's default */
    bool has_passes;
};

struct job_cost {
    uint64_t fixed_ns;
    uint64_t scaled_ns; /* in proportion to the duration */
    size_t points;
};

/* Declares the test's options, with their defaults. */
void job_open(struct job *job, const struct test *test);

/* Runs the test's plan. Of `plan`, only the two functions and their context need be set. */
void job_walk(const struct job *job, const struct run *run, struct plan plan);

/* Checks the options against the machine, tells the run's table what is coming, and adds up. */
struct job_cost job_outline(const struct job *job, struct run *run);

/* Measures, or on a dry run prints the plan. */
void job_perform(const struct job *job, struct run *run);

#endif
