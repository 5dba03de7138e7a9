/* Sets one row against its best baseline in the same cell and regime. */
#include "targets.h"

#include <math.h>
#include <string.h>

#include "harness/options/command_line.h"
#include "harness/output/rows.h"
#include "support/fail.h"
#include "support/json_fields.h"

static const double unfair_spread = 2;

static const char *algo_of(const json_t *row)
{
    return text_in(json_object_get(row, "params"), "algo");
}

static bool is_fair(const json_t *row)
{
    return number_in(json_object_get(row, "metrics"), "spread") < unfair_spread;
}

static bool is_rate(const json_t *row)
{
    return strcmp(text_in(row, "unit"), "ns") != 0;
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
    if (record_has_flag(a, "unstable") || record_has_flag(b, "unstable"))
        return record_has_flag(a, "unstable") && record_has_flag(b, "unstable");
    return number_in(a, "probe_ns") == number_in(b, "probe_ns");
}

static const json_t *best_baseline(const struct target *target, const json_t *ours,
                                   const json_t *rows)
{
    const json_t *best = NULL;
    for (size_t i = 0; i < json_array_size(rows); i++) {
        const json_t *row = json_array_get(rows, i);
        if (list_has(target->ours, algo_of(row)) || record_has_flag(row, "thin") ||
            !are_comparable(ours, row) || (!target->baselines && !is_fair(row)))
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

static json_t *ratio_record(const struct target *target, json_t *ours, const json_t *baseline)
{
    double ratio = number_in(ours, "median") / number_in(baseline, "median");
    bool reaches = is_rate(ours) ? ratio >= target->ratio : ratio <= target->ratio;
    if (target->ratio == TWINS)
        reaches = fabs(ratio - 1) <= TWIN_TOLERANCE;
    const char *outcome = reaches ? "met" : "missed";
    if (reaches && !target->baselines && !is_fair(ours))
        outcome = "unfair";
    if (record_has_flag(ours, "unstable"))
        outcome = "unstable";
    json_t *record = record_new("ratio", target->test, json_object_get(ours, "params"));
    json_object_update_new(
        record, json_pack("{sO sO sO ss sO sf s[ff] sf ss sO}", "probe_ns",
                          json_object_get(ours, "probe_ns"), "unit", json_object_get(ours, "unit"),
                          "median", json_object_get(ours, "median"), "rival", algo_of(baseline),
                          "rival_median", json_object_get(baseline, "median"), "ratio", ratio,
                          "ci95", ratio / exp(hypot(reach(ours, 0), reach(baseline, 1))),
                          ratio * exp(hypot(reach(ours, 1), reach(baseline, 0))), "target",
                          target->ratio == TWINS ? 1 : target->ratio, "verdict", outcome, "flags",
                          json_object_get(ours, "flags")));
    return record;
}

static bool is_positive(const json_t *row)
{
    return json_number_value(json_array_get(json_object_get(row, "ci95"), 0)) > 0;
}

/* Among ours in the baseline's cell and regime. Of equals, the first is. */
static bool is_our_best(const struct target *target, size_t index, const json_t *baseline,
                        const json_t *rows)
{
    double ours = number_in(json_array_get(rows, index), "median");
    for (size_t i = 0; strchr(target->ours, ',') && i < json_array_size(rows); i++) {
        const json_t *row = json_array_get(rows, i);
        double other = number_in(row, "median");
        if (list_has(target->ours, algo_of(row)) && !record_has_flag(row, "thin") &&
            is_positive(row) && are_comparable(row, baseline) &&
            (other == ours ? i < index : (other > ours) == is_rate(row)))
            return false;
    }
    return true;
}

json_t *ratio_records(const struct target *target, const json_t *rows)
{
    json_t *records = must_exist(json_array());
    for (size_t i = 0; i < json_array_size(rows); i++) {
        json_t *ours = json_array_get(rows, i);
        if (!list_has(target->ours, algo_of(ours)) || record_has_flag(ours, "thin"))
            continue;
        const json_t *baseline = best_baseline(target, ours, rows);
        if (baseline && is_positive(ours) && is_positive(baseline) &&
            is_our_best(target, i, baseline, rows))
            json_array_append_new(records, ratio_record(target, ours, baseline));
    }
    return records;
}
