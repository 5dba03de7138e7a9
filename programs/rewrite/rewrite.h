/* The reengineering tool of Remote Core Locking; docs/rewrite.md describes it. */
#ifndef PROGRAMS_REWRITE_REWRITE_H
#define PROGRAMS_REWRITE_REWRITE_H

#include <stddef.h>

typedef struct {
    const char *path, *source;
    const char *mutex, *executor;
    const char *trusted; /* functions, separated by spaces */
    char *const *flags;  /* for the preprocessor */
    size_t flag_count;
} rewrite_request;

/* Prints the diff, and on standard error what it left alone. */
void rewrite_file(const rewrite_request *request);

#endif
