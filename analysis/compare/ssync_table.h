/* Table 2 of T. David, R. Guerraoui and V. Trigonakis, "Everything You Always Wanted to Know About
 * Synchronization but Were Afraid to Ask", SOSP 2013, with the clocks of its Table 1. */
#ifndef ANALYSIS_COMPARE_SSYNC_TABLE_H
#define ANALYSIS_COMPARE_SSYNC_TABLE_H

#include "analysis/records/model.h"

enum { SSYNC_COLUMNS = 11 };

typedef struct {
    const char *platform, *hops; /* as the paper names them */
    double ghz;
    const char *distance; /* the nearest of our classes */
} ssync_column;

extern const ssync_column ssync_columns[SSYNC_COLUMNS];

/* 0 where the paper has no figure. */
int ssync_cycles(const char *op, const char *state, size_t column);

#endif
