#include "plot/figures/core_kinds.h"

#include <math.h>

#include "plot/figures/settings.h"

static void describe_stretch(FILE *out, row_list rows, const char *param)
{
    double least = INFINITY, most = 0;
    for (size_t i = 0; i < rows.count; i++) {
        least = fmin(least, field_number(rows.at[i]->params, param));
        most = fmax(most, field_number(rows.at[i]->params, param));
    }
    fprintf(out, "%s%s at %g",
            ftell(out) ? ", " : "Kinds of core: ", field_text(rows.at[0]->params, "kinds"), least);
    if (most > least)
        fprintf(out, " to %g", most);
}

char *kinds_caption(const panel *plot)
{
    string_stream text;
    FILE *out = string_open(&text);
    const char *param = figure_thread_param(plot->figure);
    if (param && field_find(plot->rows.at[0]->params, "kinds")) {
        row_groups stretches = rows_group_by(plot->rows, NAMES("kinds"));
        for (size_t i = 0; i < stretches.count; i++)
            describe_stretch(out, stretches.at[i], param);
        fprintf(out, " %s.", param);
        row_groups_free(stretches);
    }
    return string_close(&text);
}
