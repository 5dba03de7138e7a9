#include "close_calls.h"

#include <string.h>

#include "harness/sampling/regimes.h"
#include "harness/sampling/schedule.h"

/* Intervals that miss each other by less than this are still a close call. */
static const double margin = 1.05;
/* With few samples an interval means little, and only a wide gap does. */
static const double thin_margin = 1.5;

static double number(const json_t *row, const char *field)
{
    return json_number_value(json_object_get(row, field));
}

static double bound(const json_t *row, size_t end)
{
    return json_number_value(json_array_get(json_object_get(row, "ci95"), end));
}

static bool is_rate_in(const json_t *row, double probe_ns)
{
    const char *unit = json_string_value(json_object_get(row, "unit"));
    return unit && strcmp(unit, "Mops/s") == 0 &&
           (probe_ns == 0 || probes_agree(number(row, "probe_ns"), probe_ns));
}

/* The leader in the regime of the row with most samples; NULL if no row is a rate. */
static const json_t *leader_of(const json_t *rows)
{
    const json_t *leader = NULL;
    size_t i;
    const json_t *row;
    json_array_foreach (rows, i, row)
        if (is_rate_in(row, 0) && number(row, "samples") > number(leader, "samples"))
            leader = row;
    json_array_foreach (rows, i, row)
        if (leader && is_rate_in(row, number(leader, "probe_ns")) &&
            number(row, "median") > number(leader, "median"))
            leader = row;
    return leader;
}

static bool is_near(const json_t *row, const json_t *leader)
{
    if (!is_rate_in(row, number(leader, "probe_ns")))
        return false;
    if (number(row, "passes") < ENOUGH_SAMPLES || number(leader, "passes") < ENOUGH_SAMPLES)
        return number(row, "median") * thin_margin >= number(leader, "median");
    return bound(row, 1) * margin >= bound(leader, 0);
}

bool is_close_call(const json_t *rows, const json_t *params)
{
    const json_t *leader = leader_of(rows);
    const char *algo = json_string_value(json_object_get(params, "algo"));
    bool is_wanted = algo && strcmp(algo, "mutex") == 0;
    size_t near = 0;
    size_t i;
    const json_t *row;
    json_array_foreach (rows, i, row) {
        if (leader && is_near(row, leader)) {
            near++;
            is_wanted |= json_equal(json_object_get(row, "params"), params);
        }
    }
    return is_wanted && leader && (near > 1 || number(leader, "passes") < ENOUGH_SAMPLES);
}
