/* The survey's tuning.h, derived from its records. */
#ifndef TUNE_FROM_SURVEY_H
#define TUNE_FROM_SURVEY_H

#include "analysis/results.h"

/* Defines every tunable, each with the measurement that chose it or the reason why it keeps the
 * value that this build has. The results must be measured, on one machine. The file is replaced
 * atomically. */
bool tuning_header_write(const results *all, const char *path, sy_error *error);

#endif
