/* The report: one HTML file that needs no other, and each of its plots as a file too. */
#ifndef PLOT_REPORT_REPORT_H
#define PLOT_REPORT_REPORT_H

#include "analysis/results.h"

/* Writes folder/report.html; plots/NAME.svg beside the NAME.gp that draws it and its NAME.csv; and
 * each test's rows in tables/. The folder is created if need be. A missing or failing gnuplot costs
 * the pictures alone, with a warning. */
bool report_write(const results *all, const char *folder, sy_error *error);

/* Also draws each plot in these formats, "pdf" or "png". The list ends with NULL. */
bool report_write_with(const results *all, const char *folder, const char *const *formats,
                       sy_error *error);

#endif
