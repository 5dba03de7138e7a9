/* What a step of a critical path costs, by the rows of `ccbench latency`. */
#ifndef ANALYSIS_PREDICT_STEP_COSTS_H
#define ANALYSIS_PREDICT_STEP_COSTS_H

#include "analysis/predict/paths.h"
#include "analysis/records/model.h"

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
