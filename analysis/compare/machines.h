/* Several machines side by side: a table, the rows of some plots, and a summary for the terminal.
 */
#ifndef ANALYSIS_COMPARE_MACHINES_H
#define ANALYSIS_COMPARE_MACHINES_H

#include "analysis/records/model.h"

/* A flag for a row from another regime than its machine's usual one. */
enum { ROW_STRAY = 1 << 16 };

/* A machine in its usual regime. A point that was not soundly measured there keeps its other rows,
 * as strays. */
typedef struct {
    result_machine machine;
    double probe_ns;  /* NAN where the regime needs no naming: on steady bare metal */
    char *label;      /* short, and distinct through its number: "2. Name" */
    char *plot_label; /* with the regime */
} usual_machine;

typedef LIST_OF(usual_machine) usual_list;

usual_list usual_machines(const results *all); /* they share strings and fields with `all` */
void usual_machines_free(usual_list machines);

/* Of the host or path in "host (model)", and otherwise of the whole name. */
size_t usual_name_length(const char *name);

/* "152 ns", with a star after a stray. The caller frees it. */
char *usual_figure(const result_row *row);
/* The doubts about a row, and its regime if it strays, as items of a list with commas. */
void usual_describe_doubts(FILE *out, const result_row *row);

/* The median of a point's pairs of CPUs, within one regime: the usual one if it can be. */
result_row usual_median_pair(row_list point);

typedef LIST_OF(result_row) row_copies;

/* The median pair of CPUs for each distance and kind of core, of one `op` and `state`. The
 * requester has no copy of the line. The caller frees the list. */
row_copies usual_latencies(const usual_machine *usual, const char *op, const char *state);

typedef struct {
    char *figure;   /* NULL where the machine has nothing to show */
    char *winners;  /* who reaches the figure, or NULL */
    char *note;     /* or NULL */
    result_row row; /* what the figure is from; zeroed if it is from none, or from many */
    bool tie;
} machines_cell;

typedef struct {
    char *title;
    size_t topic, place;  /* its order among the lines */
    machines_cell *cells; /* one for each machine */
    bool is_circumstance; /* it describes the machine or the run, and is no result */
} machines_line;

typedef LIST_OF(machines_line) machines_table;

#define LINE_SIZE "Size"
#define LINE_REGIME "Regime"
#define LINE_CORE_TO_CORE "Core to core"
#define LINE_RAM "RAM latency"
#define LINE_HIGH_CONTENTION "Lock, high contention"

/* Only the lines for which some machine has a figure. */
machines_table machines_table_of(usual_list machines);
const machines_line *machines_line_titled(machines_table table, const char *title); /* or NULL */
void machines_table_free(machines_table table, size_t machines);

#define STRAY_NOTE "* Measured only in another regime than the machine's usual one."

void machines_print(FILE *out, const results *all); /* nothing for one machine */

/* Adds what stands for one machine in a plot: copies of rows, with the parameter "machine". */
typedef void machine_rows_adder(row_copies *rows, const usual_machine *usual);

machine_rows_adder machines_add_matrix_range, machines_add_transfers, machines_add_atomics,
    machines_add_best_locks;
void machines_rows_free(row_copies rows);

/* Table 2 of T. David, R. Guerraoui and V. Trigonakis, "Everything You Always Wanted to Know About
 * Synchronization but Were Afraid to Ask", SOSP 2013, with the clocks of its Table 1. */
enum { SSYNC_COLUMNS = 11 };

typedef struct {
    const char *platform, *hops; /* as the paper names them */
    double ghz;
    const char *distance; /* the nearest of our classes */
} ssync_column;

extern const ssync_column ssync_columns[SSYNC_COLUMNS];

/* 0 where the paper has no figure. */
int ssync_cycles(const char *op, const char *state, size_t column);

#endif
