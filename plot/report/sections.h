/* The report's sections, from the hardware up. */
#ifndef PLOT_REPORT_SECTIONS_H
#define PLOT_REPORT_SECTIONS_H

#include "analysis/records/model.h"

typedef struct {
    const char *title, *question;
    const char *bench;
    const char *tests[4]; /* none for all of the bench's that no other section names */
} report_section;

/* Sections lie in one array, in the report's order. A test that is unknown here is in the last. */
const report_section *section_of(const result_test *test);

#endif
