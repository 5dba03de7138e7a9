/* Lock and message times, predicted from the measured line transfers (docs/findings.md). */
#ifndef ANALYSIS_PREDICT_PREDICT_H
#define ANALYSIS_PREDICT_PREDICT_H

#include "analysis/predict/paths.h"
#include "analysis/records/model.h"

enum { PREDICTION_TOLERANCE_PERCENT = 25 };

typedef struct {
    const char *bench, *test;
    const char *title, *noun; /* "Taking a free lock", "acquire" */
    bool both_ways;           /* the two CPUs take turns to ask for lines */
} predicted_test;

typedef struct {
    const predicted_test *test;
    const result_row *row;
    const critical_path *path;
    short_text distance;
    int data_lines; /* of the critical section, which follow the lock */
    double predicted_ns, measured_ns;
} prediction;

typedef LIST_OF(prediction) prediction_list;

/* Test by test, one for each point that has a count and all its costs. The caller frees `at`. */
prediction_list predictions_of(const result_machine *machine);

double prediction_ratio(const prediction *made); /* measured over predicted */
bool prediction_holds(const prediction *made);
/* "2 transfers: the tail, then the predecessor's flag". */
void prediction_explain(FILE *out, const prediction *made);

#endif
