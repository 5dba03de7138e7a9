/* The finding on where delegation starts to beat the locks. Only calls that wait for their result
 * count, as a lock can do no other kind. */
#include <stdlib.h>
#include <string.h>

#include "analysis/findings/ranking.h"
#include "analysis/findings/topics.h"
#include "analysis/records/variants.h"

/* The fastest of each side at one thread count, in one regime. */
typedef struct {
    double threads;
    const result_row *mechanism, *lock;
    ranking regime; /* without its rows */
} duel;

typedef LIST_OF(duel) duel_list;

/* A variant's name starts with its algorithm's. */
static bool delegates(const char *algo)
{
    char *first_word = format_text("%.*s", (int)strcspn(algo, " "), algo);
    bool listed = name_listed(NAMES("server", "mpsc", "inlet", "dnc-inlet", "flat-combining",
                                    "cc-synch", "h-synch", "oyama", "qd", "hqd", "mr-qd", "rcl"),
                              first_word);
    free(first_word);
    return listed;
}

static void take_sides(duel *fought, row_list fastest_first)
{
    for (size_t i = fastest_first.count; i-- > 0;) {
        const result_row *row = fastest_first.at[i];
        *(delegates(field_text(row->params, "algo")) ? &fought->mechanism : &fought->lock) = row;
    }
}

static int by_threads(const void *a, const void *b)
{
    double left = ((const duel *)a)->threads, right = ((const duel *)b)->threads;
    return (left > right) - (left < right);
}

static duel_list duels_of(row_list setting)
{
    duel_list duels = {0};
    row_groups counts = rows_group_by(setting, NAMES("threads", "kinds"));
    for (size_t i = 0; i < counts.count; i++) {
        duel fought = {.threads = field_number(counts.at[i].at[0]->params, "threads"),
                       .regime = ranking_of(counts.at[i], "algo")};
        take_sides(&fought, fought.regime.rows);
        free(fought.regime.rows.at);
        fought.regime.rows = (row_list){0};
        if (fought.mechanism && fought.lock)
            LIST_ADD(duels, fought);
    }
    row_groups_free(counts);
    if (duels.count > 1)
        qsort(duels.at, duels.count, sizeof *duels.at, by_threads);
    return duels;
}

static double section_length(duel_list duels)
{
    field_list params = duels.at[0].lock->params;
    return field_number(params, "cs_lines") + field_number(params, "cs_loops");
}

/* The setting with the shortest section, and then with most thread counts. */
static duel_list most_telling_duels(row_list rows)
{
    duel_list best = {0};
    row_groups settings = rows_group_by_all_but(rows, NAMES("algo", "threads", "kinds"));
    for (size_t i = 0; i < settings.count; i++) {
        duel_list duels = duels_of(settings.at[i]);
        bool better = duels.count > best.count;
        if (duels.count > 0 && best.count > 0 && section_length(duels) != section_length(best))
            better = section_length(duels) < section_length(best);
        free(better ? best.at : duels.at);
        if (better)
            best = duels;
    }
    row_groups_free(settings);
    return best;
}

static bool is_won(const duel *fought)
{
    return fought->mechanism->low > fought->lock->high;
}

/* Names the last stretch of thread counts at which delegation wins. */
static void describe_verdict(FILE *out, duel_list duels)
{
    size_t end = duels.count;
    while (end > 0 && !is_won(&duels.at[end - 1]))
        end--;
    size_t first = end;
    while (first > 0 && is_won(&duels.at[first - 1]))
        first--;
    if (end == 0)
        fputs("never clearly beats the best lock tried", out);
    else if (duels.count == 1)
        fprintf(out, "wins at %g threads, the only count ranked", duels.at[0].threads);
    else if (first == 0 && end == duels.count)
        fprintf(out, "wins at every count ranked, from %g threads", duels.at[0].threads);
    else if (end == duels.count)
        fprintf(out, "starts to win at %g threads", duels.at[first].threads);
    else if (first + 1 == end)
        fprintf(out, "wins at %g threads, but not beyond", duels.at[first].threads);
    else
        fprintf(out, "wins from %g to %g threads, but not beyond", duels.at[first].threads,
                duels.at[end - 1].threads);
    fputs(": ", out);
}

static void describe_contender(FILE *out, const result_row *row)
{
    fprintf(out, "%s%s", field_text(row->params, "algo"), row_is_unfair(row) ? " (unfair)" : "");
}

static void describe_duel(FILE *out, const result_machine *machine, const duel *fought)
{
    const result_row *mechanism = fought->mechanism, *lock = fought->lock;
    describe_contender(out, mechanism);
    if (rows_tie(mechanism, lock)) {
        fputs(" ties with ", out);
        describe_contender(out, lock);
        fprintf(out, " at %s %s", rounded(mechanism->median).text, mechanism->unit);
    } else {
        fprintf(out, " gets %s %s and this test's best lock, ", rounded(mechanism->median).text,
                mechanism->unit);
        describe_contender(out, lock);
        fprintf(out, ", %s", rounded(lock->median).text);
    }
    fprintf(out, " (%g threads", fought->threads);
    if (field_number(lock->params, "cs_lines") > 1)
        fprintf(out, ", %s lines", field_text(lock->params, "cs_lines"));
    if (field_number(lock->params, "cs_loops") > 0)
        fprintf(out, ", %s loops", field_text(lock->params, "cs_loops"));
    if (field_find(lock->params, "kinds"))
        fprintf(out, ", kinds %s", field_text(lock->params, "kinds"));
    describe_regime(out, machine, &fought->regime);
    fputs(").", out);
}

static bool takes_part(const result_row *row)
{
    return !(row->flags & ROW_OVERSUBSCRIBED) && field_number(row->params, "threads") >= 2 &&
           strcmp(field_text(row->params, "calls"), "detach") != 0 &&
           may_be_recommended(field_text(row->params, "algo"));
}

static void describe_of(FILE *out, const result_machine *machine, const char *subject)
{
    row_list rows = rows_named(machine, "mp", "delegation");
    rows_keep_if(&rows, takes_part);

    named_variants named = variants_name(rows, "threads");
    duel_list duels = most_telling_duels(named.rows);
    if (duels.count > 0) {
        fputs(subject, out);
        describe_verdict(out, duels);
        describe_duel(out, machine, &duels.at[duels.count - 1]);
    }
    free(duels.at);
    variants_free(named);
    free(rows.at);
}

void describe_delegation(FILE *out, const result_machine *machine)
{
    describe_of(out, machine, "Letting one thread run the others' critical sections ");
}

void describe_delegation_briefly(FILE *out, const result_machine *machine)
{
    describe_of(out, machine, "");
}
