/* Divides a test's rows among the plots of a figure: one for each setting and regime. */
#ifndef PLOT_FIGURES_PANELS_H
#define PLOT_FIGURES_PANELS_H

#include "analysis/compare/machines.h"
#include "plot/figures/figures.h"

typedef struct {
    const figure *figure;
    const result_machine *machine;
    row_list rows;          /* at least one, and one for each point */
    row_list entrants;      /* where `rows` are winners, the rows that they were chosen from */
    result_row *medians;    /* where `rows` are computed from others, what they point to */
    char *setting;          /* the parameters that all its rows share, in words */
    char *name;             /* for its files: letters, digits and hyphens */
    double probe_ns;        /* its regime; NAN on a machine that has one only */
    bool other_regime;      /* not the most frequent one */
    size_t series_left_out; /* for want of room */
    char *svg;              /* NULL until it is drawn */
} panel;

typedef LIST_OF(panel) panel_list;

/* `names_taken` is a JSON object that keeps the names of one report distinct. */
void panels_add(panel_list *panels, const result_machine *machine, row_list rows,
                const figure *drawn, json_t *names_taken);
/* Adds the plots that hold two or more machines. Returns their rows, which must outlive them. */
row_copies machines_add_panels(panel_list *panels, usual_list machines, json_t *names_taken);
void panels_free(panel_list panels);

/* Letters, digits and hyphens, with a number where the name is taken. The caller frees it. */
char *file_name_from(const char *words, json_t *names_taken);

double panel_value(const panel *plot, const result_row *row);

/* Measured in another regime than the panel's, for want of a row in that one. */
bool panel_row_strays(const panel *plot, const result_row *row);
/* Thin, unstable or straying: it is drawn, and marked. */
bool panel_row_is_doubtful(const panel *plot, const result_row *row);

#endif
