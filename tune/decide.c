#include "decide.h"

#include <stdlib.h>

#include "harness/sampling/timer.h"
#include "platforms/clock.h"
#include "platforms/machine/placement.h"
#include "support/text.h"

enum { MOST_TRIES = 3, THRESHOLD_COUNTS = 6 };

struct decision {
    struct run *run;
    stage_performer *perform;
    FILE *why;
};

static void write_setting(FILE *why, const struct load *load, const struct reading *row)
{
    fprintf(why, "with %s, %zu thread%s", load->summary, row->threads, row->threads > 1 ? "s" : "");
    if (row->probe_ns > 0)
        fprintf(why, " and the probe at %s ns", rounded(row->probe_ns).text);
}

static void write_figure(FILE *why, const struct stage *stage, const struct reading *row,
                         enum candidate_outcome outcome)
{
    struct short_text room;
    fprintf(why, "%s ", value_text(&stage->candidates[row->candidate], &room));
    if (outcome == UNFAIR)
        fprintf(why, "has a spread of %s", rounded(row->spread).text);
    else if (outcome == LONG_TAIL)
        fprintf(why, "has a 99.9th percentile of %s ns", rounded(row->tail_ns).text);
    else
        fprintf(why, "%s %s %s (%s to %s)", row->is_time ? "takes" : "gives",
                rounded(row->median).text, row->is_time ? "ns" : "Mops/s", rounded(row->low).text,
                rounded(row->high).text);
}

static void write_judgement(FILE *why, const struct stage *stage, struct judgement judgement)
{
    static const char *const outcomes[] = {[WINS] = "wins",
                                           [UNMEASURED] = "cannot be judged",
                                           [NO_GAIN] = "gains nothing beyond the noise",
                                           [LOSES] = "gains, but loses elsewhere",
                                           [UNFAIR] = "gains, but is unfair",
                                           [LONG_TAIL] = "gains, but makes some wait longer"};
    struct short_text room;
    const struct load *load = stage->experiment->loads[judgement.load];
    fprintf(why, "%s %s: ", value_text(&stage->candidates[judgement.candidate], &room),
            outcomes[judgement.outcome]);
    if (judgement.outcome == UNMEASURED) {
        fprintf(why, "too few steady samples in one regime, with %s.", load->summary);
        return;
    }
    write_setting(why, load, judgement.ours);
    fputs(", ", why);
    write_figure(why, stage, judgement.ours, judgement.outcome);
    fputs(" and ", why);
    write_figure(why, stage, judgement.theirs, judgement.outcome);
    fputc('.', why);
}

/* A run is repeated only when it gave nothing to judge by, never because of how it came out. */
static bool is_worth_repeating(const struct decision *decision, struct judgement judgement,
                               int tries)
{
    return judgement.outcome == UNMEASURED && judgement.load == DECIDING_LOAD &&
           tries < MOST_TRIES && !decision->run->dry && !timer_interrupted() &&
           sy_now_ns() < decision->run->deadline_ns;
}

/* The best of many looks better than it is, so it has to win again in a run of its own. */
static bool confirm(const struct decision *decision, const struct stage *search,
                    struct judgement first)
{
    struct stage stage = stage_to_confirm(search, first.candidate);
    for (int tries = 1;; tries++) {
        struct evidence evidence = decision->perform(&stage, decision->run);
        struct judgement second = judge(&evidence, BASELINE + 1, first.ours->probe_ns);
        bool repeats = is_worth_repeating(decision, second, tries);
        if (!repeats) {
            fputs(" In a second run ", decision->why);
            write_judgement(decision->why, &stage, second);
        }
        free(evidence.readings.at);
        if (!repeats)
            return second.outcome == WINS;
    }
}

/* Returns the candidate to take. `threads` is how many the deciding load had, if one wins. */
static size_t search(const struct decision *decision, const struct stage *stage, size_t *threads)
{
    struct evidence evidence = decision->perform(stage, decision->run);
    struct judgement best = judge_all(&evidence, stage->count);
    for (int tries = 1; is_worth_repeating(decision, best, tries); tries++) {
        free(evidence.readings.at);
        evidence = decision->perform(stage, decision->run);
        best = judge_all(&evidence, stage->count);
    }
    write_judgement(decision->why, stage, best);
    bool wins = best.outcome == WINS && confirm(decision, stage, best);
    if (wins)
        *threads = best.ours->threads;
    free(evidence.readings.at);
    return wins ? best.candidate : BASELINE;
}

static bool decide_winner(const struct decision *decision, const struct stage *stage,
                          struct tunable *value)
{
    fputs("Tried", decision->why);
    for (size_t i = BASELINE + 1; i < stage->count; i++) {
        struct short_text room;
        fprintf(decision->why, "%s %s", i > 1 ? "," : "", value_text(&stage->candidates[i], &room));
    }
    if (stage->experiment->executor)
        fprintf(decision->why, " in %s", stage->experiment->executor);
    fputs(stage->count > 2 ? ". Of these, " : ". ", decision->why);
    size_t threads;
    size_t winner = search(decision, stage, &threads);
    value->number = stage->candidates[winner].number;
    value->text = stage->candidates[winner].text;
    return winner != BASELINE;
}

/* Ascending, from 2. */
static size_t threshold_counts(const sy_topology *topology, size_t counts[THRESHOLD_COUNTS])
{
    size_t found = sy_telling_thread_counts(topology, SY_PLACE_CORES, counts, THRESHOLD_COUNTS);
    memmove(counts, counts + 1, (found - 1) * sizeof *counts);
    return found - 1;
}

/* From the most threads down, for as long as the mechanism wins. */
static bool decide_threshold(const struct decision *decision, struct stage stage,
                             struct tunable *value)
{
    size_t counts[THRESHOLD_COUNTS];
    size_t from = 0;
    fprintf(decision->why, "Tried %s against %s, from the most threads down.",
            stage.candidates[1].text, stage.candidates[BASELINE].text);
    for (size_t left = threshold_counts(decision->run->topology, counts); left > 0; left--) {
        stage.threads = counts[left - 1];
        fputc(' ', decision->why);
        if (search(decision, &stage, &from) == BASELINE && !decision->run->dry)
            break;
    }
    bool changes = value->number != (long)from;
    value->number = (long)from;
    return changes || from > 0;
}

/* Writes the figures, and returns the gap at which false sharing ends, or 0. */
static long measure_line(const struct decision *decision, const struct stage *stage)
{
    struct evidence evidence = decision->perform(stage, decision->run);
    size_t edge = first_gap_without_sharing(&evidence, stage->count);
    size_t written = 0;
    for (size_t i = 0; i < stage->count; i++) {
        const struct reading *row = deciding_reading(&evidence, i, usual_regime(&evidence));
        if (!row)
            continue;
        if (written++ == 0) {
            fputs("Timed ", decision->why);
            write_setting(decision->why, stage->experiment->loads[DECIDING_LOAD], row);
        }
        fprintf(decision->why, "%s %ld gives %s%s", written == 1 ? ":" : ",",
                stage->candidates[i].number, rounded(row->median).text,
                written == 1 ? " Mops/s" : "");
    }
    fputs(written > 0 ? ". " : "There were too few steady samples. ", decision->why);
    if (edge > 0)
        fprintf(decision->why, "False sharing ends at %ld bytes. ", stage->candidates[edge].number);
    else if (written > 0)
        fputs("That does not show where false sharing ends. ", decision->why);
    free(evidence.readings.at);
    return edge > 0 ? stage->candidates[edge].number : 0;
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
static bool decide_line(const struct decision *decision, struct stage stage, struct tunable *value)
{
    long measured = measure_line(decision, &stage);
    bool reported = take_report(decision->why, decision->run->topology, value);
    if (measured <= value->number)
        return reported || measured == value->number;
    stage.confirming = true;
    fputs(" A second run follows. ", decision->why);
    bool agrees = measure_line(decision, &stage) == measured;
    fputs(agrees ? "The two runs agree." : "The two runs differ.", decision->why);
    if (agrees)
        value->number = measured;
    return agrees || reported;
}

void take_reported_line(struct tuning *tuning, const sy_topology *topology)
{
    struct tunable *value = TUNABLE(tuning, SY_LINE_BYTES);
    string_stream reason;
    FILE *why = string_open(&reason);
    fprintf(why, "%s ", value->reason);
    bool chosen = take_report(why, topology, value);
    tunable_explain(value, chosen, string_close(&reason));
    tuning_fit_to_line(tuning);
}

void experiment_decide(const struct experiment *experiment, struct tuning *tuning, struct run *run,
                       uint64_t duration_ns, stage_performer *perform)
{
    string_stream reason;
    struct decision decision = {run, perform, string_open(&reason)};
    struct stage stage = stage_of(experiment, tuning, run->topology->cpu_count, duration_ns);
    struct tunable *value = &tuning->at[experiment->constant];
    bool chosen = experiment->kind == EXPERIMENT_LINE ? decide_line(&decision, stage, value)
                  : experiment->kind == EXPERIMENT_THRESHOLD
                      ? decide_threshold(&decision, stage, value)
                      : decide_winner(&decision, &stage, value);
    tunable_explain(value, chosen || value->chosen, string_close(&reason));
    tuning_allow_for_moves(tuning, experiment->constant);
    if (experiment->kind == EXPERIMENT_LINE)
        tuning_fit_to_line(tuning);
}

uint64_t experiment_cost_ns(const struct experiment *experiment, const struct tuning *tuning,
                            struct run *run, uint64_t duration_ns)
{
    size_t counts[THRESHOLD_COUNTS] = {run->topology->cpu_count};
    size_t stages =
        experiment->kind == EXPERIMENT_THRESHOLD ? threshold_counts(run->topology, counts) : 1;
    uint64_t total_ns = 0;
    for (size_t i = 0; i < stages; i++) {
        struct stage first = stage_of(experiment, tuning, counts[i], duration_ns);
        struct stage second =
            experiment->kind == EXPERIMENT_LINE ? first : stage_to_confirm(&first, 1);
        struct job_cost costs[] = {stage_outline(&first, run), stage_outline(&second, run)};
        total_ns += costs[0].fixed_ns + costs[0].scaled_ns + costs[1].fixed_ns + costs[1].scaled_ns;
    }
    return total_ns;
}
