/* The findings, for the summary and the report to lay out. A new finding is one function that
 * writes its sentence, or nothing if the records do not bear on it, and one line in findings.c. */
#ifndef PLOT_SENTENCES_H
#define PLOT_SENTENCES_H

#include "plot/model.h"

typedef struct {
    const char *topic;
    char *text;
} finding;

typedef LIST_OF(finding) finding_list;

finding_list findings_of(const result_machine *machine);
void findings_free(finding_list findings);

typedef void sentence_writer(FILE *out, const result_machine *machine);

sentence_writer say_machine_size;

/* say_costs.c */
sentence_writer say_line_transfer, say_ping_pong, say_memory;
/* say_choices.c */
sentence_writer say_atomics, say_low_contention, say_high_contention, say_oversubscribed;
/* say_caveats.c */
sentence_writer say_regimes, say_caveats, say_skips;

static inline const char *plural(double count)
{
    return count == 1 ? "" : "s";
}

#endif
