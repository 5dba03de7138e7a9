/* Chooses the rows that a figure shows, and the settings that get a plot. */
#ifndef PLOT_FIGURES_SETTINGS_H
#define PLOT_FIGURES_SETTINGS_H

#include "plot/figures/figures.h"

typedef struct {
    const char *at[FIGURE_MAX_PARAMS + 8]; /* series, note, three ignored, two more, and NULL */
} param_names;

/* Those that tell one point from another, and on request all that the figure deals with. */
param_names figure_params(const figure *drawn, bool all);
const char *figure_thread_param(const figure *drawn); /* the axis that counts threads, or NULL */
double figure_value(const figure *drawn, const result_row *row);
bool figure_has_enough(const figure *drawn, row_list rows); /* for a plot */

/* The rows of each setting, within the figure's limits. */
row_groups settings_to_draw(const figure *drawn, row_list all);

/* Whether `index` is among `wanted` of `count` items that are evenly spread, both ends included. */
bool is_spread_pick(size_t index, size_t count, size_t wanted);

#endif
