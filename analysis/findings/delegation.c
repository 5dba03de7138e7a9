/* The finding on where delegation starts to beat the locks. Only calls that wait for their result
 * count, as a lock can do no other kind. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "analysis/findings/advice.h"
#include "analysis/findings/topics.h"
#include "analysis/records/regimes.h"
#include "analysis/records/variants.h"

/* The fastest of each side at one thread count, in one regime. */
typedef struct {
    double threads;
    const result_row *mechanism, *lock;
    ranking regime; /* without its rows */
} duel;

typedef LIST_OF(duel) duel_list;

enum { MOST_SECTIONS = 3 };

static bool is_of_lock(const result_row *row)
{
    return !row_delegates(row);
}

static void take_sides(duel *fought, row_list fastest_first)
{
    for (size_t i = fastest_first.count; i-- > 0;) {
        const result_row *row = fastest_first.at[i];
        *(row_delegates(row) ? &fought->mechanism : &fought->lock) = row;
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
                       .regime = ranking_against(counts.at[i], is_of_lock)};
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

static double section_work(duel_list duels)
{
    field_list params = duels.at[0].lock->params;
    return field_number(params, "cs_lines") + field_number(params, "cs_loops");
}

/* The setting with the fewest lines and loops, and then with most thread counts. */
static duel_list most_telling_duels(row_list rows)
{
    duel_list best = {0};
    row_groups settings = rows_group_by_all_but(rows, NAMES("algo", "threads", "kinds"));
    for (size_t i = 0; i < settings.count; i++) {
        duel_list duels = duels_of(settings.at[i]);
        bool better = duels.count > best.count;
        if (duels.count > 0 && best.count > 0 && section_work(duels) != section_work(best))
            better = section_work(duels) < section_work(best);
        free(better ? best.at : duels.at);
        if (better)
            best = duels;
    }
    row_groups_free(settings);
    return best;
}

static bool does_same_work(const result_row *own, const result_row *baseline)
{
    /* A survey delegates with one thread fewer than there are CPUs, which among many is the same.
     */
    double threads = field_number(baseline->params, "threads");
    if (!(fabs(field_number(own->params, "threads") - threads) <= (threads >= 31 ? 1 : 0)))
        return false;
    for (const char *const *name =
             NAMES("kinds", "section_ns", "think_ns", "cs_lines", "wait", "placement");
         *name; name++)
        if (strcmp(field_text(own->params, *name), field_text(baseline->params, *name)) != 0)
            return false;
    return !(field_number(baseline->params, "cs_loops") > 0) &&
           (!(own->probe_ns > 0 && baseline->probe_ns > 0) ||
            regimes_match(own->probe_ns, baseline->probe_ns));
}

/* `locks throughput` has more locks than the baselines, and in release 0.1.0 it ran them faster. */
static void take_faster_locks(duel_list duels, const result_machine *machine)
{
    row_list rows = rows_named(machine, "locks", "throughput");
    LIST_KEEP_IF(rows, i,
                 row_is_of_workload(rows.at[i], HIGH_CONTENTION) &&
                     may_win(field_text(rows.at[i]->params, "algo")) &&
                     !row_has_few_samples(rows.at[i]) && !row_is_unfair(rows.at[i]));
    for (duel *fought = duels.at; fought < duels.at + duels.count; fought++) {
        const result_row *baseline = fought->lock;
        for (size_t i = 0; i < rows.count; i++)
            if (rows.at[i]->median > fought->lock->median && does_same_work(rows.at[i], baseline))
                fought->lock = rows.at[i];
    }
    free(rows.at);
}

static bool is_won(const duel *fought)
{
    return row_clearly_beats(fought->mechanism, 1, fought->lock, WORTHWHILE_GAIN);
}

static bool has_few_samples(const duel *fought)
{
    return row_has_few_samples(fought->mechanism) || row_has_few_samples(fought->lock);
}

/* Names the last stretch of thread counts at which delegation wins. */
static char *verdict_on(duel_list duels)
{
    size_t end = duels.count;
    while (end > 0 && !is_won(&duels.at[end - 1]))
        end--;
    double fewest = duels.at[0].threads, most = duels.at[duels.count - 1].threads;
    if (end == 0 && fewest == most)
        return format_text("never clearly beats the best lock at %g threads", most);
    if (end == 0)
        return format_text("never clearly beats the best lock at %g to %g threads", fewest, most);
    size_t first = end;
    bool sure = false;
    while (first > 0 && is_won(&duels.at[first - 1]))
        sure |= !has_few_samples(&duels.at[--first]);
    const char *wins = sure ? "wins" : "may win";
    double from = duels.at[first].threads;
    if (duels.count == 1)
        return format_text("%s at %g threads, the only count ranked,", wins, from);
    if (first == 0 && end == duels.count)
        return format_text("%s at every count ranked, from %g threads,", wins, from);
    if (end == duels.count)
        return format_text("%s to win at %g threads", sure ? "starts" : "seems to start", from);
    if (first + 1 == end)
        return format_text("%s at %g threads, but not beyond,", wins, from);
    return format_text("%s from %g to %g threads, but not beyond,", wins, from,
                       duels.at[end - 1].threads);
}

static short_text section_of(const duel *fought)
{
    return section_text(row_section_ns(fought->lock));
}

/* Neighbouring section lengths with the same verdict share it. */
static void describe_verdicts(FILE *out, const duel_list *sections, size_t count)
{
    char *verdicts[MOST_SECTIONS];
    for (size_t i = 0; i < count; i++)
        verdicts[i] = verdict_on(sections[i]);
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && strcmp(verdicts[end], verdicts[first]) == 0)
            end++;
        fprintf(out, "%s%s with sections of %s", first > 0 ? "; it " : "", verdicts[first],
                section_of(sections[first].at).text);
        if (end > first + 1)
            fprintf(out, " to %s", section_of(sections[end - 1].at).text);
    }
    for (size_t i = 0; i < count; i++)
        free(verdicts[i]);
}

/* A win before anything else, and then the greatest gain. */
static const duel *best_duel(const duel_list *sections, size_t count)
{
    const duel *best = sections[0].at;
    for (const duel_list *duels = sections; duels < sections + count; duels++)
        for (const duel *each = duels->at; each < duels->at + duels->count; each++)
            if (is_won(each) != is_won(best) ? is_won(each)
                                             : each->mechanism->median / each->lock->median >=
                                                   best->mechanism->median / best->lock->median)
                best = each;
    return best;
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
        fprintf(out, " gets %s %s and the best lock, ", rounded(mechanism->median).text,
                mechanism->unit);
        describe_contender(out, lock);
        fprintf(out, ", %s", rounded(lock->median).text);
    }
    fprintf(out, " (%g threads, section %s", fought->threads, section_of(fought).text);
    if (field_number(lock->params, "cs_lines") > 1)
        fprintf(out, ", %s lines", field_text(lock->params, "cs_lines"));
    if (field_number(lock->params, "cs_loops") > 0)
        fprintf(out, ", %s loops", field_text(lock->params, "cs_loops"));
    if (field_find(lock->params, "kinds"))
        fprintf(out, ", kinds %s", field_text(lock->params, "kinds"));
    if (fought->regime.left_out > 0)
        fprintf(out, ", %zu not ranked", fought->regime.left_out);
    describe_regime(out, machine, &fought->regime);
    fputs(").", out);
    if (is_won(fought) && (drawbacks_of(mechanism, lock) & DRAWBACK_CPU))
        fprintf(out, " It takes %s times the CPU.", rounded(cpu_ratio(mechanism, lock)).text);
    if (has_few_samples(fought))
        fputs(" This rests on few samples.", out);
}

static bool takes_part(const result_row *row)
{
    return !(row->flags & ROW_OVERSUBSCRIBED) && field_number(row->params, "threads") >= 2 &&
           strcmp(field_text(row->params, "calls"), "detach") != 0 &&
           may_win(field_text(row->params, "algo")) && row->median > 0;
}

static void describe_of(FILE *out, const result_machine *machine, const char *subject)
{
    row_list rows = rows_named(machine, "mp", "delegation");
    rows_keep_if(&rows, takes_part);

    named_variants named = variants_name(rows, "threads");
    row_groups lengths = rows_by_section(named.rows, MOST_SECTIONS);
    duel_list sections[MOST_SECTIONS];
    size_t count = 0;
    for (size_t i = 0; i < lengths.count; i++) {
        sections[count] = most_telling_duels(lengths.at[i]);
        take_faster_locks(sections[count], machine);
        count += sections[count].count > 0;
    }
    if (count > 0) {
        fputs(subject, out);
        describe_verdicts(out, sections, count);
        fputs(": at best, ", out);
        describe_duel(out, machine, best_duel(sections, count));
    }
    for (size_t i = 0; i < count; i++)
        free(sections[i].at);
    row_groups_free(lengths);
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
