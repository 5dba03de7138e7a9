/* In the apps, some parameters describe a contender and not the workload: how many locks or servers
 * it has, or what `tuned` stands for. They must not part it from its rivals either. */
#ifndef ANALYSIS_RECORDS_APP_VARIANTS_H
#define ANALYSIS_RECORDS_APP_VARIANTS_H

#include "analysis/records/variants.h"

/* Takes such parameters out of the rows, and those that a preset implies. A queue with a lock for
 * each end becomes "mcs two-lock". Any other goes into the name only where two points would
 * otherwise be one, since servers come and `tuned` changes along a single curve. Rows of other
 * benchmarks than the apps stay as they are. */
void app_variants_name(named_variants *named, const char *bench, const char *test);

#endif
