/* The helpers that every part of plot/ uses. */
#ifndef ANALYSIS_SUPPORT_H
#define ANALYSIS_SUPPORT_H

#include "support/allocate.h"
#include "support/files.h"
#include "support/text.h"

SY_PRINTF(1) void plot_warn(const char *format, ...);

#endif
