/* The findings, for the summary and the report to lay out. A new finding is one function that
 * writes its sentence, or nothing if the records do not bear on it, and one line in findings.c. */
#ifndef ANALYSIS_FINDINGS_TOPICS_H
#define ANALYSIS_FINDINGS_TOPICS_H

#include "analysis/findings/ranking.h"

typedef struct {
    const char *topic;
    char *text;
    bool secondary; /* it may be placed lower; these come after all the others */
} finding;

typedef LIST_OF(finding) finding_list;

finding_list findings_of(const result_machine *machine);
void findings_free(finding_list findings);

typedef void sentence_writer(FILE *out, const result_machine *machine);

sentence_writer say_machine_size;

/* say_costs.c */
sentence_writer say_line_transfer, say_ping_pong, say_memory;
/* say_tiers.c */
sentence_writer say_tiers, say_topology;
/* say_choices.c */
sentence_writer say_atomics, say_low_contention, say_high_contention, say_oversubscribed;
/* say_messages.c, say_delegation.c */
sentence_writer say_round_trip, say_streaming, say_delegation, say_delegation_briefly;
/* say_apps.c, say_prediction.c */
sentence_writer say_apps, say_prediction;
/* say_caveats.c */
sentence_writer say_regimes, say_caveats, say_left_out, say_skips;

/* Parts of sentences, in say_choices.c. */

/* "mcs leads at 15.6 Mops/s", or "mcs, clh and array tie at 15.6 Mops/s". */
void say_winners(FILE *out, const ranking *ranked, const result_row *best, const char *param);
/* ", probe 26.0 ns" and ", unstable", where they apply. */
void say_regime(FILE *out, const result_machine *machine, const ranking *ranked);

#define TOO_FEW_SAMPLES "Too few samples to rank: measure for longer."

static inline const char *plural(double count)
{
    return count == 1 ? "" : "s";
}

#endif
