/* A ranking in words, for the findings that name a winner. */
#include "analysis/findings/ranking.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *scale_to_unit(double *ns)
{
    static const char *const units[] = {"ns", "us", "ms", "s"};
    size_t unit = 0;
    for (; *ns >= 999.5 && unit + 1 < SY_COUNT(units); unit++)
        *ns /= 1000;
    return units[unit];
}

short_text duration_text(double ns)
{
    short_text made;
    const char *unit = scale_to_unit(&ns);
    snprintf(made.text, sizeof made.text, "%.8s %s", rounded(ns).text, unit);
    return made;
}

short_text section_text(double ns)
{
    short_text made = {"~0"};
    const char *unit = scale_to_unit(&ns);
    if (ns > 0)
        snprintf(made.text, sizeof made.text, "%.4g %s", ns, unit);
    return made;
}

size_t describe_tied(FILE *out, const ranking *ranked, const result_row *best, const char *param,
                     const char *conjunction, size_t most_named)
{
    row_list tied = ranking_ties(ranked, best);
    size_t count = tied.count, named = count > most_named + 1 ? most_named : count;
    for (size_t i = 0; i < named; i++) {
        if (i > 0)
            fputs(i + 1 == count ? conjunction : ", ", out);
        fputs(field_text(tied.at[i]->params, param), out);
    }
    if (named < count)
        fprintf(out, "%s%zu more", conjunction, count - named);
    free(tied.at);
    return count;
}

void describe_winners(FILE *out, const ranking *ranked, const result_row *best, const char *param)
{
    size_t tied = describe_tied(out, ranked, best, param, " and ", MOST_TIES_NAMED);
    fprintf(out, " %s %s %s", tied > 1 ? "tie at" : "leads at", rounded(best->median).text,
            best->unit);
}

void describe_regime(FILE *out, const result_machine *machine, const ranking *ranked)
{
    field_list params = ranked->rows.count > 0 ? ranked->rows.at[0]->params : (field_list){0};
    if (field_find(params, "kind"))
        fprintf(out, ", kind %s", field_text(params, "kind"));
    if (field_find(params, "kinds"))
        fprintf(out, ", kinds %s", field_text(params, "kinds"));
    if (machine->moving && !isnan(ranked->probe_ns))
        fprintf(out, ", probe %s ns", rounded(ranked->probe_ns).text);
    if (ranked->unstable)
        fputs(", unstable", out);
}

void describe_ranked_setting(FILE *out, const result_machine *machine, const ranking *ranked)
{
    const result_row *row = ranked->rows.at[0];
    double threads = field_number(row->params, "threads");
    double locks = field_number(row->params, "locks");
    const char *wait = field_text(row->params, "wait");
    fprintf(out, " (%g thread%s", threads, plural(threads));
    if (locks > 0)
        fprintf(out, " on %g lock%s", locks, plural(locks));
    if (field_number(row->params, "cs_lines") > 1)
        fprintf(out, ", %s lines", field_text(row->params, "cs_lines"));
    if (*wait && strcmp(wait, "spin") != 0)
        fprintf(out, ", wait %s", wait);
    describe_regime(out, machine, ranked);
    if (row->flags & ROW_SHORT)
        fputs(", short samples", out);
    if (ranked->left_out > 0)
        fprintf(out, ", %zu not ranked", ranked->left_out);
    fputc(')', out);
}

static void describe_unfair(FILE *out, const result_row *row)
{
    fprintf(out, " unfair: one thread got %s times another's turns.",
            rounded(field_number(row->metrics, "spread")).text);
}

static void describe_fairness(FILE *out, const ranking *ranked, const result_row *choice,
                              const char *param)
{
    const result_row *fastest = ranked->rows.at[0];
    if (row_is_unfair(choice)) {
        fprintf(out, " But %s is", field_text(choice->params, param));
        describe_unfair(out, choice);
    } else if (fastest != choice) {
        fprintf(out, " %s reaches %s but is", field_text(fastest->params, param),
                rounded(fastest->median).text);
        describe_unfair(out, fastest);
    }
}

static void describe_baseline(FILE *out, const char *name, const result_row *baseline)
{
    fprintf(out, "; %s gets %s", name, rounded(baseline->median).text);
}

/* The mutex is what the reader most likely has now. */
static void describe_baselines(FILE *out, const ranking *ranked, const result_row *choice,
                               const char *param)
{
    const result_row *mutex = ranking_find(ranked, "algo", "mutex");
    const result_row *slowest = ranked->rows.at[ranked->rows.count - 1];
    if (mutex && mutex != choice && mutex != slowest)
        describe_baseline(out, "the pthread mutex", mutex);
    if (rows_tie(slowest, choice))
        return;
    char *name = format_text("the slowest, %s,", field_text(slowest->params, param));
    describe_baseline(out, name, slowest);
    free(name);
}

void describe_ranking(FILE *out, const result_machine *machine, row_list rows, const char *param,
                      choice_writer *describe_choice)
{
    ranking ranked = ranking_at_most_threads(rows, param);
    const result_row *choice = ranking_choice(&ranked);
    if (choice) {
        describe_choice(out, &ranked, choice, param);
        describe_ranked_setting(out, machine, &ranked);
        describe_baselines(out, &ranked, choice, param);
        fputc('.', out);
        describe_fairness(out, &ranked, choice, param);
    } else if (rows_count_values(rows, param) > 1) {
        fputs(TOO_FEW_SAMPLES, out);
    }
    free(ranked.rows.at);
}
