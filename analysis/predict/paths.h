/* What each algorithm does on its critical path, counted from its source for a textbook MESI cache.
 * No figure here comes from a measurement. */
#ifndef ANALYSIS_PREDICT_PATHS_H
#define ANALYSIS_PREDICT_PATHS_H

#include "analysis/records/model.h"

typedef enum {
    STEP_TRANSFER, /* the other CPU wrote the line last */
    STEP_UPGRADE,  /* both have a copy, and the other's must go */
    STEP_LOCAL,    /* an atomic on a line of one's own */
    STEP_KINDS
} step_kind;

typedef struct {
    int count;
    step_kind kind;
    const char *op; /* as in `ccbench latency`; a prefetch for writing is a "store" */
} path_step;

/* What a count takes for granted. */
enum {
    IF_GENERIC_TUNING = 1,
    IF_SAME_CLUSTER = 2,
    IF_OTHER_CLUSTER = 4,
    IF_SAME_CACHE = 8,
    IF_OTHER_CACHE = 16,
    IF_PLAIN_SERVER = 32 /* prefetchw, no streaming store and no fixed back-off */
};

enum { MOST_STEPS = 5 };

typedef struct {
    const char *test;
    const char *const *algos;
    unsigned conditions;
    path_step steps[MOST_STEPS]; /* up to the first with no count */
    const char *words;
} critical_path;

/* The path whose conditions are all among `facts`, or NULL. */
const critical_path *critical_path_of(const char *test, const char *algo, unsigned facts);

/* step_costs.c prices the steps. */
typedef struct {
    row_groups cases; /* sound rows, by operation, state, distance and kind */
    json_t *case_numbers;
    json_t *distances; /* of the sets of CPUs that were measured */
} step_costs;

step_costs step_costs_of(const result_machine *machine);
void step_costs_free(step_costs costs);

/* Where a path runs. `first_kind` asks for the line, and both kinds are "" on most machines. */
typedef struct {
    const char *distance, *cpus;
    short_text first_kind, second_kind;
    double probe_ns;
} path_site;

/* Its distance is "" if that is not known. */
path_site site_of(const step_costs *costs, const result_row *row);

/* For all of the step's count. NAN if a row is missing, or is of another regime. */
double step_cost(const step_costs *costs, path_step step, const path_site *site);

#endif
