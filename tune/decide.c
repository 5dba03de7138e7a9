#include "decide.h"

#include <stdlib.h>

#include "harness/sampling/timer.h"
#include "platforms/clock.h"
#include "platforms/machine/placement.h"
#include "support/text.h"

enum { MOST_TRIES = 3, THRESHOLD_COUNTS = 6 };

struct court {
    struct run *run;
    bout_performer *perform;
    FILE *why;
};

static void write_setting(FILE *why, const struct load *load, const struct reading *row)
{
    fprintf(why, "with %s, %zu thread%s", load->summary, row->threads, row->threads > 1 ? "s" : "");
    if (row->probe_ns > 0)
        fprintf(why, " and the probe at %s ns", rounded(row->probe_ns).text);
}

static void write_figure(FILE *why, const struct bout *bout, const struct reading *row,
                         enum ruling ruling)
{
    struct short_text room;
    fprintf(why, "%s ", value_text(&bout->candidates[row->candidate], &room));
    if (ruling == UNFAIR)
        fprintf(why, "has a spread of %s", rounded(row->spread).text);
    else if (ruling == LONG_TAIL)
        fprintf(why, "has a 99.9th percentile of %s ns", rounded(row->tail_ns).text);
    else
        fprintf(why, "%s %s %s (%s to %s)", row->is_time ? "takes" : "gives",
                rounded(row->median).text, row->is_time ? "ns" : "Mops/s", rounded(row->low).text,
                rounded(row->high).text);
}

static void write_judgement(FILE *why, const struct bout *bout, struct judgement judgement)
{
    static const char *const rulings[] = {[WINS] = "wins",
                                          [UNMEASURED] = "cannot be judged",
                                          [NO_GAIN] = "gains nothing beyond the noise",
                                          [LOSES] = "gains, but loses elsewhere",
                                          [UNFAIR] = "gains, but is unfair",
                                          [LONG_TAIL] = "gains, but makes some wait longer"};
    struct short_text room;
    const struct load *load = bout->trial->loads[judgement.load];
    fprintf(why, "%s %s: ", value_text(&bout->candidates[judgement.candidate], &room),
            rulings[judgement.ruling]);
    if (judgement.ruling == UNMEASURED) {
        fprintf(why, "too few steady samples in one regime, with %s.", load->summary);
        return;
    }
    write_setting(why, load, judgement.ours);
    fputs(", ", why);
    write_figure(why, bout, judgement.ours, judgement.ruling);
    fputs(" and ", why);
    write_figure(why, bout, judgement.theirs, judgement.ruling);
    fputc('.', why);
}

/* A run is repeated only when it gave nothing to judge by, never because of how it came out. */
static bool is_worth_repeating(const struct court *court, struct judgement judgement, int tries)
{
    return judgement.ruling == UNMEASURED && judgement.load == DECIDING_LOAD &&
           tries < MOST_TRIES && !court->run->dry && !timer_interrupted() &&
           sy_now_ns() < court->run->deadline_ns;
}

/* The best of many looks better than it is, so it has to win again in a run of its own. */
static bool confirm(const struct court *court, const struct bout *search, struct judgement first)
{
    struct bout bout = bout_to_confirm(search, first.candidate);
    for (int tries = 1;; tries++) {
        struct evidence evidence = court->perform(&bout, court->run);
        struct judgement second = judge(&evidence, INCUMBENT + 1, first.ours->probe_ns);
        bool repeats = is_worth_repeating(court, second, tries);
        if (!repeats) {
            fputs(" In a second run ", court->why);
            write_judgement(court->why, &bout, second);
        }
        free(evidence.readings.at);
        if (!repeats)
            return second.ruling == WINS;
    }
}

/* Returns the candidate to take. `threads` is how many the deciding load had, if one wins. */
static size_t search(const struct court *court, const struct bout *bout, size_t *threads)
{
    struct evidence evidence = court->perform(bout, court->run);
    struct judgement best = judge_all(&evidence, bout->count);
    for (int tries = 1; is_worth_repeating(court, best, tries); tries++) {
        free(evidence.readings.at);
        evidence = court->perform(bout, court->run);
        best = judge_all(&evidence, bout->count);
    }
    write_judgement(court->why, bout, best);
    bool wins = best.ruling == WINS && confirm(court, bout, best);
    if (wins)
        *threads = best.ours->threads;
    free(evidence.readings.at);
    return wins ? best.candidate : INCUMBENT;
}

static bool decide_winner(const struct court *court, const struct bout *bout, struct tunable *value)
{
    fputs("Tried", court->why);
    for (size_t i = INCUMBENT + 1; i < bout->count; i++) {
        struct short_text room;
        fprintf(court->why, "%s %s", i > 1 ? "," : "", value_text(&bout->candidates[i], &room));
    }
    if (bout->trial->executor)
        fprintf(court->why, " in %s", bout->trial->executor);
    fputs(bout->count > 2 ? ". Of these, " : ". ", court->why);
    size_t threads;
    size_t winner = search(court, bout, &threads);
    value->number = bout->candidates[winner].number;
    value->text = bout->candidates[winner].text;
    return winner != INCUMBENT;
}

/* Ascending, from 2. */
static size_t threshold_counts(const sy_topology *topology, size_t counts[THRESHOLD_COUNTS])
{
    size_t found = sy_telling_thread_counts(topology, SY_PLACE_CORES, counts, THRESHOLD_COUNTS);
    memmove(counts, counts + 1, (found - 1) * sizeof *counts);
    return found - 1;
}

/* From the most threads down, for as long as the mechanism wins. */
static bool decide_threshold(const struct court *court, struct bout bout, struct tunable *value)
{
    size_t counts[THRESHOLD_COUNTS];
    size_t from = 0;
    fprintf(court->why, "Tried %s against %s, from the most threads down.", bout.candidates[1].text,
            bout.candidates[INCUMBENT].text);
    for (size_t left = threshold_counts(court->run->topology, counts); left > 0; left--) {
        bout.threads = counts[left - 1];
        fputc(' ', court->why);
        if (search(court, &bout, &from) == INCUMBENT && !court->run->dry)
            break;
    }
    bool changes = value->number != (long)from;
    value->number = (long)from;
    return changes || from > 0;
}

/* Writes the figures, and returns the gap at which false sharing ends, or 0. */
static long measure_line(const struct court *court, const struct bout *bout)
{
    struct evidence evidence = court->perform(bout, court->run);
    size_t edge = first_gap_without_sharing(&evidence, bout->count);
    size_t written = 0;
    for (size_t i = 0; i < bout->count; i++) {
        const struct reading *row = deciding_reading(&evidence, i, usual_regime(&evidence));
        if (!row)
            continue;
        if (written++ == 0) {
            fputs("Timed ", court->why);
            write_setting(court->why, bout->trial->loads[DECIDING_LOAD], row);
        }
        fprintf(court->why, "%s %ld gives %s%s", written == 1 ? ":" : ",",
                bout->candidates[i].number, rounded(row->median).text,
                written == 1 ? " Mops/s" : "");
    }
    fputs(written > 0 ? ". " : "There were too few steady samples. ", court->why);
    if (edge > 0)
        fprintf(court->why, "False sharing ends at %ld bytes. ", bout->candidates[edge].number);
    else if (written > 0)
        fputs("That does not show where false sharing ends. ", court->why);
    free(evidence.readings.at);
    return edge > 0 ? bout->candidates[edge].number : 0;
}

static bool take_report(FILE *why, const sy_topology *topology, struct tunable *value)
{
    if (!is_line_size(topology->line_bytes)) {
        fputs("The machine reports no usable line size.", why);
        return false;
    }
    fprintf(why, "The machine reports %u bytes.", topology->line_bytes);
    value->number = topology->line_bytes;
    return true;
}

/* A line that is taken too short costs far more than one too long, so timing only lengthens it. */
static bool decide_line(const struct court *court, struct bout bout, struct tunable *value)
{
    long measured = measure_line(court, &bout);
    bool reported = take_report(court->why, court->run->topology, value);
    if (measured <= value->number)
        return reported || measured == value->number;
    bout.confirming = true;
    fputs(" A second run follows. ", court->why);
    bool agrees = measure_line(court, &bout) == measured;
    fputs(agrees ? "The two runs agree." : "The two runs differ.", court->why);
    if (agrees)
        value->number = measured;
    return agrees || reported;
}

void take_reported_line(struct tuning_sheet *sheet, const sy_topology *topology)
{
    struct tunable *value = TUNABLE(sheet, SY_LINE_BYTES);
    string_stream reason;
    FILE *why = string_open(&reason);
    fprintf(why, "%s ", value->reason);
    bool chosen = take_report(why, topology, value);
    tunable_explain(value, chosen, string_close(&reason));
    sheet_fit_to_line(sheet);
}

void trial_decide(const struct trial *trial, struct tuning_sheet *sheet, struct run *run,
                  uint64_t duration_ns, bout_performer *perform)
{
    string_stream reason;
    struct court court = {run, perform, string_open(&reason)};
    struct bout bout = bout_of(trial, sheet, run->topology->cpu_count, duration_ns);
    struct tunable *value = &sheet->at[trial->constant];
    bool chosen = trial->kind == TRIAL_LINE        ? decide_line(&court, bout, value)
                  : trial->kind == TRIAL_THRESHOLD ? decide_threshold(&court, bout, value)
                                                   : decide_winner(&court, &bout, value);
    tunable_explain(value, chosen || value->chosen, string_close(&reason));
    sheet_allow_for_moves(sheet, trial->constant);
    if (trial->kind == TRIAL_LINE)
        sheet_fit_to_line(sheet);
}

uint64_t trial_cost_ns(const struct trial *trial, const struct tuning_sheet *sheet, struct run *run,
                       uint64_t duration_ns)
{
    size_t counts[THRESHOLD_COUNTS] = {run->topology->cpu_count};
    size_t bouts = trial->kind == TRIAL_THRESHOLD ? threshold_counts(run->topology, counts) : 1;
    uint64_t total_ns = 0;
    for (size_t i = 0; i < bouts; i++) {
        struct bout first = bout_of(trial, sheet, counts[i], duration_ns);
        struct bout second = trial->kind == TRIAL_LINE ? first : bout_to_confirm(&first, 1);
        struct job_cost costs[] = {bout_outline(&first, run), bout_outline(&second, run)};
        total_ns += costs[0].fixed_ns + costs[0].scaled_ns + costs[1].fixed_ns + costs[1].scaled_ns;
    }
    return total_ns;
}
