/* The options as --help lists them: each with its range and its default. */
#ifndef HARNESS_OPTIONS_HELP_H
#define HARNESS_OPTIONS_HELP_H

#include "options.h"

void print_option_help(const struct option_value *values, size_t count);

#endif
