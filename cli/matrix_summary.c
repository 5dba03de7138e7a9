#include "matrix_summary.h"

#include <stdlib.h>

#include "support/fail.h"
#include "support/progress.h"

static const char *lasting_name(struct matrix *matrix, const char *name)
{
    if (!json_object_get(matrix->names, name))
        json_object_set_new(matrix->names, name, json_string(name));
    return json_string_value(json_object_get(matrix->names, name));
}

/* For each pair, the row that has most of its samples, unless that is flagged. */
static void keep_sound_cell(void *context, json_t *point)
{
    struct matrix *matrix = context;
    matrix_cell cell = {.kind = ""};
    double share;
    if (json_unpack(point, "{s{si si ss s?s} sF sF}", "params", "from", &cell.from, "to", &cell.to,
                    "distance", &cell.distance, "kind", &cell.kind, "median", &cell.ns, "share",
                    &share) != 0 ||
        share <= 0.5 || json_array_size(json_object_get(point, "flags")) > 0)
        return;
    cell.distance = lasting_name(matrix, cell.distance);
    cell.kind = lasting_name(matrix, cell.kind);
    LIST_ADD(matrix->cells, cell);
}

struct listener matrix_listen(struct matrix *matrix)
{
    *matrix = (struct matrix){.names = must_exist(json_object())};
    return (struct listener){keep_sound_cell, matrix};
}

void matrix_summarize(struct matrix *matrix, FILE *out)
{
    cell_list cells = matrix->cells;
    progress_clear();
    latency_level_list levels = latency_levels_find(cells);
    if (out && cells.count > 1) {
        fputs("latency levels: ", out);
        latency_levels_describe(out, levels);
        fputc('\n', out);
    }
    string_stream stream;
    latency_levels_check(string_open(&stream), levels, cells);
    char *warning = string_close(&stream);
    if (*warning)
        warn_user("%s", warning);
    free(warning);
    free(levels.at);
    free(cells.at);
    json_decref(matrix->names);
}
