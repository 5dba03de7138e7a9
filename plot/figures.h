/* What is drawn for each test. A new plot is one entry in figures.c. */
#ifndef PLOT_FIGURES_H
#define PLOT_FIGURES_H

#include "plot/model.h"

typedef enum {
    FIGURE_CURVES,   /* over a numeric x; bars if x has one value only */
    FIGURE_BARS,     /* a group for each x, and in it a bar for each series */
    FIGURE_HEAT_MAP, /* over the parameters "from" and "to" */
} figure_kind;

enum { FIGURE_MAX_PARAMS = 3 };

/* Each combination of the parameters that a figure does not name gets a plot of its own.
 * A test may have several figures. */
typedef struct {
    const char *bench, *test;
    const char *title;
    const char *guide; /* how to read it */
    figure_kind kind;
    const char *x[FIGURE_MAX_PARAMS + 1];
    const char *x_label;
    const char *series;  /* the parameter that names a curve or a colour, if any */
    const char *note;    /* a parameter whose value, where there is one, is written at the point */
    const char *ignored; /* a parameter that follows from the others */
    const char *metric;  /* drawn instead of the median, if set */
    const char *y_label; /* the rows' unit is added, unless a metric is drawn */
    bool x_in_bytes, log_x, log_y;
} figure;

/* In the order of the report. */
extern const figure report_figures[];
extern const size_t report_figure_count;

bool figure_is_for(const figure *drawn, const result_test *test);

/* Gives each value of a parameter a number that lasts for a whole report, to order and colour it.
 * Well-known values have the same number in every report. `numbers` is a JSON object. */
size_t value_number(json_t *numbers, const char *param, const char *value);

#endif
