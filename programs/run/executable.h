/* What a command will really execute, and whether the loader will preload a library into that. */
#ifndef PROGRAMS_RUN_EXECUTABLE_H
#define PROGRAMS_RUN_EXECUTABLE_H

#include "support/error.h"

/* Searches PATH as a shell does. Returns a path for the caller to free, or NULL and an errno. */
char *find_program(const char *name, int *error_number);

/* Follows #! lines. What a script or a wrapper goes on to start cannot be known from here. */
bool is_interposable(const char *path, sy_error *error);

#endif
