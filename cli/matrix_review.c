#include "matrix_review.h"

#include <stdlib.h>

#include "harness/fail.h"
#include "harness/progress.h"
#include "plot/tiers.h"

/* For each pair, the row that has most of its samples, unless that is flagged. */
static cell_list sound_cells(const json_t *points)
{
    cell_list cells = {0};
    size_t i;
    json_t *point;
    json_array_foreach (points, i, point) {
        matrix_cell cell = {.kind = ""};
        double share;
        if (json_unpack(point, "{s{si si ss s?s} sF sF}", "params", "from", &cell.from, "to",
                        &cell.to, "distance", &cell.distance, "kind", &cell.kind, "median",
                        &cell.ns, "share", &share) == 0 &&
            share > 0.5 && json_array_size(json_object_get(point, "flags")) == 0)
            LIST_ADD(cells, cell);
    }
    return cells;
}

void matrix_review(const json_t *points, FILE *out)
{
    progress_clear();
    cell_list cells = sound_cells(points);
    tier_list tiers = tiers_find(cells);
    if (out && cells.count > 1) {
        fputs("latency levels: ", out);
        tiers_say(out, tiers);
        fputc('\n', out);
    }
    string_stream stream;
    tiers_say_contradictions(string_open(&stream), tiers, cells);
    char *warning = string_close(&stream);
    if (*warning)
        warn_user("%s", warning);
    free(warning);
    free(tiers.at);
    free(cells.at);
}
