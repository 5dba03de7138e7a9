/* Some parameters belong to one algorithm, such as the server's back-off. Taken as settings, they
 * would part its rows from other contenders', so they go into its name: "server backoff 200". */
#ifndef ANALYSIS_RECORDS_VARIANTS_H
#define ANALYSIS_RECORDS_VARIANTS_H

#include "analysis/records/model.h"

/* A run that sweeps such parameters is an experiment of its own, whose many variants must not
 * crowd into the plots of other runs. All its rows get this parameter, which lists them. */
#define VARYING_PARAM "varying"

typedef struct {
    row_list rows; /* of `copies`, in the original order */
    result_row *copies;
    json_t *strings;
} named_variants;

/* A name has the parameters that vary, and those that are not at their default. `axis`, if it is
 * one of them, stays a parameter, and then all runs go together. */
named_variants variants_name(row_list rows, const char *axis);
bool variants_is_switch(const char *param); /* and so matters as an `axis` */
void variants_free(named_variants named);

/* A parameter that lives as long as `named`. Takes `text`. */
field variants_field(named_variants *named, const char *name, char *text);

/* Takes out of the rows the parameters that describe a contender, and those that a preset implies.
 * A queue with a lock for each end becomes "mcs two-lock". Any other goes into the name only where
 * two points would otherwise be one, since servers come and `tuned` changes along a single curve.
 * Rows of other benchmarks than the apps stay as they are. */
void app_variants_name(named_variants *named, const char *bench, const char *test);

#endif
