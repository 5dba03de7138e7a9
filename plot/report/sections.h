/* The report's sections: the layers of synchronization, from the hardware up. */
#ifndef PLOT_REPORT_SECTIONS_H
#define PLOT_REPORT_SECTIONS_H

#include "analysis/records/model.h"

typedef struct {
    const char *title, *question;
    const char *bench;
    const char *tests[4]; /* none for all of the bench's that no other layer names */
} report_layer;

/* Layers lie in one array, in the report's order. A test that is unknown here is in the last. */
const report_layer *layer_of(const result_test *test);

#endif
