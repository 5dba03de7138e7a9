/* What a step of a critical path costs, by the rows of `ccbench latency`. */
#include "analysis/predict/paths.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "analysis/records/regimes.h"

static char *case_name(const char *op, const char *state, const char *distance, const char *kind)
{
    return format_text("%s\n%s\n%s\n%s", op, state, distance, kind);
}

static void add_cost(step_costs *costs, const result_row *row)
{
    const char *distance = field_text(row->params, "distance");
    char *name = case_name(field_text(row->params, "op"), field_text(row->params, "state"),
                           distance, field_text(row->params, "kind"));
    size_t number = key_number(costs->case_numbers, name);
    free(name);
    while (costs->cases.count <= number)
        LIST_ADD(costs->cases, (row_list){0});
    LIST_ADD(costs->cases.at[number], row);
    if (*row->cpus && strcmp(distance, "local") != 0)
        json_object_set_new(costs->distances, row->cpus, json_string(distance));
}

step_costs step_costs_of(const result_machine *machine)
{
    step_costs costs = {.case_numbers = must_exist(json_object()),
                        .distances = must_exist(json_object())};
    row_list rows = rows_named(machine, "ccbench", "latency");
    for (size_t i = 0; i < rows.count; i++) {
        const result_row *row = rows.at[i];
        bool third_cpu_shares = strcmp(field_text(row->params, "own_copy"), "no") == 0;
        if (!(row->flags & (ROW_THIN | ROW_UNSTABLE)) && !third_cpu_shares &&
            strcmp(row->unit, "ns") == 0)
            add_cost(&costs, row);
    }
    free(rows.at);
    return costs;
}

void step_costs_free(step_costs costs)
{
    row_groups_free(costs.cases);
    json_decref(costs.case_numbers);
    json_decref(costs.distances);
}

path_site site_of(const step_costs *costs, const result_row *row)
{
    path_site site = {.distance = field_text(row->params, "distance"),
                      .cpus = row->cpus,
                      .probe_ns = row->probe_ns};
    const json_t *known = json_object_get(costs->distances, row->cpus);
    if (!*site.distance && known)
        site.distance = json_string_value(known);

    /* A pair is of kind "1-0", and a team of kinds "0+1" or "0". */
    const char *kinds = field_text(row->params, field_find(row->params, "kind") ? "kind" : "kinds");
    size_t length = strcspn(kinds, "-+");
    snprintf(site.first_kind.text, sizeof site.first_kind.text, "%.*s", (int)length, kinds);
    snprintf(site.second_kind.text, sizeof site.second_kind.text, "%s",
             kinds[length] ? kinds + length + 1 : kinds);
    return site;
}

static row_list rows_of_case(const step_costs *costs, const char *op, const char *state,
                             const char *distance, const char *kind)
{
    char *name = case_name(op, state, distance, kind);
    const json_t *number = json_object_get(costs->case_numbers, name);
    free(name);
    return number ? costs->cases.at[json_integer_value(number)] : (row_list){0};
}

static double median_of(const result_row *row)
{
    return row ? row->median : NAN;
}

static double local_ns(const step_costs *costs, const char *op, const path_site *site)
{
    return median_of(rows_pick(rows_of_case(costs, op, "M", "local", site->first_kind.text)));
}

static bool is_of_regime(const result_row *row, double probe_ns)
{
    return isnan(probe_ns) ? isnan(row->probe_ns) : regimes_match(row->probe_ns, probe_ns);
}

/* Pairs of one distance differ, so the very same CPUs are preferred. */
static double remote_ns(const step_costs *costs, const char *op, const char *state,
                        const path_site *site)
{
    char *kind = format_text("%s%s%s", site->first_kind.text, *site->first_kind.text ? "-" : "",
                             site->second_kind.text);
    row_list rows = rows_of_case(costs, op, state, site->distance, kind);
    free(kind);
    row_list alike = {0}, same = {0};
    for (size_t i = 0; i < rows.count; i++) {
        row_list *list = strcmp(rows.at[i]->cpus, site->cpus) == 0 ? &same : &alike;
        if (is_of_regime(rows.at[i], site->probe_ns))
            LIST_ADD(*list, rows.at[i]);
    }
    double ns = median_of(rows_pick(same.count > 0 ? same : alike));
    free(alike.at);
    free(same.at);
    return ns;
}

double step_cost(const step_costs *costs, path_step step, const path_site *site)
{
    if (step.kind == STEP_LOCAL)
        return step.count * local_ns(costs, step.op, site);
    double ns = remote_ns(costs, step.op, step.kind == STEP_UPGRADE ? "S" : "M", site);
    /* A store is timed with a fence after it, which the algorithms do not have. */
    if (strcmp(step.op, "store") == 0)
        ns -= local_ns(costs, "store", site);
    return ns < 0 ? 0 : step.count * ns;
}
