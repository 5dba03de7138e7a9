/* The layout of report.html. */
#ifndef PLOT_REPORT_PAGE_H
#define PLOT_REPORT_PAGE_H

#include "plot/report/contents.h"

/* The plots must have been drawn. */
bool report_page_write(const report_plan *plan, const char *folder, sy_error *error);

#endif
