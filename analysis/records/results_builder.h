/* Takes records into the model, one at a time, whatever file format they came from. */
#ifndef ANALYSIS_RECORDS_RESULTS_BUILDER_H
#define ANALYSIS_RECORDS_RESULTS_BUILDER_H

#include "analysis/records/model.h"

typedef struct {
    results *all;
    json_t *machine_numbers;
    json_t *test_numbers;    /* an array: one index for each machine */
    result_machine *machine; /* that of the open run, or NULL outside a run */
    json_t *host;            /* the name of the open file's host, or NULL; released at its end */
    const char *path;        /* as the user named it: the open file, or a folder above it */
} record_intake;

record_intake intake_open(void);
bool intake_record(record_intake *intake, json_t *record, sy_error *error);
void intake_machine(record_intake *intake, result_machine machine); /* merged with no other */
void intake_end_of_file(record_intake *intake);
results *intake_finish(record_intake *intake); /* after the last file, if all were good */
void intake_close(record_intake *intake);      /* leaves `all` to the caller */

#endif
