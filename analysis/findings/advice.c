#include "analysis/findings/advice.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_SECTIONS = 3 };

/* A lock that only spins collapses once threads outnumber CPUs, so it has to gain more. */
static const double spinning_gain = 1.2;
static const double much_more_cpu = 1.5, notably_less_cpu = 1.25;
static const double long_wait_ns = 1e6, much_longer_wait = 2, long_wait_handicap = 2;

static const char *algo_of(const result_row *row)
{
    return field_text(row->params, "algo");
}

bool lock_sleeps(const result_row *row)
{
    return name_listed(NAMES("mutex", "adaptive", "nsync", "mutex-spin", "abseil", "tbb"),
                       algo_of(row));
}

/* A percentile misses the one thread that waits while the others take thousands of turns. */
double tail_wait_ns(const result_row *row)
{
    return fmax(field_number(row->metrics, "wait_p999"),
                field_number(row->metrics, "wait_usual_max"));
}

double cpu_ratio(const result_row *row, const result_row *baseline)
{
    double baseline_ns = baseline ? field_number(baseline->metrics, "cpu_ns") : NAN;
    return baseline_ns > 0 ? field_number(row->metrics, "cpu_ns") / baseline_ns : NAN;
}

unsigned drawbacks_of(const result_row *row, const result_row *baseline)
{
    unsigned drawbacks = row_is_unfair(row) ? DRAWBACK_UNFAIR : 0;
    if (cpu_ratio(row, baseline) >= much_more_cpu)
        drawbacks |= DRAWBACK_CPU;
    double usual_ns = baseline ? much_longer_wait * tail_wait_ns(baseline) : 0;
    if (tail_wait_ns(row) >= fmax(long_wait_ns, usual_ns))
        drawbacks |= DRAWBACK_WAITS;
    return drawbacks;
}

/* What a lock's throughput is divided by, to pay for its drawbacks. */
static double handicap_of(const result_row *row, const result_row *mutex)
{
    unsigned drawbacks = drawbacks_of(row, mutex);
    double handicap = drawbacks & DRAWBACK_WAITS ? long_wait_handicap : 1;
    if (drawbacks & DRAWBACK_CPU)
        handicap *= cpu_ratio(row, mutex);
    if (drawbacks & DRAWBACK_UNFAIR) {
        double usual = fmax(mutex ? field_number(mutex->metrics, "spread") : 1, UNFAIR_SPREAD);
        handicap *= fmax(field_number(row->metrics, "spread") / usual, 1);
    }
    return handicap;
}

static bool beats_mutex(const result_row *row, const result_row *mutex)
{
    return !mutex || row_clearly_beats(row, handicap_of(row, mutex), mutex,
                                       lock_sleeps(row) ? WORTHWHILE_GAIN : spinning_gain);
}

static row_list leaders_of(const ranking *ranked, const result_row *mutex)
{
    row_list leaders = {0};
    const result_row *best = NULL;
    for (size_t i = 0; i < ranked->rows.count; i++) {
        const result_row *row = ranked->rows.at[i];
        if (!beats_mutex(row, mutex))
            continue;
        LIST_ADD(leaders, row);
        if (!best ||
            row->median / handicap_of(row, mutex) > best->median / handicap_of(best, mutex))
            best = row;
    }
    if (!best) {
        LIST_ADD(leaders, mutex);
        return leaders;
    }
    LIST_KEEP_IF(leaders, i,
                 !row_clearly_beats(best,
                                    handicap_of(best, mutex) / handicap_of(leaders.at[i], mutex),
                                    leaders.at[i], WORTHWHILE_GAIN));
    return leaders;
}

static size_t cases_led(advice_list cases, const result_row *row)
{
    size_t led = 0;
    for (const advice_case *each = cases.at; each < cases.at + cases.count; each++)
        for (size_t i = 0; i < each->leaders.count; i++)
            led += strcmp(algo_of(each->leaders.at[i]), algo_of(row)) == 0;
    return led;
}

/* Users seldom know their sections' length, so a lock should do no harm at another. */
static size_t sections_lost(advice_list cases, lock_workload workload, const result_row *row)
{
    size_t lost = 0;
    for (const advice_case *each = cases.at; each < cases.at + cases.count; each++) {
        const result_row *own = ranking_find(&each->ranked, "algo", algo_of(row));
        lost += each->workload == workload && own && each->mutex &&
                row_clearly_beats(each->mutex, 1, own, WORTHWHILE_GAIN);
    }
    return lost;
}

/* These are the papers' baselines, which collapse with a few threads more. */
static bool lacks_backoff(const result_row *row)
{
    return name_listed(NAMES("tas", "ticket-plain"), algo_of(row));
}

/* Between leaders. Their speeds decide nothing, since the next survey may order them otherwise. */
static bool is_preferred(advice_list cases, const advice_case *in, const result_row *a,
                         const result_row *b)
{
    const result_row *mutex = in->mutex;
    double cpu = cpu_ratio(a, b);
    const int reasons[] = {
        __builtin_popcount(drawbacks_of(b, mutex)) - __builtin_popcount(drawbacks_of(a, mutex)),
        row_has_few_samples(b) - row_has_few_samples(a),
        may_be_recommended(algo_of(a)) - may_be_recommended(algo_of(b)),
        lock_sleeps(a) - lock_sleeps(b),
        (cpu < 1 / notably_less_cpu) - (cpu > notably_less_cpu),
        (int)sections_lost(cases, in->workload, b) - (int)sections_lost(cases, in->workload, a),
        lacks_backoff(b) - lacks_backoff(a),
        (int)cases_led(cases, a) - (int)cases_led(cases, b),
    };
    for (size_t i = 0; i < SY_COUNT(reasons); i++)
        if (reasons[i] != 0)
            return reasons[i] > 0;
    /* A plain lock's name is shorter than its variants'. */
    size_t length = strlen(algo_of(a)), other_length = strlen(algo_of(b));
    return length != other_length ? length < other_length : strcmp(algo_of(a), algo_of(b)) < 0;
}

static bool has_baseline(const ranking *ranked)
{
    return ranked->rows.count >= 2 && ranking_find(ranked, "algo", "mutex");
}

static ranking most_telling_ranking(row_list rows)
{
    ranking best = {.probe_ns = NAN};
    row_groups settings = rows_group_by_all_but(rows, NAMES("algo"));
    for (size_t i = 0; i < settings.count; i++) {
        ranking other = ranking_against(settings.at[i], row_is_of_mutex);
        bool better = has_baseline(&other) != has_baseline(&best)
                          ? has_baseline(&other)
                          : ranking_tells_more(&other, &best);
        free(better ? best.rows.at : other.rows.at);
        if (better)
            best = other;
    }
    row_groups_free(settings);
    return best;
}

static void add_cases(advice_list *cases, const result_machine *machine, lock_workload workload)
{
    row_list rows = rows_named(machine, "locks", "throughput");
    LIST_KEEP_IF(rows, i,
                 may_win(algo_of(rows.at[i])) && rows.at[i]->median > 0 &&
                     row_is_of_workload(rows.at[i], workload));
    row_groups sections = rows_by_section(rows, MOST_SECTIONS);
    for (size_t i = 0; i < sections.count; i++) {
        advice_case made = {.workload = workload,
                            .section_ns = row_section_ns(sections.at[i].at[0]),
                            .ranked = most_telling_ranking(sections.at[i])};
        if (made.ranked.rows.count == 0)
            continue;
        made.mutex = ranking_find(&made.ranked, "algo", "mutex");
        made.leaders = leaders_of(&made.ranked, made.mutex);
        LIST_ADD(*cases, made);
    }
    row_groups_free(sections);
    free(rows.at);
}

advice_list advice_of(const result_machine *machine)
{
    advice_list cases = {0};
    add_cases(&cases, machine, LOW_CONTENTION);
    add_cases(&cases, machine, HIGH_CONTENTION);
    add_cases(&cases, machine, OVERSUBSCRIBED);
    for (advice_case *each = cases.at; each < cases.at + cases.count; each++) {
        each->choice = each->leaders.at[0];
        for (size_t i = 1; i < each->leaders.count; i++)
            if (is_preferred(cases, each, each->leaders.at[i], each->choice))
                each->choice = each->leaders.at[i];
    }
    return cases;
}

void advice_free(advice_list cases)
{
    for (size_t i = 0; i < cases.count; i++) {
        free(cases.at[i].ranked.rows.at);
        free(cases.at[i].leaders.at);
    }
    free(cases.at);
}
