#include "plot/figures/settings.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "analysis/findings/ranking.h"
#include "plot/figures/by_section.h"

enum { SEVERAL = 6, MOST_SETTINGS = 28 };

const char *figure_thread_param(const figure *drawn)
{
    for (const char *const *x = drawn->x; *x; x++)
        if (name_listed(NAMES("threads", "sharers"), *x) && drawn->kind != FIGURE_BARS)
            return *x;
    return NULL;
}

param_names figure_params(const figure *drawn, bool all)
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
    if (all && drawn->kind == FIGURE_HEAT_MAP) /* a cell's two CPUs imply their kinds */
        names.at[count++] = "kind";
    if (all && drawn->over_pairs)
        names.at[count++] = "pair";
    if (all && figure_thread_param(drawn)) /* a curve stays whole where another kind joins */
        names.at[count++] = "kinds";
    return names;
}

double figure_value(const figure *drawn, const result_row *row)
{
    const char *metric = drawn->metric ? drawn->metric : drawn->metrics[0];
    return metric ? field_number(row->metrics, metric) : row->median;
}

static bool varies(row_list rows, const char *param)
{
    for (size_t i = 1; i < rows.count; i++)
        if (strcmp(field_text(rows.at[i]->params, param), field_text(rows.at[0]->params, param)) !=
            0)
            return true;
    return false;
}

bool figure_has_enough(const figure *drawn, row_list rows)
{
    return rows.count > 0 && (!drawn->needs_sweep || varies(rows, drawn->x[0])) &&
           (!drawn->needs_several_series || varies(rows, drawn->series));
}

static bool belongs(const figure *drawn, const result_row *row)
{
    if (drawn->rows == (row->flags & ROW_OVERSUBSCRIBED ? FITTING_ROWS : OVERSUBSCRIBED_ROWS))
        return false;
    if (drawn->skips_one_thread && field_number(row->params, "threads") < 2)
        return false;
    if (drawn->only[0] && !name_listed(drawn->only, field_text(row->params, drawn->series)))
        return false;
    if ((drawn->kind == FIGURE_WINNERS || drawn->by_section) &&
        !may_win(field_text(row->params, "algo")))
        return false;
    bool numeric_x = drawn->kind != FIGURE_BARS && drawn->kind != FIGURE_METRICS;
    bool named_columns = drawn->kind == FIGURE_WINNERS;
    for (const char *const *x = drawn->x + named_columns; *x && numeric_x; x++)
        if (isnan(field_number(row->params, *x)))
            return false;
    return !isnan(figure_value(drawn, row));
}

bool is_spread_pick(size_t index, size_t count, size_t wanted)
{
    if (count <= wanted)
        return true;
    for (size_t pick = 0; pick < wanted; pick++)
        if (index == pick * (count - 1) / (wanted - 1))
            return true;
    return false;
}

/* `below` of the `count` settings that differ in the limit's parameter alone have a lower value. */
static bool is_within(figure_limit limit, size_t below, size_t count)
{
    if (limit.keep == KEEP_LOWEST)
        return below == 0;
    if (limit.keep == KEEP_HIGHEST)
        return below + 1 == count;
    return is_spread_pick(below, count, limit.keep == KEEP_ENDS ? 2 : SEVERAL);
}

typedef struct {
    double value;
    row_list *setting;
} keyed_setting;

static int by_value(const void *a, const void *b)
{
    double left = ((const keyed_setting *)a)->value, right = ((const keyed_setting *)b)->value;
    return (left > right) - (left < right);
}

/* `family` points into `firsts`, which has a copy of each setting's first row. */
static void thin_family(row_groups settings, const result_row *firsts, row_list family,
                        figure_limit limit)
{
    LIST_OF(keyed_setting) sorted = {0};
    for (size_t i = 0; i < family.count; i++) {
        double value = field_number(family.at[i]->params, limit.param);
        if (!isnan(value))
            LIST_ADD(sorted, (keyed_setting){value, &settings.at[family.at[i] - firsts]});
    }
    if (sorted.count > 1)
        qsort(sorted.at, sorted.count, sizeof *sorted.at, by_value);
    for (size_t i = 0; i < sorted.count; i++)
        if (!is_within(limit, i, sorted.count))
            sorted.at[i].setting->count = 0;
    free(sorted.at);
}

static void apply_limit(row_groups settings, const figure *drawn, figure_limit limit)
{
    param_names free_params = figure_params(drawn, true);
    const char **end = free_params.at;
    while (*end)
        end++;
    end[0] = limit.param;
    if (strcmp(limit.param, "threads") == 0) /* the kinds follow from it */
        end[1] = "kinds";

    result_row *firsts = must_exist(calloc(settings.count + 1, sizeof *firsts));
    row_list remaining = {0};
    for (size_t s = 0; s < settings.count; s++) {
        firsts[s] = *settings.at[s].at[0];
        if (settings.at[s].count > 0)
            LIST_ADD(remaining, &firsts[s]);
    }
    row_groups families = rows_group_by_all_but(remaining, free_params.at);
    for (size_t f = 0; f < families.count; f++)
        thin_family(settings, firsts, families.at[f], limit);
    row_groups_free(families);
    free(remaining.at);
    free(firsts);
}

/* May miss a likeness, since it goes by the order of the parameters and the strings' addresses. */
static bool plainly_same_setting(const result_row *a, const result_row *b, const char *const *own)
{
    if (a->params.count != b->params.count || a->unit != b->unit)
        return false;
    for (size_t i = 0; i < a->params.count; i++) {
        const field *left = &a->params.at[i], *right = &b->params.at[i];
        if (left->name != right->name ||
            (left->text != right->text && !name_listed(own, left->name)))
            return false;
    }
    return true;
}

/* As rows_group_by_all_but(), but a sweep's long stretches of one setting are looked up once. */
static row_groups group_by_setting(row_list rows, const char *const *own)
{
    size_t *starts = must_exist(calloc(rows.count + 1, sizeof *starts));
    result_row *firsts = must_exist(calloc(rows.count + 1, sizeof *firsts));
    row_list stretches = {0};
    for (size_t i = 0; i < rows.count; i++) {
        if (i > 0 && plainly_same_setting(rows.at[i - 1], rows.at[i], own))
            continue;
        starts[stretches.count] = i;
        firsts[stretches.count] = *rows.at[i];
        LIST_ADD(stretches, &firsts[stretches.count]);
    }
    starts[stretches.count] = rows.count;
    row_groups settings = rows_group_by_all_but(stretches, own);
    for (row_list *setting = settings.at; setting < settings.at + settings.count; setting++) {
        row_list whole = {0};
        for (size_t s = 0; s < setting->count; s++) {
            const size_t *start = &starts[setting->at[s] - firsts];
            for (size_t i = start[0]; i < start[1] && i < rows.count; i++)
                LIST_ADD(whole, rows.at[i]);
        }
        free(setting->at);
        *setting = whole;
    }
    free(stretches.at);
    free(firsts);
    free(starts);
    return settings;
}

row_groups settings_to_draw(const figure *drawn, row_list all)
{
    row_list rows = {0};
    for (size_t i = 0; i < all.count; i++)
        if (belongs(drawn, all.at[i]))
            LIST_ADD(rows, all.at[i]);
    if (!drawn->by_section)
        keep_shortest_section(&rows);
    param_names own = figure_params(drawn, true);
    row_groups settings = group_by_setting(rows, own.at);
    free(rows.at);

    for (size_t s = 0; s < settings.count && drawn->by_section; s++)
        keep_one_think_time(&settings.at[s]);
    for (size_t s = 0; s < settings.count; s++)
        if (!figure_has_enough(drawn, settings.at[s]))
            settings.at[s].count = 0;
    for (const figure_limit *limit = drawn->limits; limit->param; limit++)
        apply_limit(settings, drawn, *limit);

    size_t left = 0, place = 0, kept = 0;
    for (size_t s = 0; s < settings.count; s++)
        left += settings.at[s].count > 0;
    for (size_t s = 0; s < settings.count; s++) {
        if (settings.at[s].count > 0 && is_spread_pick(place++, left, MOST_SETTINGS))
            settings.at[kept++] = settings.at[s];
        else
            free(settings.at[s].at);
    }
    settings.count = kept;
    return settings;
}
