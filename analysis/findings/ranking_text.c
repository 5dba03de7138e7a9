/* Findings that rank: atomic operations and locks. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "analysis/findings/ranking.h"
#include "analysis/findings/topics.h"

enum { MOST_TIES_NAMED = 4 };

/* "mcs, clh and array". Returns how many tie. */
static size_t say_tied(FILE *out, const ranking *ranked, const result_row *best, const char *param,
                       const char *conjunction)
{
    row_list tied = ranking_ties(ranked, best);
    size_t count = tied.count, named = count > MOST_TIES_NAMED + 1 ? MOST_TIES_NAMED : count;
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

void say_winners(FILE *out, const ranking *ranked, const result_row *best, const char *param)
{
    size_t tied = say_tied(out, ranked, best, param, " and ");
    fprintf(out, " %s %s %s", tied > 1 ? "tie at" : "leads at", rounded(best->median).text,
            best->unit);
}

void say_regime(FILE *out, const result_machine *machine, const ranking *ranked)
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

static void say_setting(FILE *out, const result_machine *machine, const ranking *ranked)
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
    say_regime(out, machine, ranked);
    if (row->flags & ROW_SHORT)
        fputs(", samples too short to trust", out);
    if (ranked->left_out > 0)
        fprintf(out, ", %zu not ranked", ranked->left_out);
    fputc(')', out);
}

static void say_unfair(FILE *out, const result_row *row)
{
    fprintf(out, " unfair: one thread got %s times another's turns.",
            rounded(field_number(row->metrics, "spread")).text);
}

static void say_fairness(FILE *out, const ranking *ranked, const result_row *choice,
                         const char *param)
{
    const result_row *fastest = ranked->rows.at[0];
    if (row_is_unfair(choice)) {
        fprintf(out, " But %s is", field_text(choice->params, param));
        say_unfair(out, choice);
    } else if (fastest != choice) {
        fprintf(out, " %s reaches %s but is", field_text(fastest->params, param),
                rounded(fastest->median).text);
        say_unfair(out, fastest);
    }
}

static void say_rival(FILE *out, const char *name, const result_row *rival)
{
    fprintf(out, "; %s gets %s", name, rounded(rival->median).text);
}

/* The mutex is what the reader most likely has now. */
static void say_rivals(FILE *out, const ranking *ranked, const result_row *choice,
                       const char *param)
{
    const result_row *mutex = ranking_find(ranked, "algo", "mutex");
    const result_row *slowest = ranked->rows.at[ranked->rows.count - 1];
    if (mutex && mutex != choice && mutex != slowest)
        say_rival(out, "the pthread mutex", mutex);
    if (rows_tie(slowest, choice))
        return;
    char *name = format_text("the slowest, %s,", field_text(slowest->params, param));
    say_rival(out, name, slowest);
    free(name);
}

static void say_advice(FILE *out, const ranking *ranked, const result_row *choice,
                       const char *param)
{
    fputs("Use ", out);
    bool tie = say_tied(out, ranked, choice, param, " or ") > 1;
    fprintf(out, ": %s at %s %s", tie ? "they tie" : "it leads", rounded(choice->median).text,
            strcmp(choice->unit, "Mops/s") == 0 ? "million operations a second" : choice->unit);
}

typedef void choice_writer(FILE *out, const ranking *ranked, const result_row *choice,
                           const char *param);

static void say_ranking(FILE *out, const result_machine *machine, row_list rows, const char *param,
                        choice_writer *say_choice)
{
    ranking ranked = ranking_at_most_threads(rows, param);
    const result_row *choice = ranking_choice(&ranked);
    if (choice) {
        say_choice(out, &ranked, choice, param);
        say_setting(out, machine, &ranked);
        say_rivals(out, &ranked, choice, param);
        fputc('.', out);
        say_fairness(out, &ranked, choice, param);
    } else {
        row_groups contenders = rows_group_by(rows, NAMES(param));
        if (contenders.count > 1)
            fputs(TOO_FEW_SAMPLES, out);
        row_groups_free(contenders);
    }
    free(ranked.rows.at);
}

void say_atomics(FILE *out, const result_machine *machine)
{
    row_list rows = rows_named(machine, "atomics", "throughput");
    size_t kept = 0;
    for (size_t i = 0; i < rows.count; i++)
        if (!(rows.at[i]->flags & ROW_OVERSUBSCRIBED))
            rows.at[kept++] = rows.at[i];
    rows.count = kept;
    say_ranking(out, machine, rows, "op", say_winners);
    free(rows.at);
}

static void say_locks(FILE *out, const result_machine *machine, lock_workload workload)
{
    row_list rows = lock_rows(machine, workload);
    say_ranking(out, machine, rows, "algo", say_advice);
    free(rows.at);
}

void say_low_contention(FILE *out, const result_machine *machine)
{
    say_locks(out, machine, LOW_CONTENTION);
}

void say_high_contention(FILE *out, const result_machine *machine)
{
    say_locks(out, machine, HIGH_CONTENTION);
}

void say_oversubscribed(FILE *out, const result_machine *machine)
{
    say_locks(out, machine, OVERSUBSCRIBED);
}
