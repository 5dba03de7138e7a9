/* In the apps, some parameters describe a contender and not the workload: how many locks or servers
 * it has, or what `tuned` stands for. They must not part it from the others either. */
#include "analysis/records/variants.h"

#include <stdlib.h>
#include <string.h>

/* The mechanisms' switches are left only where `tuned` stands for one. */
#define OWN_PARAMS                                                                                 \
    "locks", "servers", "ring", "cluster_wait_ns", "tuned_as", "backoff", "stream", "prefetchw",   \
        "shuffle", "stride", "slot_home", "fairness", "monitor", "tokens", "cas_loop", "siblings", \
        "local_queue"

static const char *const own_params[] = {OWN_PARAMS, NULL};

static result_row *copy_of(named_variants *named, const result_row *row)
{
    return &named->copies[row - named->copies];
}

static void drop_params(result_row *row, const char *const *names)
{
    LIST_KEEP_IF(row->params, i, !name_listed(names, row->params.at[i].name));
}

static void extend_name(named_variants *named, result_row *row, const char *words)
{
    for (field *param = row->params.at; param < row->params.at + row->params.count; param++)
        if (strcmp(param->name, "algo") == 0)
            *param = variants_field(named, "algo", format_text("%s %s", param->text, words));
}

static bool splits_a_point(row_groups points, const char *param)
{
    bool splits = false;
    for (size_t i = 0; i < points.count && !splits; i++) {
        row_groups values = rows_group_by(points.at[i], NAMES(param));
        splits = values.count > 1;
        row_groups_free(values);
    }
    return splits;
}

static void name_curve(named_variants *named, row_list curve)
{
    row_groups points = rows_group_by(curve, NAMES("threads"));
    for (const char *const *param = own_params; *param; param++) {
        if (!splits_a_point(points, *param))
            continue;
        for (size_t i = 0; i < curve.count; i++) {
            const field *own = field_find(curve.at[i]->params, *param);
            if (!own)
                continue;
            char *words = format_text("%s %s", own->name, own->text);
            extend_name(named, copy_of(named, curve.at[i]), words);
            free(words);
        }
    }
    row_groups_free(points);
}

void app_variants_name(named_variants *named, const char *bench, const char *test)
{
    if (strcmp(bench, "apps") != 0)
        return;
    result_row *end = named->copies + named->rows.count;
    for (result_row *row = named->copies; row < end; row++) {
        if (strcmp(test, "queue") == 0 && field_number(row->params, "locks") == 2)
            extend_name(named, row, "two-lock");
        if (!name_listed(NAMES("", "custom"), field_text(row->params, "preset")))
            drop_params(row, NAMES("buckets", "entries"));
    }
    row_groups curves = rows_group_by_all_but(named->rows, NAMES("threads", "kinds", OWN_PARAMS));
    for (size_t i = 0; i < curves.count; i++)
        name_curve(named, curves.at[i]);
    row_groups_free(curves);
    for (result_row *row = named->copies; row < end; row++)
        drop_params(row, own_params);
}
