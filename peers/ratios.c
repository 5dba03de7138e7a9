#include "ratios.h"

#include <math.h>
#include <string.h>

#include "harness/output/rows.h"
#include "support/fail.h"
#include "support/json_fields.h"

static const double unfair_spread = 2;

static const char *algo_of(const json_t *row)
{
    return json_string_value(json_object_get(json_object_get(row, "params"), "algo"));
}

static bool is_fair(const json_t *row)
{
    return number_in(json_object_get(row, "metrics"), "spread") < unfair_spread;
}

static bool is_rate(const json_t *row)
{
    return strcmp(json_string_value(json_object_get(row, "unit")), "ns") != 0;
}

static bool has_flag(const json_t *row, const char *flag)
{
    const json_t *flags = json_object_get(row, "flags");
    for (size_t i = 0; i < json_array_size(flags); i++)
        if (strcmp(json_string_value(json_array_get(flags, i)), flag) == 0)
            return true;
    return false;
}

/* Rows of one group have exactly the same probe in a regime. Unstable rows span all regimes. */
static bool are_comparable(const json_t *a, const json_t *b)
{
    const char *name;
    json_t *value;
    json_object_foreach (json_object_get(a, "params"), name, value) {
        const json_t *other = json_object_get(json_object_get(b, "params"), name);
        if (strcmp(name, "algo") != 0 && other && !json_equal(value, other))
            return false;
    }
    if (has_flag(a, "unstable") || has_flag(b, "unstable"))
        return has_flag(a, "unstable") && has_flag(b, "unstable");
    return number_in(a, "probe_ns") == number_in(b, "probe_ns");
}

static const json_t *best_rival(const struct contest *contest, const json_t *ours,
                                const json_t *rows)
{
    const json_t *best = NULL;
    for (size_t i = 0; i < json_array_size(rows); i++) {
        const json_t *row = json_array_get(rows, i);
        if (contest_enters(contest, algo_of(row)) || has_flag(row, "thin") ||
            !are_comparable(ours, row) || (!contest->rivals && !is_fair(row)))
            continue;
        if (!best || (number_in(row, "median") > number_in(best, "median")) == is_rate(row))
            best = row;
    }
    return best;
}

/* How far an interval reaches below (0) or above (1) its median, as a logarithm. */
static double reach(const json_t *row, size_t end)
{
    return log(json_number_value(json_array_get(json_object_get(row, "ci95"), end)) /
               number_in(row, "median"));
}

static json_t *verdict_of(const struct contest *contest, json_t *ours, const json_t *rival)
{
    double ratio = number_in(ours, "median") / number_in(rival, "median");
    bool reaches = is_rate(ours) ? ratio >= contest->target : ratio <= contest->target;
    if (contest->target == TWINS)
        reaches = fabs(ratio - 1) <= TWIN_TOLERANCE;
    const char *verdict = reaches ? "met" : "missed";
    if (reaches && !contest->rivals && !is_fair(ours))
        verdict = "unfair";
    if (has_flag(ours, "unstable"))
        verdict = "unstable";
    json_t *record = record_new("ratio", contest->test, json_object_get(ours, "params"));
    json_object_update_new(
        record, json_pack("{sO sO sO ss sO sf s[ff] sf ss sO}", "probe_ns",
                          json_object_get(ours, "probe_ns"), "unit", json_object_get(ours, "unit"),
                          "median", json_object_get(ours, "median"), "rival", algo_of(rival),
                          "rival_median", json_object_get(rival, "median"), "ratio", ratio, "ci95",
                          ratio / exp(hypot(reach(ours, 0), reach(rival, 1))),
                          ratio * exp(hypot(reach(ours, 1), reach(rival, 0))), "target",
                          contest->target == TWINS ? 1 : contest->target, "verdict", verdict,
                          "flags", json_object_get(ours, "flags")));
    return record;
}

static bool is_positive(const json_t *row)
{
    return json_number_value(json_array_get(json_object_get(row, "ci95"), 0)) > 0;
}

/* Among ours in the rival's cell and regime. Of equals, the first is. */
static bool is_our_best(const struct contest *contest, size_t index, const json_t *rival,
                        const json_t *rows)
{
    double ours = number_in(json_array_get(rows, index), "median");
    for (size_t i = 0; strchr(contest->ours, ',') && i < json_array_size(rows); i++) {
        const json_t *row = json_array_get(rows, i);
        double other = number_in(row, "median");
        if (contest_enters(contest, algo_of(row)) && !has_flag(row, "thin") && is_positive(row) &&
            are_comparable(row, rival) &&
            (other == ours ? i < index : (other > ours) == is_rate(row)))
            return false;
    }
    return true;
}

json_t *verdicts_of(const struct contest *contest, const json_t *rows)
{
    json_t *verdicts = must_exist(json_array());
    for (size_t i = 0; i < json_array_size(rows); i++) {
        json_t *ours = json_array_get(rows, i);
        if (!contest_enters(contest, algo_of(ours)) || has_flag(ours, "thin"))
            continue;
        const json_t *rival = best_rival(contest, ours, rows);
        if (rival && is_positive(ours) && is_positive(rival) &&
            is_our_best(contest, i, rival, rows))
            json_array_append_new(verdicts, verdict_of(contest, ours, rival));
    }
    return verdicts;
}
