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
    double slot_prefetchw;   /* in the tuning of the run that is being read, or NAN */
} results_builder;

results_builder builder_open(void);
bool builder_add_record(results_builder *builder, json_t *record, sy_error *error);
void builder_add_machine(results_builder *builder,
                         result_machine machine); /* merged with no other */
void builder_end_of_file(results_builder *builder);
results *builder_finish(results_builder *builder); /* after the last file, if all were good */
void builder_close(results_builder *builder);      /* leaves `all` to the caller */

/* Takes an entry for each machine and path. Each joins the first earlier one of its machine that it
 * does not repeat; two repeat each other if they share over half the points of the smaller. Entries
 * that then have one name and different paths are named after their paths. */
void same_machine_sort_out(results *all);

/* simulated.c. A row's flag is enough to make its machine a simulated one. */
void simulated_set_apart(results *all);
void simulated_name_machines(results *all);

#endif
