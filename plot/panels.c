#include "plot/panels.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "plot/levels.h"

enum { LONGEST_NAME = 100 };

typedef struct {
    const char *at[FIGURE_MAX_PARAMS + 4];
} param_names;

/* Those that tell one point from another, and on request all that the figure deals with. */
static param_names params_of(const figure *drawn, bool all)
{
    param_names names = {0};
    size_t count = 0;
    for (const char *const *x = drawn->x; *x; x++)
        names.at[count++] = *x;
    if (drawn->series)
        names.at[count++] = drawn->series;
    if (all && drawn->note)
        names.at[count++] = drawn->note;
    if (all && drawn->ignored)
        names.at[count++] = drawn->ignored;
    return names;
}

static double value_of(const figure *drawn, const result_row *row)
{
    return drawn->metric ? field_number(row->metrics, drawn->metric) : row->median;
}

double panel_value(const panel *plot, const result_row *row)
{
    return value_of(plot->figure, row);
}

bool panel_row_strays(const panel *plot, const result_row *row)
{
    return level_known(row) && !isnan(plot->probe_ns) &&
           !levels_match(row->probe_ns, plot->probe_ns);
}

bool panel_row_is_doubtful(const panel *plot, const result_row *row)
{
    return (row->flags & (ROW_THIN | ROW_UNSTABLE | ROW_SHORT)) || panel_row_strays(plot, row);
}

static bool can_be_drawn(const figure *drawn, const result_row *row)
{
    for (const char *const *x = drawn->x; *x && drawn->kind != FIGURE_BARS; x++)
        if (isnan(field_number(row->params, *x)))
            return false;
    return !isnan(value_of(drawn, row));
}

static char *describe_setting(const figure *drawn, const result_row *row)
{
    param_names own = params_of(drawn, true);
    string_stream text;
    FILE *out = string_open(&text);
    for (size_t i = 0; i < row->params.count; i++)
        if (!name_listed(own.at, row->params.at[i].name))
            fprintf(out, "%s%s %s", ftell(out) ? ", " : "", row->params.at[i].name,
                    row->params.at[i].text);
    return string_close(&text);
}

/* Named after what varies between the figure's plots, and never after anything a shell reads. */
static char *new_name(const panel *plot, const char *varying, json_t *names_taken)
{
    const figure *drawn = plot->figure;
    char regime[48] = "";
    if (plot->other_regime)
        snprintf(regime, sizeof regime, "probe %.0fns", fmin(plot->probe_ns, 1e9));
    char *stem = string_format("%s %s %s %s %s", drawn->bench, drawn->test,
                               drawn->metric ? drawn->metric : "", varying, regime);
    size_t length = 0;
    for (const char *c = stem; *c && length < LONGEST_NAME; c++) {
        if (isascii(*c) && isalnum(*c))
            stem[length++] = (char)tolower(*c);
        else if (length > 0 && stem[length - 1] != '-')
            stem[length++] = '-';
    }
    stem[length - (length > 0 && stem[length - 1] == '-')] = '\0';

    json_int_t uses = json_integer_value(json_object_get(names_taken, stem)) + 1;
    json_object_set_new(names_taken, stem, json_integer(uses));
    char *name = uses == 1 ? string_format("%s", stem)
                           : string_format("%s--%" JSON_INTEGER_FORMAT, stem, uses);
    free(stem);
    return name;
}

static void add_panel(panel_list *panels, panel plot, row_list rows, const char *varying,
                      json_t *names_taken)
{
    param_names point_params = params_of(plot.figure, false);
    row_groups points = rows_group_by(rows, point_params.at);
    for (size_t i = 0; i < points.count; i++)
        LIST_ADD(plot.rows, rows_pick(points.at[i]));
    row_groups_free(points);
    if (plot.rows.count == 0)
        return;
    plot.setting = describe_setting(plot.figure, plot.rows.at[0]);
    plot.name = new_name(&plot, varying, names_taken);
    LIST_ADD(*panels, plot);
}

static void add_regimes(panel_list *panels, panel plot, row_list setting, const char *varying,
                        json_t *names_taken)
{
    level_split split = levels_split(plot.machine, setting);
    plot.probe_ns = split.probe_ns;
    add_panel(panels, plot, split.usual, varying, names_taken);

    plot.other_regime = true;
    for (size_t l = 0; l < split.others.count; l++) {
        probe_level *level = &split.others.at[l];
        if (rows_pick(level->rows)->flags & ROW_THIN)
            continue; /* the table is enough for a regime that was only glimpsed */
        for (size_t i = 0; i < split.usual.count; i++) {
            const result_row *row = split.usual.at[i];
            if (isnan(row->probe_ns) ||
                (level_known(row) && levels_match(row->probe_ns, level->probe_ns)))
                LIST_ADD(level->rows, row);
        }
        plot.probe_ns = level->probe_ns;
        add_panel(panels, plot, level->rows, varying, names_taken);
    }
    level_split_free(split);
}

static json_t *find_varying_params(const figure *drawn, row_groups settings)
{
    param_names own = params_of(drawn, true);
    json_t *varying = or_exit(json_object());
    for (size_t s = 1; s < settings.count; s++) {
        field_list params = settings.at[s].at[0]->params, first = settings.at[0].at[0]->params;
        for (size_t i = 0; i < params.count; i++)
            if (!name_listed(own.at, params.at[i].name) &&
                strcmp(params.at[i].text, field_text(first, params.at[i].name)) != 0)
                key_number(varying, params.at[i].name);
    }
    return varying;
}

void panels_add(panel_list *panels, const result_machine *machine, const result_test *test,
                const figure *drawn, json_t *names_taken)
{
    row_list rows = {0};
    for (size_t i = 0; i < test->rows.count; i++)
        if (can_be_drawn(drawn, &test->rows.at[i]))
            LIST_ADD(rows, &test->rows.at[i]);
    param_names own = params_of(drawn, true);
    row_groups settings = rows_group_by_all_but(rows, own.at);
    json_t *varying = find_varying_params(drawn, settings);

    for (size_t s = 0; s < settings.count; s++) {
        field_list params = settings.at[s].at[0]->params;
        string_stream stream;
        FILE *out = string_open(&stream);
        for (size_t i = 0; i < params.count; i++)
            if (json_object_get(varying, params.at[i].name))
                fprintf(out, "%s %s ", params.at[i].name, params.at[i].text);
        char *words = string_close(&stream);
        add_regimes(panels, (panel){.figure = drawn, .machine = machine}, settings.at[s], words,
                    names_taken);
        free(words);
    }
    json_decref(varying);
    row_groups_free(settings);
    free(rows.at);
}

void panels_free(panel_list panels)
{
    for (size_t i = 0; i < panels.count; i++) {
        free(panels.at[i].rows.at);
        free(panels.at[i].setting);
        free(panels.at[i].name);
        free(panels.at[i].svg);
    }
    free(panels.at);
}
