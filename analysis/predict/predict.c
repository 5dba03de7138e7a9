#include "analysis/predict/predict.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "analysis/predict/paths.h"
#include "analysis/records/regimes.h"

enum { MOST_DATA_LINES = 1 << 20 };

static const predicted_test tests[] = {
    {"locks", "uncontended", "Taking a free lock that another CPU held last", "acquire", false},
    {"locks", "throughput", "Handing a lock to a waiting thread", "handover", true},
    {"mp", "roundtrip", "A request and its response", "round trip", true},
    {"mp", "oneway", "One message after another", "message", true},
};

/* By default a cluster is a node, or an L3 cache where there is one node. */
static unsigned cluster_facts(const result_run *run, const char *distance, bool generic)
{
    if (name_listed(NAMES("smt", "same-l2", "same-l3"), distance))
        return IF_SAME_CACHE | IF_SAME_CLUSTER;
    if (strcmp(distance, "same-node") != 0)
        return IF_OTHER_CACHE | IF_OTHER_CLUSTER;
    double nodes = field_number(run->machine, "nodes");
    if (!(field_number(run->machine, "l3s") > 1))
        return 0;
    if (!generic || isnan(nodes))
        return IF_OTHER_CACHE;
    return IF_OTHER_CACHE | (nodes > 1 ? IF_SAME_CLUSTER : IF_OTHER_CLUSTER);
}

static unsigned facts_of(const result_machine *machine, const result_row *row, const char *distance)
{
    const result_run *run = &machine->runs.at[row->run];
    bool generic = strcmp(run->tuning, "generic") == 0;
    bool plain = name_listed(NAMES("auto", "0"), field_text(row->params, "backoff")) &&
                 strcmp(field_text(row->params, "stream"), "no") == 0 &&
                 strcmp(field_text(row->params, "prefetchw"), "no") != 0 &&
                 strcmp(field_text(row->params, "monitor"), "yes") != 0;
    unsigned facts = cluster_facts(run, distance, generic);
    if (generic)
        facts |= IF_GENERIC_TUNING;
    if (plain)
        facts |= IF_PLAIN_SERVER;
    return facts;
}

static double one_way_ns(const step_costs *costs, const prediction *made, const path_site *site)
{
    double ns = 0;
    for (size_t i = 0; i < MOST_STEPS && made->path->steps[i].count > 0; i++)
        ns += step_cost(costs, made->path->steps[i], site);
    if (made->data_lines > 0)
        ns += step_cost(costs, (path_step){made->data_lines, STEP_TRANSFER, "store"}, site);
    return ns;
}

static double path_ns(const step_costs *costs, const prediction *made, path_site site)
{
    path_site back = site;
    if (made->test->both_ways) {
        back.first_kind = site.second_kind;
        back.second_kind = site.first_kind;
    }
    return (one_way_ns(costs, made, &site) + one_way_ns(costs, made, &back)) / 2;
}

static bool is_handover(const predicted_test *test)
{
    return strcmp(test->test, "throughput") == 0;
}

/* Its path is NULL if there is no prediction. */
static prediction predict(const result_machine *machine, const step_costs *costs,
                          const predicted_test *test, const result_row *row)
{
    path_site site = site_of(costs, row);
    prediction made = {.test = test,
                       .row = row,
                       .path = critical_path_of(test->test, field_text(row->params, "algo"),
                                                facts_of(machine, row, site.distance)),
                       .data_lines =
                           is_handover(test) ? (int)field_number(row->params, "cs_lines") : 0,
                       .measured_ns = is_handover(test) ? 1000 / row->median : row->median};
    if (!made.path)
        return made;
    snprintf(made.distance.text, sizeof made.distance.text, "%s", site.distance);
    made.predicted_ns = path_ns(costs, &made, site);
    /* After a longer think the other thread is not yet waiting, and there is no handover. */
    if (!(made.predicted_ns > 0) || field_number(row->params, "think_ns") >= made.predicted_ns)
        made.path = NULL;
    return made;
}

static bool is_predictable(const predicted_test *test, const result_row *row)
{
    if ((row->flags & (ROW_THIN | ROW_UNSTABLE | ROW_OVERSUBSCRIBED)) || !(row->median > 0) ||
        strcmp(row->unit, is_handover(test) ? "Mops/s" : "ns") != 0)
        return false;
    if (!is_handover(test))
        return strcmp(field_text(row->params, "distance"), "local") != 0;
    double lines = field_number(row->params, "cs_lines");
    return field_number(row->params, "threads") == 2 && field_number(row->params, "locks") == 1 &&
           lines >= 1 && lines <= MOST_DATA_LINES && row_section_ns(row) == 0 &&
           strcmp(field_text(row->params, "wait"), "spin") == 0;
}

/* In the most frequent of the point's regimes that has costs. */
static prediction predict_point(const result_machine *machine, const step_costs *costs,
                                const predicted_test *test, row_list point)
{
    regime_list regimes = regimes_of_rows(point);
    prediction made = {0};
    if (regimes.count == 0)
        made = predict(machine, costs, test, rows_pick(point));
    for (size_t i = 0; i < regimes.count && !made.path; i++)
        made = predict(machine, costs, test, rows_pick(regimes.at[i].rows));
    regimes_free(regimes);
    return made;
}

static void predict_test(prediction_list *all, const result_machine *machine,
                         const step_costs *costs, const predicted_test *test)
{
    row_list rows = rows_named(machine, test->bench, test->test);
    LIST_KEEP_IF(rows, i, is_predictable(test, rows.at[i]));
    row_groups points = rows_group_by_all_but(rows, (const char *const[]){NULL});
    for (size_t i = 0; i < points.count; i++) {
        prediction made = predict_point(machine, costs, test, points.at[i]);
        if (made.path)
            LIST_ADD(*all, made);
    }
    row_groups_free(points);
    free(rows.at);
}

prediction_list predictions_of(const result_machine *machine)
{
    prediction_list all = {0};
    step_costs costs = step_costs_of(machine);
    for (size_t i = 0; costs.cases.count > 0 && i < SY_COUNT(tests); i++)
        predict_test(&all, machine, &costs, &tests[i]);
    step_costs_free(costs);
    return all;
}

double prediction_ratio(const prediction *made)
{
    return made->measured_ns / made->predicted_ns;
}

bool prediction_holds(const prediction *made)
{
    return 100 * fabs(prediction_ratio(made) - 1) <= PREDICTION_TOLERANCE_PERCENT;
}

void prediction_explain(FILE *out, const prediction *made)
{
    static const char *const nouns[STEP_KINDS] = {"transfer", "upgrade", "local atomic"};
    int counts[STEP_KINDS] = {[STEP_TRANSFER] = made->data_lines};
    for (size_t i = 0; i < MOST_STEPS; i++)
        counts[made->path->steps[i].kind] += made->path->steps[i].count;
    for (size_t kind = 0; kind < STEP_KINDS; kind++)
        if (counts[kind] > 0)
            fprintf(out, "%s%d %s%s", kind ? ", " : "", counts[kind], nouns[kind],
                    plural(counts[kind]));
    fprintf(out, ": %s", made->path->words);
    if (made->data_lines > 0)
        fprintf(out, ", then %d line%s of data", made->data_lines, plural(made->data_lines));
}
