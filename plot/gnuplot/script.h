/* A panel as a gnuplot script that holds its own data and writes NAME.svg. */
#ifndef PLOT_GNUPLOT_SCRIPT_H
#define PLOT_GNUPLOT_SCRIPT_H

#include "plot/figures/panels.h"

/* `value_numbers` is the report's, for value_number(). The caller frees the text. */
char *script_of(const panel *plot, json_t *value_numbers);

/* The rest serves the writers of the kinds of plot. */

void script_curves(FILE *out, const panel *plot, json_t *value_numbers);
void script_small_curves(FILE *out, const panel *plot, json_t *value_numbers);
void script_bars(FILE *out, const panel *plot, json_t *value_numbers);
void script_heat_map(FILE *out, const panel *plot);
void script_winners(FILE *out, const panel *plot, json_t *value_numbers);
/* Lying bars: a lane for each value of `lane`, and in it a bar for each value of `series`. */
void script_lanes(FILE *out, const panel *plot, const char *lane, const char *series,
                  json_t *value_numbers);

enum { PLOT_WIDTH = 680 };

/* The terminal, the common style and the titles. Sizes are in pixels. */
void script_begin(FILE *out, const panel *plot, size_t width, size_t height);
/* The key is under the plot, and the picture grows to make room for it. */
size_t script_height_with_key(const panel *plot);

/* The only way in which text from the records may enter a script. A newline breaks the line. */
void script_string(FILE *out, const char *text);
/* One item of `set xtics (...)`. */
void script_tick(FILE *out, bool first, const char *label, double position);

/* "value low high". A metric has no interval. */
void script_value_columns(FILE *out, const panel *plot, const result_row *row);

/* A series' look, by its value_number(). A marker's hollow twin is the point type before it. */
const char *series_colour(size_t number);
int series_marker(size_t number);
const char *series_dashes(size_t number);

/* The rows that share the values of some parameters: a curve, or a group of bars. */
typedef struct {
    row_list rows;
    char *label;
    size_t number; /* the value_number() of the first parameter */
    double order[FIGURE_MAX_PARAMS];
} labelled_rows;

typedef LIST_OF(labelled_rows) labelled_list;

/* Sorted: numbers by size, and names as value_number() has them. */
labelled_list labelled_by(row_list rows, const char *const *params, json_t *value_numbers);
void labelled_free(labelled_list list);

#endif
