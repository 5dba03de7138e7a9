/* What figures do about the length of the critical section. */
#ifndef PLOT_FIGURES_BY_SECTION_H
#define PLOT_FIGURES_BY_SECTION_H

#include "plot/figures/panels.h"

void keep_shortest_section(row_list *rows);

/* For each section length, keeps the think time that has most contenders. */
void keep_one_think_time(row_list *setting);

/* Replaces a panel's rows with those of the leading series, as multiples of the mutex. */
void keep_leaders_over_mutex(panel *plot);

#endif
