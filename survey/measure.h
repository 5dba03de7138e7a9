/* The survey's passes, and how the time is shared among them. */
#ifndef SURVEY_MEASURE_H
#define SURVEY_MEASURE_H

#include "budget.h"

void survey_measure(struct survey *survey);

#endif
