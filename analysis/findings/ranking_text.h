/* A ranking in words, for the findings that name a winner. */
#ifndef ANALYSIS_FINDINGS_RANKING_TEXT_H
#define ANALYSIS_FINDINGS_RANKING_TEXT_H

#include "analysis/findings/ranking.h"

#define TOO_FEW_SAMPLES "Too few samples to rank: measure for longer."

enum { MOST_TIES_NAMED = 4 };

/* "mcs, clh and array". Returns how many tie. */
size_t describe_tied(FILE *out, const ranking *ranked, const result_row *best, const char *param,
                     const char *conjunction, size_t most_named);
/* ", probe 26.0 ns" and ", unstable", where they apply. */
void describe_regime(FILE *out, const result_machine *machine, const ranking *ranked);

typedef void choice_writer(FILE *out, const ranking *ranked, const result_row *choice,
                           const char *param);

choice_writer describe_winners; /* "mcs leads at 15.6 Mops/s", or "mcs and clh tie at ..." */

/* The choice at most threads, its setting, its rivals and its fairness. */
void describe_ranking(FILE *out, const result_machine *machine, row_list rows, const char *param,
                      choice_writer *describe_choice);

#endif
