/* The plots of `syncscope trial`. Each label gets its own. */
#include "plot/figures/figures.h"

#define BY_LOCK .bench = "trial", .kind = FIGURE_BARS, .x = {"algo"}

#define CONTROLS                                                                                   \
    "native is the program as it is, and mutex is the same with the interposer loaded. The "       \
    "table's verdict says which differences are real."

const figure program_figures[] = {
    {
        BY_LOCK,
        .test = "time",
        .title = "A program's time under each lock",
        .guide = "Whole runs of an unmodified program, and lower is better. " CONTROLS,
        .y_label = "wall time",
    },
    {
        BY_LOCK,
        .test = "score",
        .title = "A program's score under each lock",
        .guide = "A number that the program printed; the plot says which way is better. " CONTROLS,
        .y_label = "result",
    },
    {0},
};
