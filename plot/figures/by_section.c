#include "plot/figures/by_section.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>

#include "analysis/findings/ranking.h"
#include "analysis/records/regimes.h"

void keep_shortest_section(row_list *rows)
{
    double shortest_ns = INFINITY;
    for (size_t i = 0; i < rows->count; i++)
        shortest_ns = fmin(shortest_ns, row_section_ns(rows->at[i]));
    LIST_KEEP_IF(*rows, i, row_section_ns(rows->at[i]) == shortest_ns);
}

void keep_one_think_time(row_list *setting)
{
    row_groups sections = rows_by_section(*setting, SIZE_MAX);
    setting->count = 0;
    for (size_t s = 0; s < sections.count; s++) {
        row_groups thinks = rows_group_by(sections.at[s], NAMES("think_ns"));
        row_list fullest = thinks.at[0];
        for (size_t i = 1; i < thinks.count; i++)
            if (rows_count_values(thinks.at[i], "algo") > rows_count_values(fullest, "algo"))
                fullest = thinks.at[i];
        for (size_t i = 0; i < fullest.count; i++)
            setting->at[setting->count++] = fullest.at[i];
        row_groups_free(thinks);
    }
    row_groups_free(sections);
}

/* Two locks, or a lock and a mechanism where there are both. */
static void name_leaders(json_t *names, row_list section)
{
    ranking ranked = ranking_against(section, row_is_of_mutex);
    size_t wanted[2] = {2, 0}; /* locks, mechanisms */
    for (size_t i = 0; i < ranked.rows.count; i++)
        if (row_delegates(ranked.rows.at[i]))
            wanted[0] = wanted[1] = 1;
    for (size_t i = 0; i < ranked.rows.count; i++) {
        size_t *left = &wanted[row_delegates(ranked.rows.at[i])];
        if (*left > 0) {
            key_number(names, field_text(ranked.rows.at[i]->params, "algo"));
            --*left;
        }
    }
    free(ranked.rows.at);
}

static void add_over_mutex(panel *plot, row_list section, json_t *names)
{
    const result_row *mutex = NULL;
    for (size_t i = 0; i < section.count; i++)
        if (row_is_of_mutex(section.at[i]) && section.at[i]->median > 0)
            mutex = section.at[i];
    for (size_t i = 0; mutex && i < section.count; i++) {
        result_row row = *section.at[i];
        if (!json_object_get(names, field_text(row.params, "algo")) ||
            (row.probe_ns > 0 && mutex->probe_ns > 0 &&
             !regimes_match(row.probe_ns, mutex->probe_ns)))
            continue;
        row.median /= mutex->median;
        row.low /= mutex->median;
        row.high /= mutex->median;
        row.unit = "times the mutex";
        result_row *kept = &plot->medians[plot->rows.count];
        *kept = row;
        LIST_ADD(plot->rows, kept);
    }
}

void keep_leaders_over_mutex(panel *plot)
{
    row_groups sections = rows_by_section(plot->rows, SIZE_MAX);
    json_t *names = must_exist(json_pack("{sisi}", "mutex", 0, "adaptive", 1));
    for (size_t i = 0; i < sections.count; i++)
        name_leaders(names, sections.at[i]);
    plot->medians = must_exist(calloc(plot->rows.count + 1, sizeof *plot->medians));
    plot->rows.count = 0;
    for (size_t i = 0; i < sections.count; i++)
        add_over_mutex(plot, sections.at[i], names);
    json_decref(names);
    row_groups_free(sections);
}
