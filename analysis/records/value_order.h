#ifndef ANALYSIS_RECORDS_VALUE_ORDER_H
#define ANALYSIS_RECORDS_VALUE_ORDER_H

#include "analysis/records/model.h"

/* Gives each value of a parameter a number that lasts for a whole report, to order and colour it.
 * Well-known values have the same number in every report. `numbers` is a JSON object. */
size_t value_number(json_t *numbers, const char *param, const char *value);

#endif
