/* Each machine in its usual regime. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "analysis/compare/machines.h"
#include "analysis/records/regimes.h"
#include "analysis/records/usual_rows.h"

enum { LABEL_CHARACTERS = 20 };

static result_machine with_own_rows(const result_machine *machine)
{
    result_machine copy = *machine;
    copy.tests.at = NULL;
    copy.tests.count = 0;
    for (size_t t = 0; t < machine->tests.count; t++) {
        const result_test *test = &machine->tests.at[t];
        result_test own = {.bench = test->bench, .name = test->name};
        for (size_t i = 0; i < test->rows.count; i++)
            LIST_ADD(own.rows, test->rows.at[i]);
        LIST_ADD(copy.tests, own);
    }
    return copy;
}

static void drop_needless_strays(result_test *test)
{
    row_list rows = rows_of_test(test);
    row_groups points = rows_group_by_all_but(rows, (const char *const[]){NULL});
    result_test kept = {.bench = test->bench, .name = test->name};
    for (size_t p = 0; p < points.count; p++) {
        row_list point = points.at[p];
        bool sound = false;
        for (size_t i = 0; i < point.count; i++)
            sound |= !(point.at[i]->flags & (ROW_STRAY | ROW_THIN | ROW_UNSTABLE));
        for (size_t i = 0; i < point.count; i++)
            if (!sound || !(point.at[i]->flags & ROW_STRAY))
                LIST_ADD(kept.rows, *point.at[i]);
    }
    row_groups_free(points);
    free(rows.at);
    free(test->rows.at);
    *test = kept;
}

/* Returns the regime's probe. A steady virtual machine has one too: its next run may differ. */
static double keep_usual_regime(result_machine *own)
{
    row_list rows = rows_of_machine(own);
    regime_split split = regimes_split(own, rows);
    regime_list regimes = regimes_of_rows(split.usual);
    bool is_virtual = machine_is_virtual(own);
    double probe_ns =
        !own->moving && is_virtual && regimes.count > 0 ? regimes.at[0].probe_ns : split.probe_ns;
    for (size_t l = 0; l < split.others.count; l++)
        for (size_t i = 0; i < split.others.at[l].rows.count; i++)
            ((result_row *)split.others.at[l].rows.at[i])->flags |= ROW_STRAY;
    for (size_t t = 0; split.others.count > 0 && t < own->tests.count; t++)
        drop_needless_strays(&own->tests.at[t]);
    regimes_free(regimes);
    regime_split_free(split);
    free(rows.at);
    return probe_ns;
}

size_t usual_name_length(const char *name)
{
    const char *model = strstr(name, " (");
    return model && model > name && name[strlen(name) - 1] == ')' ? (size_t)(model - name)
                                                                  : strlen(name);
}

static char *short_label(size_t number, const result_machine *machine)
{
    const char *name = machine->name;
    int length = machine->simulated ? (int)strlen(SIMULATED_PREFIX) : 0;
    int end = (int)usual_name_length(name);
    for (int characters = 0; length < end; length++)
        if ((name[length] & 0xc0) != 0x80 && ++characters > LABEL_CHARACTERS)
            break;
    return format_text("%zu. %.*s%s", number, length, name, length < end ? "\u2026" : "");
}

usual_list usual_machines(const results *all)
{
    usual_list machines = {0};
    for (size_t m = 0; m < all->machines.count; m++) {
        usual_machine usual = {.machine = with_own_rows(&all->machines.at[m]),
                               .label = short_label(m + 1, &all->machines.at[m])};
        usual.probe_ns = keep_usual_regime(&usual.machine);
        usual.plot_label = isnan(usual.probe_ns) ? format_text("%s", usual.label)
                                                 : format_text("%s, probe %s ns", usual.label,
                                                               rounded(usual.probe_ns).text);
        LIST_ADD(machines, usual);
    }
    return machines;
}

void usual_machines_free(usual_list machines)
{
    for (size_t m = 0; m < machines.count; m++) {
        for (size_t t = 0; t < machines.at[m].machine.tests.count; t++)
            free(machines.at[m].machine.tests.at[t].rows.at);
        free(machines.at[m].machine.tests.at);
        free(machines.at[m].label);
        free(machines.at[m].plot_label);
    }
    free(machines.at);
}

char *usual_figure(const result_row *row)
{
    return format_text("%s %s%s", rounded(row->median).text, row->unit,
                       row->flags & ROW_STRAY ? "*" : "");
}

void usual_describe_doubts(FILE *out, const result_row *row)
{
    static const struct {
        unsigned flag;
        const char *name;
    } doubts[] = {{ROW_THIN, "thin"}, {ROW_UNSTABLE, "unstable"}, {ROW_SHORT, "short"}};
    if (row->flags & ROW_STRAY)
        fprintf(out, "%sprobe %s ns", ftell(out) ? ", " : "", rounded(row->probe_ns).text);
    for (size_t i = 0; i < SY_COUNT(doubts); i++)
        if (row->flags & doubts[i].flag)
            fprintf(out, "%s%s", ftell(out) ? ", " : "", doubts[i].name);
}

result_row usual_median_pair(row_list point)
{
    const result_row *best = rows_pick(point);
    for (size_t i = 0; i < point.count; i++)
        if (!(point.at[i]->flags & (ROW_STRAY | ROW_THIN | ROW_UNSTABLE)))
            best = point.at[i];
    row_list alike = {0};
    for (size_t i = 0; i < point.count; i++)
        if (point.at[i] == best ||
            (best->flags & ROW_STRAY ? regimes_match(point.at[i]->probe_ns, best->probe_ns)
                                     : !(point.at[i]->flags & ROW_STRAY)))
            LIST_ADD(alike, point.at[i]);
    result_row median = median_pair(alike).row;
    free(alike.at);
    return median;
}

row_copies usual_latencies(const usual_machine *usual, const char *op, const char *state)
{
    row_list rows = rows_named(&usual->machine, "ccbench", "latency"), remote = {0};
    rows_keep(&rows, "op", op);
    rows_keep(&rows, "state", state);
    for (size_t i = 0; i < rows.count; i++)
        if (strcmp(field_text(rows.at[i]->params, "distance"), "local") != 0 &&
            strcmp(field_text(rows.at[i]->params, "own_copy"), "yes") != 0)
            LIST_ADD(remote, rows.at[i]);
    row_groups points = rows_group_by(remote, NAMES("distance", "kind"));
    row_copies latencies = {0};
    for (size_t i = 0; i < points.count; i++)
        LIST_ADD(latencies, usual_median_pair(points.at[i]));
    row_groups_free(points);
    free(remote.at);
    free(rows.at);
    return latencies;
}
