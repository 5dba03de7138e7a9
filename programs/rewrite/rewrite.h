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

/* The programs that the rewriter runs. None goes through a shell. Each function fails the run if
 * its program does; the caller frees what they return. */
char *run_preprocessor(const char *path, char *const *flags, size_t flag_count);
/* The source with the marks of sections.cocci. */
char *run_coccinelle(const char *source);
char *run_diff(const char *path, const char *before, const char *after);

#endif
