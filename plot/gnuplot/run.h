/* Runs gnuplot. */
#ifndef PLOT_GNUPLOT_RUN_H
#define PLOT_GNUPLOT_RUN_H

#include "plot/figures/panels.h"

/* Runs folder/NAME.gp for each panel, and reads NAME.svg into its `svg`. What cannot be drawn is
 * left NULL, with a warning. One gnuplot draws many plots, and has `timeout_ms` for them. */
void gnuplot_draw(panel_list panels, const char *folder, int timeout_ms);

/* Draws those that gnuplot_draw() drew again, as NAME.pdf or NAME.png. */
void gnuplot_draw_as(panel_list panels, const char *folder, const char *format, int timeout_ms);

#endif
