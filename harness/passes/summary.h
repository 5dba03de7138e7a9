/* Reduces a pass's samples, so that memory grows with the passes and not with the time. */
#ifndef HARNESS_PASSES_SUMMARY_H
#define HARNESS_PASSES_SUMMARY_H

#include "harness/sampling/regimes.h"

/* Appends a summary of the steady samples of each regime, one of the disturbed ones, and one of the
 * idle ones. A sample has `tallies` of those. */
void summaries_add(struct sample_list *summaries, struct sample_list samples,
                   const struct regimes *regimes, size_t tallies, uint32_t pass);

void summaries_free(struct sample_list *summaries);

#endif
