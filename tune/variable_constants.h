/* The constants that `tune` varies at run time. mk/tune.mk compiles the algorithms that use
 * them once more, with this header first and TUNE_VARIES set, so that they read variables instead.
 */
#ifndef TUNE_VARIABLE_CONSTANTS_H
#define TUNE_VARIABLE_CONSTANTS_H

#include "header.h"

/* By the tuning's indexes. Written only between samples. */
extern struct varied_values {
    SY_PADDED uint32_t at[TUNABLE_COUNT];
} varied_values;

#ifdef TUNE_VARIES
#undef SY_ADAPTIVE_BACKOFF_NS
#undef SY_BACKOFF_MAX_NS
#undef SY_BACKOFF_MIN_NS
#undef SY_CC_SYNCH_BATCH
#undef SY_CLUSTER_HANDOVERS
#undef SY_FLAT_COMBINING_PASSES
#undef SY_SLOT_PREFETCHW
#undef SY_SPIN_BEFORE_SLEEP_NS
#undef SY_TICKET_BACKOFF_NS
#undef SY_USE_PREFETCHW

#define VARIED(macro) varied_values.at[INDEX_OF_##macro]
#define SY_ADAPTIVE_BACKOFF_NS VARIED(SY_ADAPTIVE_BACKOFF_NS)
#define SY_BACKOFF_MAX_NS VARIED(SY_BACKOFF_MAX_NS)
#define SY_BACKOFF_MIN_NS VARIED(SY_BACKOFF_MIN_NS)
#define SY_CC_SYNCH_BATCH VARIED(SY_CC_SYNCH_BATCH)
#define SY_CLUSTER_HANDOVERS VARIED(SY_CLUSTER_HANDOVERS)
#define SY_FLAT_COMBINING_PASSES VARIED(SY_FLAT_COMBINING_PASSES)
#define SY_SLOT_PREFETCHW VARIED(SY_SLOT_PREFETCHW)
#define SY_SPIN_BEFORE_SLEEP_NS VARIED(SY_SPIN_BEFORE_SLEEP_NS)
#define SY_TICKET_BACKOFF_NS VARIED(SY_TICKET_BACKOFF_NS)
#define SY_USE_PREFETCHW VARIED(SY_USE_PREFETCHW)
#endif

#endif
