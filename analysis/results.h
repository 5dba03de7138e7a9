/* Stored results, read back. */
#ifndef ANALYSIS_RESULTS_H
#define ANALYSIS_RESULTS_H

#include "analysis/records/model.h"

/* A path is a JSON Lines file, a matrix of core-to-core-latency, or a folder that stands for every
 * results.jsonl below it, in sorted order. A file that is named twice is read once. A last line
 * that was cut off is dropped with a warning; any other bad line, or no run at all, returns NULL.
 * docs/results.md has the rules and limits. */
results *results_load(const char *const *paths, size_t count, sy_error *error);

#endif
