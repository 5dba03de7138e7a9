/* One invocation of a measuring command: its machine, and where its records go. */
#ifndef HARNESS_RUN_H
#define HARNESS_RUN_H

#include "harness/output/resume.h"
#include "harness/output/store.h"
#include "harness/output/table.h"

enum print_style { PRINT_TABLE, PRINT_JSON, PRINT_CSV, PRINT_NOTHING };

/* Hears each point record as it is emitted. */
struct listener {
    void (*hear)(void *context, json_t *point);
    void *context;
};

struct run {
    const struct option_set *options;
    sy_topology *topology;
    uint64_t seed;
    bool dry;
    bool simulated;
    bool has_ended;
    enum print_style style;
    struct table table;
    struct store store;         /* its path is NULL if nothing is stored */
    struct earlier_run earlier; /* empty without --resume */
    struct counter_list counters;
    json_t *missing_counters; /* name -> why it cannot be counted here */
    char *counter_text;
    struct listener listener; /* if it has a function */
    uint64_t deadline_ns;     /* 0 for none */
    uint64_t expected_ns;     /* of what is still to run */
};

extern const struct option_spec cpus_option;
extern const struct option_spec topology_option;
extern const struct option_spec json_option;
extern const struct option_spec out_option;
/* For the commands that declare them. */
extern const struct option_spec resume_option;
extern const struct option_spec simulate_option;
extern const struct option_spec *const run_options[];

/* By --cpus and --topology. */
sy_topology *topology_from_options(const struct option_set *options);

/* ccbench measures what the simulator is given. */
bool can_simulate(const struct test *test);

/* Checks the options, and has no effect outside the process. */
void run_open(struct run *run, const struct option_set *options);

/* The first record of a run. */
json_t *run_record(const sy_topology *topology, uint64_t seed, int argc, char **argv);

/* Creates the results file, if --out was given or `always_store`, and writes the run record. */
void run_begin(struct run *run, int argc, char **argv, bool always_store);

/* Appends the points to a JSON array. */
struct listener listener_keeping(json_t *points);

/* NULL without --resume. */
const char *run_resumed_folder(const struct run *run);

/* The first writes the record to the results file, and the second to the user and the listener.
 * The third does both, and takes it over. */
void run_store(struct run *run, const json_t *record);
void run_show(struct run *run, json_t *record);
void run_emit(struct run *run, json_t *record);

/* Writes the end record, unless Ctrl-C came first. Returns the exit status. */
int run_end(struct run *run);
void run_free(struct run *run);

#endif
