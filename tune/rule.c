#include "rule.h"

#include <math.h>

/* It takes less to stop a candidate than to choose it. */
static const double least_gain = 1.03;
static const double least_loss = 1.02;
static const double fair_spread = 1.5;
static const double spread_noise = 1.1;
static const double tail_growth = 2;
static const double same_regime = 1.4; /* the ratio of its probes in two runs */
static const double false_sharing_slowdown = 1.5;

static const struct reading *reading_of(const struct evidence *evidence, size_t candidate,
                                        size_t load, double probe_ns)
{
    for (size_t i = 0; i < evidence->readings.count; i++) {
        const struct reading *row = &evidence->readings.at[i];
        if (row->candidate == candidate && row->load == load && row->probe_ns == probe_ns)
            return row;
    }
    return NULL;
}

static size_t samples_in(const struct evidence *evidence, double probe_ns)
{
    size_t samples = 0;
    for (size_t i = 0; i < evidence->readings.count; i++) {
        const struct reading *row = &evidence->readings.at[i];
        if (row->load == DECIDING_LOAD && row->probe_ns == probe_ns)
            samples += row->samples;
    }
    return samples;
}

double usual_regime(const struct evidence *evidence)
{
    double usual_ns = 0;
    for (size_t i = 0; i < evidence->readings.count; i++)
        if (samples_in(evidence, evidence->readings.at[i].probe_ns) >
            samples_in(evidence, usual_ns))
            usual_ns = evidence->readings.at[i].probe_ns;
    return usual_ns;
}

const struct reading *deciding_reading(const struct evidence *evidence, size_t candidate,
                                       double probe_ns)
{
    const struct reading *nearest = NULL;
    double least_ratio = same_regime;
    for (size_t i = 0; i < evidence->readings.count; i++) {
        const struct reading *row = &evidence->readings.at[i];
        double ratio = (fmax(row->probe_ns, probe_ns) + 1) / (fmin(row->probe_ns, probe_ns) + 1);
        if (row->candidate == candidate && row->load == DECIDING_LOAD && ratio < least_ratio) {
            nearest = row;
            least_ratio = ratio;
        }
    }
    return nearest;
}

static bool beats(const struct reading *a, const struct reading *b, double margin)
{
    if (a->is_time)
        return a->high < b->low && a->median * margin <= b->median;
    return a->low > b->high && a->median >= b->median * margin;
}

static enum candidate_outcome objection(const struct reading *ours, const struct reading *theirs,
                                        double tail_slack_ns)
{
    if (beats(theirs, ours, least_loss))
        return LOSES;
    if (ours->spread > fmax(fair_spread, theirs->spread * spread_noise))
        return UNFAIR;
    return ours->tail_ns > tail_growth * theirs->tail_ns + tail_slack_ns ? LONG_TAIL : WINS;
}

/* WINS if this load has nothing against the candidate. */
static struct judgement judge_load(const struct evidence *evidence, size_t candidate, size_t load)
{
    struct judgement found = {UNMEASURED, candidate, load, NULL, NULL};
    for (size_t i = 0; i < evidence->readings.count; i++) {
        const struct reading *ours = &evidence->readings.at[i];
        const struct reading *theirs = reading_of(evidence, BASELINE, load, ours->probe_ns);
        if (ours->candidate != candidate || ours->load != load || !theirs)
            continue;
        found = (struct judgement){objection(ours, theirs, evidence->tail_slack_ns), candidate,
                                   load, ours, theirs};
        if (found.outcome != WINS)
            break;
    }
    return found;
}

struct judgement judge(const struct evidence *evidence, size_t candidate, double probe_ns)
{
    const struct reading *ours = deciding_reading(evidence, candidate, probe_ns);
    const struct reading *theirs =
        ours ? reading_of(evidence, BASELINE, DECIDING_LOAD, ours->probe_ns) : NULL;
    if (!theirs)
        return (struct judgement){UNMEASURED, candidate, DECIDING_LOAD, NULL, NULL};
    if (!beats(ours, theirs, least_gain))
        return (struct judgement){NO_GAIN, candidate, DECIDING_LOAD, ours, theirs};
    struct judgement result = {WINS, candidate, DECIDING_LOAD, ours, theirs};
    for (size_t load = 0; evidence->loads >> load; load++) {
        struct judgement found = judge_load(evidence, candidate, load);
        if (!(evidence->loads >> load & 1) || found.outcome == WINS)
            continue;
        if (found.outcome != UNMEASURED)
            return found;
        result = found;
    }
    return result;
}

static double speed_of(const struct reading *row)
{
    if (!row)
        return 0;
    return row->is_time ? 1 / row->median : row->median;
}

struct judgement judge_all(const struct evidence *evidence, size_t candidates)
{
    double probe_ns = usual_regime(evidence);
    struct judgement best = {UNMEASURED, BASELINE + 1, DECIDING_LOAD, NULL, NULL};
    double best_speed = 0;
    for (size_t candidate = BASELINE + 1; candidate < candidates; candidate++) {
        struct judgement found = judge(evidence, candidate, probe_ns);
        double speed = speed_of(reading_of(evidence, candidate, DECIDING_LOAD, probe_ns));
        bool wins = found.outcome == WINS;
        if (wins == (best.outcome == WINS) ? speed > best_speed : wins) {
            best = found;
            best_speed = speed;
        }
    }
    return best;
}

size_t first_gap_without_sharing(const struct evidence *evidence, size_t candidates)
{
    double probe_ns = usual_regime(evidence);
    const struct reading *widest = reading_of(evidence, candidates - 1, DECIDING_LOAD, probe_ns);
    for (size_t gap = candidates - 1; widest && gap > 0; gap--) {
        const struct reading *narrower = reading_of(evidence, gap - 1, DECIDING_LOAD, probe_ns);
        if (!narrower)
            return 0;
        if (beats(widest, narrower, false_sharing_slowdown))
            return gap;
    }
    return 0;
}
