/* The opening part of the page. It is empty for one machine without the paper. */
#ifndef PLOT_REPORT_SIDE_BY_SIDE_H
#define PLOT_REPORT_SIDE_BY_SIDE_H

#include "plot/figures/panels.h"

typedef struct {
    usual_list machines;
    bool with_paper;
    row_copies rows;
    size_t first_panel, end_panel;
} side_by_side;

side_by_side side_by_side_plan(const results *all, panel_list *panels, json_t *names_taken);
void html_side_by_side(FILE *out, const side_by_side *part, const panel *panels);
void side_by_side_free(side_by_side part);

#endif
