/* What changed between two runs. docs/compare.md has the method. */
#ifndef ANALYSIS_COMPARE_CHANGES_H
#define ANALYSIS_COMPARE_CHANGES_H

#include "analysis/records/model.h"

typedef enum {
    CHANGE_NONE, /* none beyond the noise and the tolerance */
    CHANGE_FASTER,
    CHANGE_SLOWER,
    CHANGE_STRAY, /* slower, but alone, between runs that do not repeat single points */
} change_verdict;

/* One point in one regime. */
typedef struct {
    const result_test *test;
    const result_row *before, *after;
    double ratio, low, high; /* after over before, with its 95% interval */
    /* These three are logarithms. */
    double slowdown;  /* negative for a gain */
    double error;     /* its standard error */
    double explained; /* by how much the machine itself was slower */
    change_verdict verdict;
} change;

typedef struct {
    const result_test *test;
    const result_row *row;
    bool is_after;
    const char *reason;
} unmatched_row;

typedef struct {
    LIST_OF(change) changes;
    LIST_OF(unmatched_row) unmatched;
    bool before_simulated, after_simulated;
    double least_shown; /* the slowdown that the median point would have to have, such as 0.12 */
} comparison;

/* Matches the points by parameters and regime. Every verdict is CHANGE_NONE. */
comparison comparison_of(const result_machine *before, const result_machine *after);

/* `tolerance` is a fraction. On a shared host, neighbours can slow a single point. */
void comparison_judge(comparison *compared, double tolerance, bool on_shared_host);

size_t comparison_count(const comparison *compared, change_verdict verdict);
void comparison_free(comparison *compared);

void comparison_print_table(const comparison *compared);
void comparison_print_json(const comparison *compared);

#endif
