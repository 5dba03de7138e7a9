/* Which kinds of core ran which stretch of a sweep over threads. */
#ifndef PLOT_FIGURES_CORE_KINDS_H
#define PLOT_FIGURES_CORE_KINDS_H

#include "plot/figures/panels.h"

/* Such as "Kinds of core: 0 at 1 to 6, 0+1 at 8 to 20 threads." Empty for other plots, and
 * on a machine with one kind. The caller frees it. */
char *kinds_caption(const panel *plot);

#endif
