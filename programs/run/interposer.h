/* The options that `run` and `trial` share, and how they reach the interposer. */
#ifndef PROGRAMS_RUN_INTERPOSER_H
#define PROGRAMS_RUN_INTERPOSER_H

#include "harness/options/options.h"

#define INTERPOSER_LIBRARY "libsyncscope-preload.so"

extern const struct option_spec *const interposer_options[]; /* --rwlock and --wait */

/* Sets the environment of the programs that are started from now on. */
void interposer_configure(const struct option_set *options, const char *lock);

#endif
