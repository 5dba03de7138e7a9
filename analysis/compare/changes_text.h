#ifndef ANALYSIS_COMPARE_CHANGES_TEXT_H
#define ANALYSIS_COMPARE_CHANGES_TEXT_H

#include "analysis/compare/changes.h"

void comparison_print_table(const comparison *compared);
void comparison_print_json(const comparison *compared);

#endif
