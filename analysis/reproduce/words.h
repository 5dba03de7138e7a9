/* The words of a command line. A run's `command` is quoted already, and its words stay so. */
#ifndef ANALYSIS_REPRODUCE_WORDS_H
#define ANALYSIS_REPRODUCE_WORDS_H

#include "analysis/records/model.h"

/* A space, and the text as one word. */
void word_write(FILE *out, const char *text);

/* Those of the run's options that its rows do not show, each after a space. */
void words_write_unseen(FILE *out, const result_run *run, const result_test *test);

/* A trial's whole command, less its folder; NULL if the run is no trial. The caller frees it. */
char *words_of_trial(const result_run *run);

#endif
